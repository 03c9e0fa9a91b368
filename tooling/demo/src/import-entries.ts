import { randomUUID } from "node:crypto";
import { PlainDateRange } from "@x/time-range";
import { auditStatements, type Verdict } from "./audit/audit-statements.js";
import type { Entry } from "./statement/entry.js";
import type { Page } from "./statement/page.js";
import type { Part } from "./statement/read-statement.js";
import type { Committed, StatementDA } from "./store/statement-da.js";
import type { Warning } from "./warning.js";

// A batch has to fit in one remote call, also when descriptions are long.
const BATCH_ITEMS = 1000;
const BATCH_CHARACTERS = 1_000_000;

export interface Imported {
  /** What became of the files' entries. */
  counts: Record<"read" | "added" | "alreadyStored" | "outsidePeriod" | "notBooked", number>;
  statements: Verdict[];
  removed: NonNullable<Committed["removed"]>;
  warnings: Warning[];
}

export interface ImportOptions {
  /** The booking days to keep. */
  period?: PlainDateRange;
  /** Refuse the import if there is a warning about its files or their days. */
  strict?: boolean;
  replace?: boolean;
  /** An import of nothing only checks the store. */
  mayBeEmpty?: boolean;
  /** Stops the import, unless its commit has begun. */
  signal?: AbortSignal;
}

/** A strict import has stored nothing, because of these warnings. */
export class RefusedImport extends Error {
  constructor(readonly warnings: Warning[]) {
    const count = warnings.length === 1 ? "a warning" : `${warnings.length} warnings`;
    super(`Nothing was imported, as --strict refuses an import with ${count}`);
  }
}

function earlierStore(lack: string): Warning {
  return { code: "EARLIER_STORE", message: `The store is of an earlier release, so ${lack}` };
}
const BY_PLACE = earlierStore("a booking that two statements list counts twice");
const UNCHECKED = earlierStore("it is not checked against the balances, and replaces nothing");

/** Stores the new bookings that lie in the period: all of them, or after an error none. */
export async function importEntries(
  parts: AsyncIterable<Part>,
  store: StatementDA,
  options: ImportOptions = {},
): Promise<Imported> {
  const { period = PlainDateRange.BOTH_OPEN, strict = false, replace } = options;
  const importId = randomUUID();
  const found: Warning[] = [];
  const pages: Page[] = [];
  // What the store has of the same statements. Undefined if it takes no pages.
  let storedPages: Page[] | undefined;
  let [staged, outsidePeriod, notBooked] = [0, 0, 0];
  let batch = { entries: [] as Entry[], pages: [] as Page[], items: 0, characters: 0 };

  async function send(): Promise<void> {
    const stored = await store.stage(importId, staged, batch.entries, batch.pages);
    if (Array.isArray(stored)) storedPages = stored.concat(storedPages ?? []);
    staged += batch.entries.length;
    pages.push(...batch.pages);
    batch = { entries: [], pages: [], items: 0, characters: 0 };
  }

  try {
    for await (const part of parts) {
      if (part.kind === "notBooked") notBooked++;
      else if (part.kind === "warning") found.push(part.warning);
      else if (part.kind === "page") batch.pages.push(part.page);
      else if (period.contains(part.entry.booked)) batch.entries.push(part.entry);
      else outsidePeriod++;
      batch.characters += JSON.stringify(part).length;
      if (++batch.items >= BATCH_ITEMS || batch.characters >= BATCH_CHARACTERS) await send();
    }
    await send();
    if (pages.length === 0 && !options.mayBeEmpty) {
      throw new Error("Found no camt.052, camt.053 or camt.054 file");
    }
    const { statements, warnings: audited } = auditStatements(pages, storedPages ?? []);
    const warnings = [...found, ...audited, ...(!storedPages && staged > 0 ? [BY_PLACE] : [])];
    if (strict && warnings.length > 0) throw new RefusedImport(warnings);

    options.signal?.throwIfAborted();
    const result = await (storedPages
      ? store.commit(importId, staged, { pages: pages.length, strict, replace, period })
      : store.commit(importId, staged));
    const byPlace = { added: Number(result), warnings: [], earlier: storedPages ? [BY_PLACE] : [] };
    const committed: Committed = typeof result === "number" ? byPlace : result;
    const { added, earlier = [UNCHECKED], removed = { entries: 0, bookings: [] } } = committed;
    if (strict && committed.warnings.length > 0) throw new RefusedImport(committed.warnings);
    const read = staged + outsidePeriod + notBooked;
    const alreadyStored = Math.max(staged - added, 0);
    const counts = { read, added, alreadyStored, outsidePeriod, notBooked };
    return { counts, statements, removed, warnings: warnings.concat(committed.warnings, earlier) };
  } catch (error) {
    // Staged entries count nowhere and expire, so failing to discard them must not hide the cause.
    await store.discard(importId).catch(() => {});
    throw error;
  }
}
