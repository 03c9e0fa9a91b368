// Kysely and Knex, both on node-postgres.
import { type NodePostgresClient, setUpNodePostgres } from "@x/time-range/postgres";
import type knex from "knex";
import type * as KyselyModule from "kysely";
import Cursor from "pg-cursor";
import {
  type Client,
  collect,
  type Connect,
  load,
  type Row,
  selecting,
  SINGLE_VALUES,
} from "./client.js";
import { createPool } from "./node-postgres.js";

export const connectKysely: Connect = async (url, types, age) => {
  const { Kysely, PostgresDialect, sql } = await load<typeof KyselyModule>(age, "kysely");
  const pool = await createPool(url, types, age);
  const dialect = new PostgresDialect({ pool, cursor: Cursor });
  const db = new Kysely<Record<string, { value: unknown }>>({ dialect });
  const run: Client["run"] = async (text) => (await sql.raw<Row>(text).execute(db)).rows;
  return {
    run,
    insert: ({ name }, value) => db.insertInto(name).values({ value }).execute(),
    select: selecting(run),
    close: () => db.destroy(),
    ways: {
      "where in": {
        suits: SINGLE_VALUES,
        find: ({ name }, value) =>
          db.selectFrom(name).selectAll().where("value", "in", [value]).execute(),
      },
      "a template": {
        store: ({ name }, value) =>
          sql`insert into ${sql.table(name)} values (${value})`.execute(db),
      },
      "a stream": {
        find: ({ name }, value) =>
          collect(db.selectFrom(name).selectAll().where("value", "=", sql.val(value)).stream()),
      },
    },
  };
};

export const connectKnex: Connect = async (url, types, age) => {
  const { default: create } = await load<{ default: typeof knex }>(age, "knex");
  const afterCreate = (
    client: NodePostgresClient,
    done: (error: null, client: object) => void,
  ): void => done(null, setUpNodePostgres(client, types));
  const db = create({ client: "pg", connection: url, pool: { min: 1, max: 1, afterCreate } });
  const run: Client["run"] = async (text) => (await db.raw(text)).rows;
  return {
    run,
    insert: ({ name }, value) => db(name).insert({ value }),
    select: selecting(run),
    close: () => db.destroy(),
    ways: {
      whereIn: {
        suits: SINGLE_VALUES,
        find: ({ name }, value) => db(name).whereIn("value", [value as never]),
      },
      "named bindings": {
        store: ({ name }, value) =>
          db.raw("insert into :name: values (:value)", { name, value } as never),
      },
      "an update": {
        store: ({ name }, value) =>
          db.transaction(async (inner) => {
            await inner(name).insert({ value: null });
            await inner(name).update({ value });
          }),
      },
      "a stream": {
        find: ({ name }, value) =>
          collect(
            db(name)
              .where("value", "=", value as never)
              .stream(),
          ),
      },
    },
  };
};
