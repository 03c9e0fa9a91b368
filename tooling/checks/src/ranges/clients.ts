// Every client behind one interface, each set up as the manual says.
import { PGlite } from "@electric-sql/pglite";
import {
  drizzleColumn,
  type PostgresType,
  type PostgresTypes,
  setUpNodePostgres,
  setUpPGlite,
} from "@x/time-range/postgres";
import { sql } from "drizzle-orm";
import { drizzle as overNodePostgres } from "drizzle-orm/node-postgres";
import {
  customType,
  type PgDatabase,
  type PgQueryResultHKT,
  type PgTable,
  pgTable,
} from "drizzle-orm/pg-core";
import { drizzle as overPGlite } from "drizzle-orm/pglite";
import { drizzle as overPostgresJs } from "drizzle-orm/postgres-js";
import pg from "pg";
import postgres from "postgres";

/** One session. Its tables have a column `value`. */
export interface Client {
  /** Runs SQL that has no parameters, and gives the rows. */
  run(text: string): Promise<Record<string, unknown>[]>;
  insert(table: string, type: string, value: unknown): Promise<void>;
  /** The values of a table's rows. */
  select(table: string, type: string): Promise<unknown[]>;
  close(): Promise<void>;
}

type Query = (text: string, parameters?: unknown[]) => Promise<Record<string, unknown>[]>;

function direct(query: Query, close: () => Promise<void>): Client {
  return {
    run: query,
    insert: async (table, _, value) =>
      void (await query(`insert into ${table} values ($1)`, [value])),
    select: async (table) => (await query(`select value from ${table}`)).map((row) => row.value),
    close,
  };
}

function throughDrizzle(
  db: PgDatabase<PgQueryResultHKT>,
  types: PostgresTypes,
  close: () => Promise<void>,
): Client {
  const tableOf = (name: string, type: string): PgTable => {
    const element = type.replace("[]", "");
    const column = customType(drizzleColumn(types[element] as PostgresType))();
    return pgTable(name, { value: element === type ? column : column.array() });
  };
  return {
    async run(text) {
      const result = await db.execute(sql.raw(text));
      return Array.isArray(result) ? result : (result as pg.QueryResult).rows;
    },
    insert: async (table, type, value) =>
      void (await db.insert(tableOf(table, type)).values({ value })),
    select: async (table, type) =>
      (await db.select().from(tableOf(table, type))).map((row) => row.value),
    close,
  };
}

function nodePostgres(client: pg.Client | pg.Pool): Client {
  return direct(
    async (text, values) => (await client.query({ text, values })).rows,
    () => client.end(),
  );
}

/** A pool of one, as the session's zone and its temporary tables must last. */
const ONE_SESSION = { max: 1, idleTimeoutMillis: 0 };

export const CLIENTS: Record<string, (url: string, types: PostgresTypes) => Promise<Client>> = {
  async "node-postgres Client"(url, types) {
    const client = setUpNodePostgres(new pg.Client(url), types);
    await client.connect();
    return nodePostgres(client);
  },
  async "node-postgres Pool"(url, types) {
    const pool = setUpNodePostgres(new pg.Pool({ connectionString: url, ...ONE_SESSION }), types);
    // `pool.query` ends a session in which a query fails.
    const query: Query = async (text, values) => {
      const client = await pool.connect();
      return client
        .query(text, values)
        .then(({ rows }) => rows)
        .finally(() => client.release());
    };
    return direct(query, () => pool.end());
  },
  async "postgres.js"(url, types) {
    const client = postgres(url, { types, max: 1 });
    return direct(
      (text, values) => client.unsafe(text, (values ?? []) as never[]),
      () => client.end(),
    );
  },
  async PGlite(_, types) {
    const db = setUpPGlite(new PGlite(), types);
    const query: Query = async (text, values) =>
      (await db.query<Record<string, unknown>>(text, values)).rows;
    return direct(query, () => db.close());
  },
  async "Drizzle on node-postgres"(url, types) {
    const client = new pg.Client(url);
    await client.connect();
    return throughDrizzle(overNodePostgres(client), types, () => client.end());
  },
  async "Drizzle on postgres.js"(url, types) {
    const client = postgres(url, { max: 1 });
    return throughDrizzle(overPostgresJs(client), types, () => client.end());
  },
  async "Drizzle on a postgres.js that is set up too"(url, types) {
    const client = postgres(url, { types, max: 1 });
    return throughDrizzle(overPostgresJs(client), types, () => client.end());
  },
  async "Drizzle on PGlite"(_, types) {
    const db = new PGlite();
    return throughDrizzle(overPGlite(db), types, () => db.close());
  },
};
