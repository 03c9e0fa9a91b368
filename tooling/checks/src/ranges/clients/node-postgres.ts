import { once } from "node:events";
import { type PostgresTypes, setUpNodePostgres } from "@x/time-range/postgres";
import type pg from "pg";
import Cursor from "pg-cursor";
import QueryStream from "pg-query-stream";
import {
  type Age,
  collect,
  type Connect,
  load,
  type Row,
  selecting,
  SINGLE_VALUES,
  type Table,
} from "./client.js";

export async function loadPg(age: Age): Promise<typeof pg> {
  return (await load<{ default: typeof pg }>(age, "pg")).default;
}

/** A pool of one, as the session's zone and its temporary tables must last. */
export async function createPool(url: string, types: PostgresTypes, age: Age): Promise<pg.Pool> {
  const { Pool } = await loadPg(age);
  return setUpNodePostgres(
    new Pool({ connectionString: url, max: 1, idleTimeoutMillis: 0 }),
    types,
  );
}

const insertInto = ({ name }: Table): string => `insert into ${name} values ($1)`;
const findIn = ({ name }: Table): string => `select 1 from ${name} where value = $1`;

/** A second call of the callback throws, which ends the check. */
function byCallback(send: (callback: (error?: Error) => void) => void): Promise<void> {
  let hasFired = false;
  return new Promise((resolve, reject) => {
    send((error) => {
      if (hasFired) throw new Error("A callback fired twice");
      hasFired = true;
      if (error) reject(error);
      else resolve();
    });
  });
}

export const connectNodePostgres: Connect = async (url, types, age) => {
  const { Client, Query } = await loadPg(age);
  const client = setUpNodePostgres(new Client(url), types);
  await client.connect();
  const run = async (text: string): Promise<Row[]> => (await client.query(text)).rows;
  return {
    run,
    knowsDomains: true,
    insert: (table, value) => client.query(insertInto(table), [value]),
    select: selecting(run),
    close: () => client.end(),
    ways: {
      "settings with a callback": {
        store: (table, value) =>
          byCallback((done) => client.query({ text: insertInto(table), values: [value] }, done)),
      },
      "a named statement": {
        store: (table, value) =>
          client.query({ name: table.name, text: insertInto(table) }, [value]),
      },
      "a statement by its name alone": {
        async store(table, value) {
          const name = `only_${table.name}`;
          await client.query({ name, text: `${insertInto(table)} returning 1` }, [null]);
          await run(`delete from ${table.name}`);
          return client.query({ name } as pg.QueryConfig, [value]);
        },
      },
      "a Query object": {
        store: (table, value) => once(client.query(new Query(insertInto(table), [value])), "end"),
      },
      "text that is cast": {
        isCast: true,
        store: ({ name, type }, value) =>
          client.query(`insert into ${name} select v::${type} from (values ($1)) t(v)`, [value]),
      },
      "any of an array": {
        suits: SINGLE_VALUES,
        find: async ({ name, type }, value) =>
          (await client.query(`select 1 from ${name} where value::${type} = any($1)`, [[value]]))
            .rows,
      },
      "a Cursor": {
        async find(table, value) {
          const cursor = client.query(new Cursor(findIn(table), [value]));
          return cursor.read(10).finally(() => cursor.close());
        },
      },
      "a Cursor that inserts": {
        async store(table, value) {
          const cursor = client.query(new Cursor(`${insertInto(table)} returning 1`, [value]));
          return cursor.read(10).finally(() => cursor.close());
        },
      },
      "a QueryStream": {
        find: (table, value) => collect(client.query(new QueryStream(findIn(table), [value]))),
      },
    },
  };
};
