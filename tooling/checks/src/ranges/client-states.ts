// States and options of single clients, which the matrix does not reach.
import assert from "node:assert/strict";
import { Decimal, IntegerRange, RangeSet } from "@x/num-range";
import { numberTypes } from "@x/num-range/postgres";
import { DateTimeRange } from "@x/time-range";
import { setUpNodePostgres, setUpPostgresJs, timeTypes } from "@x/time-range/postgres";
import type pg from "pg";
import Cursor from "pg-cursor";
import type postgres from "postgres";
import { type Age, load } from "./clients/client.js";
import { createPool, loadPg } from "./clients/node-postgres.js";
import { TYPES } from "./samples.js";
import { hasCode } from "./tables.js";

const hour = DateTimeRange.parse("2024-05-01T09:00Z/PT1H");
const repeated = DateTimeRange.parse("2024-10-27T01:15Z/PT15M");

/** PostgreSQL may convert a range for another type if nothing is lost, also on a statement's later runs. */
async function checkOtherClasses(client: pg.Client): Promise<void> {
  const convert = async (value: unknown, type: string): Promise<unknown> =>
    (await client.query(`select $1::${type}::text as text`, [value])).rows[0].text;
  const [days, numbers] = [DateTimeRange.parse("2024-04-30T22:00Z/PT48H"), new IntegerRange(1, 5)];
  assert.equal(await convert(days, "daterange"), "[2024-05-01,2024-05-03)");
  await assert.rejects(convert(hour, "daterange"), hasCode("MIXED_RANGES"));
  assert.equal(await convert(numbers, "int8range"), "[1,6)");
  await assert.rejects(convert(numbers, "jsonb"), hasCode("MIXED_RANGES"));
  await assert.rejects(convert(RangeSet.of(IntegerRange, []), "json"), hasCode("MIXED_RANGES"));
  assert.equal(await convert({ toPostgres: () => "[1,5]" }, "json"), "[1,5]");
}

/** A call sends its values as they were when it was made, though it has to wait. */
async function checkChangedValues(client: pg.Client): Promise<void> {
  const [list, json, bytes] = [[1], { n: 1 }, Buffer.from([1])];
  const values = [repeated, list, json, bytes];
  const sql = "select $1::tstzrange as a, $2::int[] as b, $3::json as c, $4::bytea as d";
  const calls = [client.query(sql, values), client.query("select $1::int[] as b", [list])];
  list[0] = json.n = bytes[0] = 2;
  values.fill([]);
  assert.deepEqual(
    (await Promise.all(calls)).map(({ rows }) => rows[0]),
    [{ a: repeated, b: [1], c: { n: 1 }, d: Buffer.from([1]) }, { b: [1] }],
  );
}

/** Calls whose values wait for the parameters' types. */
export async function checkNodePostgresQueue(url: string, age: Age): Promise<void> {
  const { Client } = await loadPg(age);
  // Each set-up may hold a call back in turn.
  const client = setUpNodePostgres(setUpNodePostgres(new Client(url), TYPES), numberTypes());
  await client.connect();
  try {
    await client.query("begin; create temporary table kept (value tstzrange)");
    await assert.rejects(client.query("select $1::tsrange", [repeated]), hasCode("REPEATED_TIME"));
    const [, { rows }] = await Promise.all([
      client.query("insert into kept values ($1)", [repeated]),
      client.query("select value from kept"),
    ]);
    assert.deepEqual(rows, [{ value: repeated }], "the order or the transaction did not hold");
    await client.query("commit");

    const two = Decimal.from(2);
    await client.query(new Cursor("select $1::tsrange, $2::numeric", [hour, two])).close();
    await assert.rejects(client.query("selec $1", [repeated]), hasCode("42601"));
    const inPortions = { text: "select $1::tsrange", rows: 1 };
    await assert.rejects(client.query(inPortions, [repeated]), hasCode("REPEATED_TIME"));
    await checkOtherClasses(client);
    await checkChangedValues(client);

    const text = "2024-05-01T09:00:00.000Z";
    const values = [text, two, new Date("2024-05-01T23:00Z"), repeated.start];
    const sql = "select $1::text as text, $2::int as int, $3::date::text as a, $4::date::text as b";
    const expected = [{ text, int: 2, a: "2024-05-02", b: "2024-10-27" }];
    assert.deepEqual((await client.query(sql, values)).rows, expected);
    const cursor = client.query(new Cursor(sql, values));
    assert.deepEqual(await cursor.read(2), expected, "a cursor differs from a query");
    await cursor.close();
  } finally {
    await client.end();
  }

  const pool = await createPool(url, TYPES, age);
  try {
    await assert.rejects(pool.query("select $1::tsrange", [repeated]), hasCode("REPEATED_TIME"));
    const { rows } = await pool.query("select $1::tstzrange as value", [repeated]);
    assert.deepEqual(rows, [{ value: repeated }]);
  } finally {
    await pool.end();
  }
}

/** In every order of three calls, each gets the answer that it would get alone. */
async function checkPipeline(client: pg.Client): Promise<void> {
  const calls: [sql: string, values: unknown[], answer: unknown][] = [
    ["select $1::tstzrange as value", [repeated], repeated],
    ["select $1::tsrange as value", [repeated], "REPEATED_TIME"],
    ["select $1::tsrange as value", [hour], hour],
    ["select $1::daterange as value", [hour], "MIXED_RANGES"],
    ["selec $1", [repeated], "42601"],
    ["select 1 / 0", [], "22012"],
    ["select 1 / $1 as value", [1], 1],
  ];
  const triples = calls.flatMap((a) => calls.flatMap((b) => calls.map((c) => [a, b, c])));
  for (const triple of triples) {
    const answers = triple.map(([sql, values]) =>
      client.query(sql, values).then(
        ({ rows }) => rows[0].value,
        ({ code }) => code,
      ),
    );
    assert.deepEqual(
      await Promise.all(answers),
      triple.map(([, , answer]) => answer),
    );
  }
}

/** The newest client has a pipeline, a limit for one query, and a warning if it is called while busy. */
export async function checkNodePostgresOptions(url: string): Promise<void> {
  const { Client } = await loadPg("newest");
  const piped = new Client({ connectionString: url, pipeline: true });
  setUpNodePostgres(setUpNodePostgres(piped, TYPES), TYPES);
  const client = setUpNodePostgres(new Client(url), TYPES);
  const warnings: string[] = [];
  const note = ({ message }: Error): void => void warnings.push(message);
  process.on("warning", note);
  await Promise.all([piped.connect(), client.connect()]);
  try {
    const text = "select $1::tstzrange";
    await Promise.all([client.query(text, [repeated]), client.query(text, [repeated])]);
    await Promise.all([client.query("select pg_sleep(0.02)"), client.query(text, [repeated])]);

    await checkPipeline(piped);
    await checkChangedValues(piped);
    const early = piped.query("select 1 / 0").catch(({ code }) => code);
    const late = setUpNodePostgres(piped, TYPES).query(`${text} as value`, [repeated]);
    assert.deepEqual([await early, (await late).rows], ["22012", [{ value: repeated }]]);

    await piped.query("create table locked (value tstzrange)");
    await piped.query("begin; lock locked");
    const insert = { text: "insert into locked values ($1)", query_timeout: 20 };
    await assert.rejects(client.query(insert, [repeated]), /timeout/);

    await Promise.all([piped.query(text, [repeated]), piped.query("commit"), piped.end()]);
    // As any query of node-postgres does, one that has timed out still runs.
    assert.deepEqual((await client.query("select value from locked")).rows, [{ value: repeated }]);
    assert.deepEqual(warnings, []);
  } finally {
    process.off("warning", note);
    await Promise.all([piped.end(), client.end()]);
  }
}

export async function checkPostgresJsOptions(url: string, age: Age): Promise<void> {
  const { default: create } = await load<{ default: typeof postgres }>(age, "postgres");
  if (age === "newest") {
    assert.throws(() => setUpPostgresJs(create(url, { types: TYPES, infer: true })), /infer/);
  }
  const { tstzrange } = timeTypes({ timeZone: "Europe/Berlin" });
  for (const options of [{ types: TYPES }, { types: { tstzrange }, fetch_types: false }]) {
    const sql = setUpPostgresJs(create(url, { ...(options as object), max: 1 })) as postgres.Sql;
    try {
      await sql`create domain pg_temp.slot as tstzrange`;
      const [row] = await sql`select ${hour as never}::pg_temp.slot as value`;
      assert.deepEqual(row!.value, hour);
      const error = await sql`select 1 / ${0}`.catch((reason: Error) => reason);
      assert.ok(!Object.keys(error).includes("parameters"), "an error shows its parameters");
    } finally {
      await sql.end();
    }
  }

  // The set-up must leave the client's own look-up of types as it is.
  const sql = setUpPostgresJs(create(url, { types: TYPES, max: 1 }));
  const plain = create(url, { max: 1 });
  try {
    await plain.unsafe(`create type mood_${age} as enum ('up', 'down')`);
    const [row] = await sql`select ${["up", "down"]}::${sql(`mood_${age}`)}[] as moods`;
    assert.deepEqual(row!.moods, ["up", "down"]);
  } finally {
    await Promise.all([sql.end(), plain.end()]);
  }
}
