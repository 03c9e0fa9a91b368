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

export async function createPGlite(age: Age): Promise<PGlite> {
  const module = await load<{ PGlite: typeof PGlite }>(age, "@electric-sql/pglite");
  return new module.PGlite();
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
