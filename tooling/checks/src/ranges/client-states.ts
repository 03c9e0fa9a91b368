// States and options of single clients, which the matrix does not reach.
import assert from "node:assert/strict";
import { Decimal } from "@x/num-range";
import { numberTypes } from "@x/num-range/postgres";
import { DateTimeRange } from "@x/time-range";
import { setUpNodePostgres, setUpPostgresJs, timeTypes } from "@x/time-range/postgres";
import Cursor from "pg-cursor";
import type postgres from "postgres";
import { type Age, load } from "./clients/client.js";
import { createPool, loadPg } from "./clients/node-postgres.js";
import { TYPES } from "./samples.js";
import { hasCode } from "./tables.js";

const hour = DateTimeRange.parse("2024-05-01T09:00Z/PT1H");
const repeated = DateTimeRange.parse("2024-10-27T01:15Z/PT15M");

/** Calls for which the set-up first has the statement described. */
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

/** The newest client has a pipeline, a limit for one query, and a warning if it is called while busy. */
export async function checkNodePostgresOptions(url: string): Promise<void> {
  const { Client } = await loadPg("newest");
  const piped = setUpNodePostgres(new Client({ connectionString: url, pipeline: true }), TYPES);
  const client = setUpNodePostgres(new Client(url), TYPES);
  const warnings: string[] = [];
  const note = ({ message }: Error): void => void warnings.push(message);
  process.on("warning", note);
  await Promise.all([piped.connect(), client.connect()]);
  try {
    const text = "select $1::tstzrange";
    await Promise.all([client.query(text, [repeated]), client.query(text, [repeated])]);
    await Promise.all([client.query("select pg_sleep(0.02)"), client.query(text, [repeated])]);

    await piped.query("create table locked (value tstzrange)");
    await piped.query("begin; lock locked");
    const insert = { text: "insert into locked values ($1)", query_timeout: 20 };
    await assert.rejects(client.query(insert, [repeated]), /timeout/);

    await Promise.all([
      assert.rejects(piped.query(text, [repeated]), hasCode("REPEATED_TIME")),
      piped.query("commit"),
      piped.end(),
    ]);
    assert.deepEqual((await client.query("select from locked")).rows, []);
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
