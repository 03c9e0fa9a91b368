import { randomUUID } from "node:crypto";
import { PlainDateRange } from "@x/time-range";
import { auditStatements, type Verdict } from "./audit/audit-statements.js";
import { joinPages } from "./audit/join-pages.js";
import { Stager } from "./stager.js";
import { isPaged, type Page } from "./statement/page.js";
import type { Part } from "./statement/read-statement.js";
import type { StatementDA } from "./store/statement-da.js";
import type { Warning } from "./warning.js";

/** What became of the files' entries. */
export interface ImportCounts {
  read: number;
  added: number;
  alreadyStored: number;
  outsidePeriod: number;
  notBooked: number;
}

export interface Imported {
  counts: ImportCounts;
  statements: Verdict[];
  warnings: Warning[];
}

export interface ImportOptions {
  /** The booking days to keep. */
  period?: PlainDateRange;
  /** Refuse the import if there is a warning. */
  strict?: boolean;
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

const EARLIER_STORE: Warning = {
  code: "EARLIER_STORE",
  message:
    "The store knows an entry only by its place in its statement, as the first release did, so a booking that two statements list counts twice",
};

/** Stores the new bookings that lie in the period: all of them, or after an error none. */
export async function importEntries(
  parts: AsyncIterable<Part>,
  store: StatementDA,
  { period = PlainDateRange.BOTH_OPEN, strict = false, signal }: ImportOptions = {},
): Promise<Imported> {
  const importId = randomUUID();
  const stager = new Stager(store, importId);
  const found: Warning[] = [];
  // Which statement such a page belongs to is known only at the end.
  const paged: Page[] = [];
  let outsidePeriod = 0;
  let notBooked = 0;
  try {
    for await (const part of parts) {
      if (part.kind === "notBooked") notBooked++;
      else if (part.kind === "warning") found.push(part.warning);
      else if (part.kind === "page" && isPaged(part.page)) paged.push(part.page);
      else if (part.kind === "page") stager.addPage(part.page);
      else if (period.contains(part.entry.booked)) stager.addEntry(part.entry);
      else outsidePeriod++;
      if (stager.isFull) await stager.send();
    }
    for (const page of joinPages(paged)) {
      stager.addPage(page);
      if (stager.isFull) await stager.send();
    }
    await stager.send();
    const { entries, storedPages } = stager;
    const pages = stager.pages.sort((a, b) => a.index - b.index);
    if (pages.length === 0) throw new Error("Found no camt.052, camt.053 or camt.054 file");
    const audit = auditStatements(pages, storedPages ?? []);
    const warnings = [...found, ...audit.warnings];
    if (storedPages === undefined && entries > 0) warnings.push(EARLIER_STORE);
    if (strict && warnings.length > 0) throw new RefusedImport(warnings);

    signal?.throwIfAborted();
    const result = await (storedPages === undefined
      ? store.commit(importId, entries)
      : store.commit(importId, entries, { pages: pages.length, strict }));
    const { added, warnings: doubts } =
      typeof result === "number"
        ? { added: result, warnings: storedPages === undefined ? [] : [EARLIER_STORE] }
        : result;
    if (strict && typeof result !== "number" && doubts.length > 0) throw new RefusedImport(doubts);
    const read = entries + outsidePeriod + notBooked;
    return {
      counts: { read, added, alreadyStored: entries - added, outsidePeriod, notBooked },
      statements: audit.statements,
      warnings: [...warnings, ...doubts],
    };
  } catch (error) {
    // Staged entries count nowhere and expire, so failing to discard them must not hide the cause.
    await store.discard(importId).catch(() => {});
    throw error;
  }
}
