import { type PostgresTypes, setUpPostgresJs } from "@x/time-range/postgres";
import type postgres from "postgres";
import {
  type Age,
  type Client,
  collect,
  type Connect,
  load,
  selecting,
  SINGLE_VALUES,
  type Way,
} from "./client.js";

/** The checks send values of every class, so they do without the client's types. */
type Sql = ((...args: unknown[]) => postgres.PendingQuery<postgres.Row[]>) &
  Pick<postgres.Sql, "unsafe" | "begin" | "batch" | "end" | "options"> & {
    typed(value: unknown, oid: number): unknown;
    array(values: unknown[]): unknown;
  };

export async function createSql(url: string, age: Age, types?: PostgresTypes): Promise<Sql> {
  const { default: create } = await load<{ default: typeof postgres }>(age, "postgres");
  const sql = create(url, { types, max: 1 });
  return (types ? setUpPostgresJs(sql) : sql) as unknown as Sql;
}

export const connectPostgresJs: Connect = async (url, types, age) => {
  const sql = await createSql(url, age, types);
  const run: Client["run"] = async (text) => [...(await sql.unsafe(text))];
  const ways: Record<string, Way> = {
    unsafe: {
      store: ({ name }, value) => sql.unsafe(`insert into ${name} values ($1)`, [value as never]),
    },
    "an object to insert": {
      store: ({ name }, value) => sql`insert into ${sql(name)} ${sql([{ value }])}`,
    },
    "a list of values that is cast": {
      isCast: true,
      store: ({ name, type }, value) =>
        sql`insert into ${sql(name)} select v::${sql.unsafe(type)} from (values ${sql([[value]])}) t(v)`,
    },
    "sql.typed": {
      store: ({ name, type }, value) =>
        sql`insert into ${sql(name)} values (${sql.typed(value, types[type]!.to)})`,
    },
    "a fragment in a transaction": {
      store: ({ name }, value) =>
        sql.begin(
          (inner) => inner`insert into ${inner(name)} values (${inner`${value as never}`})`,
        ),
    },
    "any of an array": {
      suits: SINGLE_VALUES,
      find: ({ name, type }, value) =>
        sql`select 1 from ${sql(name)} where value::${sql.unsafe(type)} = any(${[value]})`,
    },
    "in a list": {
      suits: SINGLE_VALUES,
      // Version 4 takes each object in the list for a row.
      refuses: age === "newest" ? /./ : undefined,
      find: ({ name }, value) => sql`select 1 from ${sql(name)} where value in ${sql([value])}`,
    },
    "a cursor": {
      find: async ({ name }, value) =>
        (await collect(sql`select 1 from ${sql(name)} where value = ${value}`.cursor())).flat(),
    },
  };
  if (age === "oldest") {
    ways["sql.array"] = {
      isCast: true,
      suits: SINGLE_VALUES,
      store: ({ name, type }, value) =>
        sql`insert into ${sql(name)} select unnest(${sql.array([value])}::${sql.unsafe(type)}[])`,
    };
  } else {
    ways["sql.batch"] = {
      store: ({ name }, value) => sql.batch([sql`insert into ${sql(name)} values (${value})`]),
    };
  }
  return {
    run,
    insert: ({ name }, value) => sql`insert into ${sql(name)} values (${value})`,
    select: selecting(run),
    ways,
    refusesOnServer: age === "oldest",
    close: () => sql.end(),
  };
};
