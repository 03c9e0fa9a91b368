import {
  drizzleColumn,
  type PostgresType,
  type PostgresTypes,
  setUpNodePostgres,
  setUpPGlite,
} from "@x/time-range/postgres";
import type * as Orm from "drizzle-orm";
import type * as Core from "drizzle-orm/pg-core";
import {
  type Age,
  type Client,
  type Connect,
  load,
  type Row,
  SINGLE_VALUES,
  type Table,
} from "./client.js";
import { loadPg } from "./node-postgres.js";
import { createPGlite } from "./pglite.js";
import { createSql } from "./postgres-js.js";

type Database = Core.PgDatabase<Core.PgQueryResultHKT>;

/** Drizzle's driver for postgres.js takes over the writing of these. */
const TAKEN_OVER = /^(?:date|timestamp|timestamptz)(?:\[\])?$|^numeric\[\]$/;

async function throughDrizzle(
  driver: "node-postgres" | "postgres-js" | "pglite",
  client: object,
  types: PostgresTypes,
  age: Age,
): Promise<Omit<Client, "close">> {
  const { eq, inArray, sql } = await load<typeof Orm>(age, "drizzle-orm");
  const { customType, pgTable } = await load<typeof Core>(age, "drizzle-orm", "/pg-core");
  const { drizzle } = await load<{ drizzle(client: object): Database }>(
    age,
    "drizzle-orm",
    `/${driver}`,
  );
  const db = drizzle(client);

  const tableOf = ({ name, type }: Table): Core.PgTable & { value: Core.PgColumn } => {
    const element = type.replace("[]", "");
    const column = customType(drizzleColumn(types[element] as PostgresType))();
    return pgTable(name, { value: element === type ? column : column.array() });
  };
  const where = (table: Table, condition: (column: Core.PgColumn) => Orm.SQL): Core.PgSelect => {
    const source = tableOf(table);
    return db.select().from(source).where(condition(source.value)).$dynamic() as never;
  };
  const refuses = driver === "postgres-js" ? TAKEN_OVER : undefined;
  return {
    async run(text) {
      const result = await db.execute(sql.raw(text));
      return Array.isArray(result) ? result : (result as { rows: Row[] }).rows;
    },
    insert: (table, value) => db.insert(tableOf(table)).values({ value }),
    select: async (table) => (await db.select().from(tableOf(table))).map((row) => row.value),
    ways: {
      inArray: {
        suits: SINGLE_VALUES,
        find: (table, value) => where(table, (column) => inArray(column, [value])),
      },
      "sql.param": {
        find: (table, value) =>
          where(table, (column) => sql`${column} = ${sql.param(value, column)}`),
      },
      "a bare value in sql": {
        suits: SINGLE_VALUES,
        refuses,
        find: (table, value) => where(table, (column) => sql`${column} = ${value}`),
      },
      "a placeholder in an insert": {
        suits: SINGLE_VALUES,
        store: (table, value) =>
          db
            .insert(tableOf(table))
            .values({ value: sql.placeholder("value") })
            .prepare(`insert_${table.name}`)
            .execute({ value }),
      },
      "a placeholder in a condition": {
        refuses,
        find: (table, value) =>
          where(table, (column) => eq(column, sql.placeholder("value")))
            .prepare(`find_${table.name}`)
            .execute({ value }),
      },
    },
  };
}

export const connectDrizzleOnNodePostgres: Connect = async (url, types, age) => {
  const client = setUpNodePostgres(new (await loadPg(age)).Client(url), types);
  await client.connect();
  const drizzle = await throughDrizzle("node-postgres", client, types, age);
  return { ...drizzle, close: () => client.end() };
};

export const connectDrizzleOnPostgresJs: Connect = async (url, types, age) => {
  const sql = await createSql(url, age, types);
  const drizzle = await throughDrizzle("postgres-js", sql, types, age);
  return { ...drizzle, refusesOnServer: age === "oldest", close: () => sql.end() };
};

export const connectDrizzleOnPGlite: Connect = async (_, types, age) => {
  const db = setUpPGlite(await createPGlite(age), types);
  return { ...(await throughDrizzle("pglite", db, types, age)), close: () => db.close() };
};

/** What goes through a column needs no set-up of the client. */
export const connectDrizzleColumnsAlone: Connect = async (url, types, age) => {
  const sql = await createSql(url, age);
  const drizzle = await throughDrizzle("postgres-js", sql, types, age);
  return { ...drizzle, ways: {}, close: () => sql.end() };
};
