// What holds of the columns themselves, with a client's usual way of sending.
import assert from "node:assert/strict";
import { DateTime, DateTimeRange, PlainDate } from "@x/time-range";
import type { Client } from "./clients/client.js";
import type { Column } from "./matrix.js";
import { samplesOf, type TypeName, TYPES } from "./samples.js";
import { createTable, createTableOfDomain, hasCode, show } from "./tables.js";

const EXCLUSION_VIOLATION = "23P01";

export async function checkRoundTrips(client: Client, columns: Column[]): Promise<string> {
  let count = 0;
  for (const { table, isDomain } of columns) {
    if (isDomain) continue;
    const { name, type } = table;
    const samples = samplesOf(type as TypeName);
    for (const [value] of samples) await client.insert(table, value);
    const read = await client.select(table);
    const texts = async (from: string): Promise<unknown[]> =>
      (await client.run(`select value::text as text from ${from}`)).map((row) => row.text);
    const expected = samples.map(([, sql]) => `((${sql})::${type})`).join();
    assert.deepEqual(await texts(name), await texts(`(values ${expected}) t(value)`), type);
    assert.deepEqual(show(read), show(samples.map(([value]) => value)), type);
    await client.run(`delete from ${name}`);
    count += samples.length;
  }
  return `${count} values of ${Object.keys(TYPES).length} types`;
}

export async function checkBookings(client: Client): Promise<void> {
  const morning = DateTimeRange.parse("2024-05-01T09:00Z/PT3H");
  const hours = [...morning.splitBy({ hours: 1 })];
  const byOneMillisecond = morning.shift({ hours: 3 }).pad({ milliseconds: 1 }, {});
  for (const type of ["tstzrange", "tsrange"]) {
    const table = await createTable(client, type, `${type}, exclude using gist (value with &&)`);
    for (const hour of hours) await client.insert(table, hour);
    const [joined] = await client.run(
      `select count(*)::int as n from unnest((select range_agg(value) from ${table.name}))`,
    );
    assert.equal(joined!.n, 1, "the hours leave a gap");
    await assert.rejects(
      async () => client.insert(table, byOneMillisecond),
      hasCode(EXCLUSION_VIOLATION),
    );
    assert.deepEqual(await client.select(table), hours);
  }
}

export async function checkMicroseconds(client: Client): Promise<void> {
  const table = await createTable(client, "tstzrange");
  await client.run(`insert into ${table.name} values
    ('[2024-05-01 09:00Z,2024-05-01 10:00:00.123456Z)'), ('[2024-05-01 10:00:00.123456Z,infinity)'),
    ('[2024-05-01 08:00:00.000100Z,2024-05-01 08:00:00.000200Z)')`);
  const [before, after, tiny] = (await client.select(table)) as DateTimeRange[];
  assert.ok(before!.isAdjacentTo(after!), `${before} and ${after} are not adjacent`);
  assert.equal(tiny!.size(), 1);
}

/** The refused query alone fails, also once its statement is prepared and others are under way. */
export async function checkRefusalAmongOthers(client: Client): Promise<void> {
  const good = DateTimeRange.parse("2024-05-01T09:00Z/PT1H");
  const repeated = DateTimeRange.parse("2024-10-27T01:15Z/PT15M");
  for (const create of [createTable, createTableOfDomain]) {
    const table = await create(client, "tsrange");
    await client.insert(table, good);
    const results = await Promise.allSettled(
      [good, repeated, good].map((range) => client.insert(table, range)),
    );
    assert.deepEqual(
      results.map(({ status }) => status),
      ["fulfilled", "rejected", "fulfilled"],
    );
    assert.deepEqual(await client.select(table), [good, good, good]);
  }
}

/** A `Date` fares in the repeated hour as it does two hours later. */
export async function checkDateElsewhere(client: Client): Promise<void> {
  const store = async (type: string, instant: string): Promise<unknown> => {
    const table = await createTable(client, type);
    const stored = Promise.resolve(client.insert(table, new Date(instant)));
    return stored.then(
      async () => String(await client.select(table)),
      () => "refused",
    );
  };
  assert.equal(await store("text", "2024-10-27T01:15Z"), "2024-10-27T02:15:00.000+01:00");
  assert.equal(await store("text", "2024-10-27T03:15Z"), "2024-10-27T04:15:00.000+01:00");
  assert.equal(await store("date", "2024-10-27T01:15Z"), await store("date", "2024-10-27T03:15Z"));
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

export async function checkFarEnds(client: Client, samples = FAR_ENDS): Promise<void> {
  for (const [type, text] of samples) {
    const table = await createTable(client, type);
    await client.run(`insert into ${table.name} values ('${text}')`);
    const [read] = await client.select(table);
    await client.insert(table, read);
    const rows = await client.run(`select value::text as text from ${table.name}`);
    assert.equal(rows[1]!.text, rows[0]!.text, type);
  }
}

/** With no options: `empty` is null, and a value of ours is a parameter of a type that is not ours. */
export async function checkDefaults(client: Client): Promise<void> {
  const ranges = await createTable(client, "daterange");
  await client.run(`insert into ${ranges.name} values ('empty')`);
  assert.deepEqual(await client.select(ranges), [null]);
  const texts = await createTable(client, "text");
  await client.insert(texts, PlainDate.from("2024-05-01"));
  assert.deepEqual(await client.select(texts), ["2024-05-01"]);
  const instants = await createTable(client, "timestamptz");
  await client.insert(instants, DateTime.from("2024-05-01T09:00Z"));
  assert.deepEqual(await client.select(instants), [new Date("2024-05-01T09:00Z")]);
  await checkFarEnds(
    client,
    FAR_ENDS.filter(([type]) => /^(?:date|tstz)/.test(type)),
  );
}

export async function checkOids(client: Client): Promise<void> {
  for (const { name, to } of Object.values(TYPES)) {
    const [row] = await client.run(`select '${name}'::regtype::oid::int as oid`);
    assert.equal(row!.oid, to, name);
  }
}
