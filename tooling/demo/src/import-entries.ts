import { randomUUID } from "node:crypto";
import type { PlainDateRange } from "@x/time-range";
import type { Entry } from "./statement/entry.js";
import type { StatementDA } from "./store/statement-da.js";

/** What became of a file's entries. */
export interface ImportCounts {
  read: number;
  added: number;
  alreadyStored: number;
  outsidePeriod: number;
  notBooked: number;
}

// A batch has to fit in one remote call, also when descriptions are long.
const BATCH_ENTRIES = 1000;
const BATCH_CHARACTERS = 1_000_000;

/** Stores the booked entries that lie in the period: all of them, or after an error none. */
export async function importEntries(
  entries: AsyncIterable<Entry | null>,
  period: PlainDateRange,
  store: StatementDA,
): Promise<ImportCounts> {
  const importId = randomUUID();
  let staged = 0;
  let outsidePeriod = 0;
  let notBooked = 0;
  let batch: Entry[] = [];
  let characters = 0;

  async function stageBatch(): Promise<void> {
    await store.stage(importId, staged, batch);
    staged += batch.length;
    batch = [];
    characters = 0;
  }

  try {
    for await (const entry of entries) {
      if (entry === null) notBooked++;
      else if (!period.contains(entry.booked)) outsidePeriod++;
      else {
        batch.push(entry);
        characters += entry.description.length;
        if (batch.length >= BATCH_ENTRIES || characters >= BATCH_CHARACTERS) await stageBatch();
      }
    }
    if (batch.length > 0) await stageBatch();
    const added = await store.commit(importId, staged);
    const read = staged + outsidePeriod + notBooked;
    return { read, added, alreadyStored: staged - added, outsidePeriod, notBooked };
  } catch (error) {
    // Staged entries count nowhere and expire, so failing to discard them must not hide the cause.
    await store.discard(importId).catch(() => {});
    throw error;
  }
}
