// Range columns through each database client, on a throw-away PostgreSQL cluster and in PGlite.
import { timeTypes } from "@x/time-range/postgres";
import { Checklist, withPostgres } from "../harness/index.js";
import {
  checkNodePostgresOptions,
  checkNodePostgresQueue,
  checkPostgresJsOptions,
} from "./client-states.js";
import type { Age, Client } from "./clients/client.js";
import { CLIENTS } from "./clients/index.js";
import {
  checkBookings,
  checkDateElsewhere,
  checkDefaults,
  checkFarEnds,
  checkMicroseconds,
  checkOids,
  checkRefusalAmongOthers,
  checkRoundTrips,
} from "./columns.js";
import { checkWay, createColumns } from "./matrix.js";
import { checkRelatedRows } from "./related-rows.js";
import { TYPES } from "./samples.js";

/** Neither is the zone of the columns that have none. */
const SESSION_ZONES: Record<Age, string> = { oldest: "Asia/Kathmandu", newest: "America/New_York" };
/** A client that hangs would otherwise hold up the check for good. */
const MOST_MILLISECONDS = 900_000;

const list = new Checklist();
/** Only the clients whose names start with one of the arguments, if there are any. */
const wanted = process.argv.slice(2);

async function checkClient(title: string, client: Client): Promise<void> {
  const columns = await createColumns(client);
  const ways = { "the usual way": { store: client.insert }, ...client.ways };
  for (const [name, way] of Object.entries(ways)) {
    await list.check(
      `${title}: ${name}`,
      async () => `${await checkWay(client, way, columns)} values`,
    );
  }
  await list.check(`${title}: in and out unchanged`, () => checkRoundTrips(client, columns));
  await list.check(`${title}: back-to-back bookings, and no overlap`, () => checkBookings(client));
  await list.check(`${title}: microseconds`, () => checkMicroseconds(client));
  await list.check(`${title}: far ends are saved as they were`, () => checkFarEnds(client));
  await list.check(`${title}: a refusal among other queries`, () =>
    checkRefusalAmongOthers(client),
  );
}

async function checkAge(url: string, age: Age): Promise<void> {
  for (const [name, connect] of Object.entries(CLIENTS)) {
    if (wanted.length > 0 && !wanted.some((start) => name.startsWith(start))) continue;
    // Starting a PGlite takes seconds, and the oldest of both are tried apart from each other.
    if (age === "oldest" && name === "Drizzle on PGlite") continue;
    const title = `${name} (${age})`;
    const isDirect = ["node-postgres", "postgres.js", "PGlite"].includes(name);
    const client = await connect(url, TYPES, age);
    try {
      await client.run(`set time zone '${SESSION_ZONES[age]}'`);
      await checkClient(title, client);
      if (!isDirect) continue;
      await list.check(`${title}: the OIDs`, () => checkOids(client));
      await list.check(`${title}: a Date as a date or text`, () => checkDateElsewhere(client));
    } finally {
      await client.close();
    }
    if (age === "oldest" && name === "PGlite") continue;
    const plain = await connect(url, timeTypes(), age);
    await list.check(`${title}: with no options`, () => checkDefaults(plain));
    await plain.close();
  }
  await list.check(`node-postgres (${age}): calls that wait`, () =>
    checkNodePostgresQueue(url, age),
  );
  await list.check(`postgres.js (${age}): its options`, () => checkPostgresJsOptions(url, age));
}

await withPostgres(async (url) => {
  const run = async (): Promise<void> => {
    // pg warns only once, so this comes before the checks that make three calls at a time.
    await list.check("node-postgres: its options, and no warning", () =>
      checkNodePostgresOptions(url),
    );
    await checkAge(url, "oldest");
    await checkAge(url, "newest");
    await list.check("Drizzle: numerics in related rows", () => checkRelatedRows(url));
  };
  const deadline = new Promise((_, reject) => {
    setTimeout(reject, MOST_MILLISECONDS, new Error("A client hangs")).unref();
  });
  await Promise.race([run(), deadline]);
});
list.finish();
