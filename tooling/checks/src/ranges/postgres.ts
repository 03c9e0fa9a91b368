// Range columns through each database client, on a throw-away PostgreSQL cluster and in PGlite.
import assert from "node:assert/strict";
import { inspect } from "node:util";
import { DateTime, DateTimeRange, PlainDate, RangeSet } from "@x/time-range";
import { timeTypes } from "@x/time-range/postgres";
import { Checklist, withPostgres } from "../harness/index.js";
import { type Client, CLIENTS } from "./clients.js";
import { checkRelatedRows } from "./related-rows.js";
import { samplesOf, type TypeName, TYPES } from "./samples.js";

const SESSION_ZONES = ["America/New_York", "Asia/Kathmandu"];
const EXCLUSION_VIOLATION = "23P01";

let tableCount = 0;

async function createTable(client: Client, type: string, constraint = ""): Promise<string> {
  const table = `sample_${tableCount++}`;
  await client.run(`create temporary table ${table} (value ${type}${constraint})`);
  return table;
}

/** Drizzle wraps the client's error. */
function hasCode(code: string): (error: { code?: string; cause?: { code?: string } }) => boolean {
  return (error) => (error.code ?? error.cause?.code) === code;
}

/** A value with its class and its exact text. */
function show(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(show);
  return typeof value === "object" && value ? `${value.constructor.name} ${value}` : inspect(value);
}

async function checkRoundTrips(client: Client): Promise<string> {
  let count = 0;
  for (const type of Object.keys(TYPES) as TypeName[]) {
    const table = await createTable(client, type);
    for (const [value, sql] of samplesOf(type)) {
      await client.insert(table, type, value);
      const [stored] = await client.run(
        `select value::text as text, value is not distinct from (${sql})::${type} as same from ${table}`,
      );
      assert.ok(stored!.same, `${type}: ${show(value)} was stored as ${stored!.text}, not ${sql}`);
      assert.deepEqual(show(await client.select(table, type)), [show(value)], `${type}: ${sql}`);
      await client.run(`delete from ${table}`);
      count++;
    }
  }
  return `${count} values of ${Object.keys(TYPES).length} types`;
}

async function checkBookings(client: Client, type: "tstzrange" | "tsrange"): Promise<void> {
  const table = await createTable(client, type, ", exclude using gist (value with &&)");
  const morning = DateTimeRange.parse("2024-05-01T09:00Z/PT3H");
  const hours = [...morning.splitBy({ hours: 1 })];
  for (const hour of hours) await client.insert(table, type, hour);
  const [joined] = await client.run(
    `select count(*)::int as n from unnest((select range_agg(value) from ${table}))`,
  );
  assert.equal(joined!.n, 1, "the hours leave a gap");
  const byOneMillisecond = morning.shift({ hours: 3 }).pad({ milliseconds: 1 }, {});
  await assert.rejects(client.insert(table, type, byOneMillisecond), hasCode(EXCLUSION_VIOLATION));
  assert.deepEqual(await client.select(table, type), hours);
}

async function checkMicroseconds(client: Client): Promise<void> {
  const table = await createTable(client, "tstzrange");
  await client.run(`insert into ${table} values
    ('[2024-05-01 09:00Z,2024-05-01 10:00:00.123456Z)'), ('[2024-05-01 10:00:00.123456Z,infinity)'),
    ('[2024-05-01 08:00:00.000100Z,2024-05-01 08:00:00.000200Z)')`);
  const [before, after, tiny] = (await client.select(table, "tstzrange")) as DateTimeRange[];
  assert.ok(before!.isAdjacentTo(after!), `${before} and ${after} are not adjacent`);
  assert.equal(tiny!.size(), 1);
}

async function checkRepeatedHour(client: Client): Promise<void> {
  const table = await createTable(client, "tsrange");
  const secondHalfPastTwo = DateTimeRange.parse("2024-10-27T01:30Z/PT1H");
  await assert.rejects(
    client.insert(table, "tsrange", secondHalfPastTwo),
    hasCode("REPEATED_TIME"),
  );
  assert.deepEqual(await client.select(table, "tsrange"), []);

  const withZone = {
    tstzrange: secondHalfPastTwo,
    "tstzrange[]": [secondHalfPastTwo],
    tstzmultirange: RangeSet.of(DateTimeRange, [secondHalfPastTwo]),
    timestamptz: secondHalfPastTwo.start,
  };
  for (const [type, value] of Object.entries(withZone)) {
    const other = await createTable(client, type);
    await client.insert(other, type, value);
    assert.deepEqual(show(await client.select(other, type)), [show(value)], type);
  }
}

async function checkDateAsTimestamp(client: Client): Promise<void> {
  const table = await createTable(client, "timestamp");
  const date = new Date("2024-07-01T07:00Z");
  await client.insert(table, "timestamp", date);
  assert.deepEqual(await client.select(table, "timestamp"), [DateTime.from(date)]);
}

/** Ends that are read as open ones. */
const FAR_ENDS: [type: TypeName, text: string][] = [
  ["daterange", "[0044-03-15 BC,20000-01-01)"],
  ["datemultirange", "{[-infinity,2024-01-01),[2024-05-01,infinity]}"],
  ["tstzrange", "[2024-05-01 09:00Z,infinity)"],
  ["tstzrange[]", '{"[2024-05-01 09:00Z,20000-01-01 00:00Z)"}'],
  ["tsrange", "[2024-05-01 09:00,infinity)"],
  ["numrange", "[1.5,Infinity)"],
];

async function checkFarEnds(client: Client, samples = FAR_ENDS): Promise<void> {
  for (const [type, text] of samples) {
    const table = await createTable(client, type);
    await client.run(`insert into ${table} values ('${text}')`);
    const [read] = await client.select(table, type);
    await client.insert(table, type, read);
    const rows = await client.run(`select value::text as text from ${table}`);
    assert.equal(rows[1]!.text, rows[0]!.text, type);
  }
}

/** With no options: `empty` is null, and a value of ours is a parameter of a type that is not ours. */
async function checkDefaults(client: Client): Promise<void> {
  const ranges = await createTable(client, "daterange");
  await client.run(`insert into ${ranges} values ('empty')`);
  assert.deepEqual(await client.select(ranges, "daterange"), [null]);
  const texts = await createTable(client, "text");
  await client.insert(texts, "text", PlainDate.from("2024-05-01"));
  assert.deepEqual(await client.select(texts, "text"), ["2024-05-01"]);
  const instants = await createTable(client, "timestamptz");
  await client.insert(instants, "timestamptz", DateTime.from("2024-05-01T09:00Z"));
  assert.deepEqual(await client.select(instants, "timestamptz"), [new Date("2024-05-01T09:00Z")]);
  await checkFarEnds(
    client,
    FAR_ENDS.filter(([type]) => /^(?:date|tstz)/.test(type)),
  );
}

async function checkOids(client: Client): Promise<void> {
  for (const { name, to } of Object.values(TYPES)) {
    const [row] = await client.run(`select '${name}'::regtype::oid::int as oid`);
    assert.equal(row!.oid, to, name);
  }
}

const list = new Checklist();
await withPostgres(async (url) => {
  for (const [name, connect] of Object.entries(CLIENTS)) {
    const client = await connect(url, TYPES);
    try {
      if (name === "node-postgres Client") await list.check("the OIDs", () => checkOids(client));
      for (const zone of SESSION_ZONES) {
        await client.run(`set time zone '${zone}'`);
        await list.check(`${name}, ${zone}: in and out unchanged`, () => checkRoundTrips(client));
        await list.check(`${name}, ${zone}: back-to-back bookings, and no overlap`, async () => {
          await checkBookings(client, "tstzrange");
          await checkBookings(client, "tsrange");
        });
      }
      await list.check(`${name}: microseconds`, () => checkMicroseconds(client));
      await list.check(`${name}: a repeated hour`, () => checkRepeatedHour(client));
      await list.check(`${name}: a Date as a timestamp`, () => checkDateAsTimestamp(client));
      await list.check(`${name}: far ends are saved as they were`, () => checkFarEnds(client));
    } finally {
      await client.close();
    }
    if (name.startsWith("Drizzle")) continue;
    const plain = await connect(url, timeTypes());
    await list.check(`${name}: with no options`, () => checkDefaults(plain));
    await plain.close();
  }
  await list.check("Drizzle: numerics in related rows", () => checkRelatedRows(url));
});
list.finish();
