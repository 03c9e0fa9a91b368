import { setFlagsFromString } from "node:v8";
import type { PGlite } from "@electric-sql/pglite";
import { setUpPGlite } from "@x/time-range/postgres";
import {
  type Age,
  type Client,
  type Connect,
  load,
  type Row,
  selecting,
  SINGLE_VALUES,
} from "./client.js";

// Optimising PostgreSQL's WebAssembly takes longer than the queries that it would speed up.
setFlagsFromString("--no-wasm-dynamic-tiering");
setFlagsFromString("--no-wasm-tier-up");

/** Loading an empty database takes a third of the time of making one. */
let emptyDatabase: Blob | undefined;

export async function createPGlite(age: Age): Promise<PGlite> {
  const module = await load<{ PGlite: typeof PGlite }>(age, "@electric-sql/pglite");
  // The oldest version is started only once.
  if (age === "oldest") return new module.PGlite();
  if (emptyDatabase) return new module.PGlite({ loadDataDir: emptyDatabase });
  const db = new module.PGlite();
  await db.waitReady;
  emptyDatabase = await db.dumpDataDir("none");
  return db;
}

export const connectPGlite: Connect = async (_, types, age) => {
  const db = setUpPGlite(await createPGlite(age), types);
  const query = async (text: string, ...values: unknown[]): Promise<Row[]> =>
    (await db.query<Row>(text, values)).rows;
  const run: Client["run"] = query;
  return {
    run,
    insert: ({ name }, value) => query(`insert into ${name} values ($1)`, value),
    select: selecting(run),
    close: () => db.close(),
    ways: {
      "a template in a transaction": {
        store({ name }, value) {
          const strings = [`insert into ${name} values (`, ")"];
          return db.transaction((tx) =>
            tx.sql(Object.assign(strings, { raw: [...strings] }), value),
          );
        },
      },
      "text that is cast": {
        isCast: true,
        store: ({ name, type }, value) =>
          query(`insert into ${name} select v::${type} from (values ($1)) t(v)`, value),
      },
      "any of an array": {
        suits: SINGLE_VALUES,
        find: ({ name, type }, value) =>
          query(`select 1 from ${name} where value::${type} = any($1)`, [value]),
      },
    },
  };
};
