// The rule for all clients: a value that is sent in any way is stored right or refused, and the
// connection stays usable. Which of the two must happen is fixed for each cell.
import assert from "node:assert/strict";
import type { Client, Table, Way } from "./clients/client.js";
import {
  AWKWARD,
  IN_REPEATED_HOUR,
  OF_WRONG_CLASS,
  type Sample,
  samplesOf,
  type TypeName,
  TYPES,
} from "./samples.js";
import { createTable, createTableOfDomain, hasCode, show } from "./tables.js";

const HAS_ZONE = /^(?:tstz|timestamptz)/;

export interface Column {
  table: Table;
  isDomain: boolean;
}

/** Each type as a column, and each that is no array also under a domain. */
export async function createColumns(client: Client): Promise<Column[]> {
  const columns: Column[] = [];
  for (const type of Object.keys(TYPES)) {
    columns.push({ table: await createTable(client, type), isDomain: false });
    if (type.endsWith("[]") && type !== "tsrange[]") continue;
    const table = await createTableOfDomain(client, type);
    columns.push({ table, isDomain: true });
    if (columns.length > 2) continue;
    // A client that looks up domains does so at this first one, and must cope with the later ones.
    await client.insert(table, samplesOf(type as TypeName)[0]![0]);
    await client.run(`delete from ${table.name}`);
  }
  return columns;
}

/** Sends one sample, and gives the error if it is refused. It throws if the result is wrong. */
async function send(
  client: Client,
  way: Way,
  table: Table,
  [value, sql]: Sample,
): Promise<unknown> {
  const expected = `(${sql})::${table.type}`;
  if ("find" in way) await client.run(`insert into ${table.name} values (${expected})`);
  let found: ArrayLike<unknown> | undefined;
  let refusal: unknown;
  try {
    if ("find" in way) found = await way.find(table, value);
    else await way.store(table, value);
  } catch (error) {
    refusal = error;
  }
  const rows = await client.run(
    `delete from ${table.name} returning value::text as text, value::${table.type} is not distinct from ${expected} as same`,
  );
  const what = `${table.type}: ${show(value)}`;
  if (found) assert.equal(found.length, 1, `${what} did not find ${sql}`);
  if ("store" in way) {
    const stored = rows.map(({ same }) => same);
    assert.deepEqual(stored, refusal ? [] : [true], `${what} was stored as ${rows[0]?.text}`);
  }
  return refusal;
}

/** One way of sending, against every type. */
export async function checkWay(client: Client, way: Way, columns: Column[]): Promise<number> {
  let count = 0;
  for (const { table, isDomain } of columns) {
    const type = table.type as TypeName;
    if (way.suits?.test(type) === false) continue;
    // PostgreSQL compares a domain by the type under it, so finding has nothing new to show there.
    if (isDomain && "find" in way) continue;
    const label = `${isDomain ? "a domain over " : ""}${type}`;
    const samples = [samplesOf(type)[0]!, ...(AWKWARD[type] ?? [])];
    if ("store" in way && type === "tstzrange") samples.push([null, "null"]);
    for (const sample of samples) {
      const refusal = await send(client, way, table, sample);
      if (refusal === undefined || way.refuses?.test(label)) continue;
      const reason = (refusal as Error).cause ?? refusal;
      assert.fail(`${label}: ${show(sample[0])} was refused: ${reason}`);
    }
    count += samples.length;

    const wrong = OF_WRONG_CLASS[type];
    const isTypeHidden = way.isCast || (isDomain && !client.knowsDomains);
    if (wrong !== undefined && !isTypeHidden) {
      const refusal = await send(client, way, table, wrong);
      assert.ok(refusal, `${label}: ${show(wrong[0])} was not refused`);
      count++;
    }

    const repeated = IN_REPEATED_HOUR[type];
    // Text takes a Date at any hour, and what the query then makes of the text is its own affair.
    if (repeated === undefined || (way.isCast && type === "timestamp")) continue;
    const refusal = await send(client, way, table, repeated);
    count++;
    if (refusal === undefined) {
      assert.match(type, HAS_ZONE, `${label}: the repeated hour was not refused`);
    } else if (!way.refuses?.test(label)) {
      const isInDoubt = !HAS_ZONE.test(type) || isTypeHidden;
      const isExpected = isInDoubt && (client.refusesOnServer || hasCode("REPEATED_TIME")(refusal));
      assert.ok(isExpected, `${label}: the repeated hour was refused: ${refusal}`);
    }
  }
  return count;
}
