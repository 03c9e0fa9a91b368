import { defineDA, type GenericDA } from "@x/da-factory";
import { Decimal, DecimalRange } from "@x/num-range";
import { PlainDate, PlainDateRange } from "@x/time-range";
import { z } from "zod";
import { Count, Entry } from "../statement/entry.js";
import { Page } from "../statement/page.js";
import type { Warning } from "../warning.js";

/** The sums of one currency's entries in one of the ranges that were asked for. */
export interface Sums<R> {
  range: R;
  /** Only where sums by account were asked for. */
  account?: string;
  currency: string;
  entries: number;
  credit: Decimal;
  debit: Decimal;
}

/** A stored booking. Its days are in ISO form, and its amount is negative for a debit. */
export type Booking = Record<"account" | "booked" | "amount" | "currency" | "key", string> &
  Record<string, string | null>;

export interface Committed {
  added: number;
  /** About the import's days. */
  warnings: Warning[];
  /** About the store's other days. A store of version 2 gives neither this nor `removed`. */
  earlier?: Warning[];
  /** How many rows were removed, and the first 1,000 of them. */
  removed?: { entries: number; bookings: Booking[] };
}

/**
 * Where entries are kept. An import is staged in batches and then committed as a whole, so that it
 * is all or nothing at any size, without a server having to hold a transaction between calls.
 *
 * The optional arguments are not in the first release. An importer that leaves them out gets that
 * release's behaviour, and a store that ignores them shows it by its results, so importers, servers
 * and users' own stores of either age work together.
 */
export interface StatementDA extends GenericDA {
  /**
   * Sets a batch aside. `offset` is the number of entries that this import has staged before. If
   * `pages` is given, the result is the stored pages of those statements that have several.
   */
  stage(importId: string, offset: number, entries: Entry[], pages?: Page[]): Promise<Page[] | void>;
  /**
   * Stores the new bookings among the import's `count` staged entries. Without `options` an entry
   * is known by its place in its statement, and the result is only the number added.
   */
  commit(importId: string, count: number, options?: CommitOptions): Promise<Committed | number>;
  discard(importId: string): Promise<void>;
  /** From the first to the last day in the period that has an entry. */
  bookedSpan(period: PlainDateRange): Promise<PlainDateRange | null>;
  /** By currency and then by period, for those that have entries. The periods are closed. */
  sumsByPeriod(
    periods: PlainDateRange[],
    options?: { byAccount: boolean },
  ): Promise<Sums<PlainDateRange>[]>;
  /** By currency and then by band, for those that have entries in the period. */
  sumsByAmount(period: PlainDateRange, bands: DecimalRange[]): Promise<Sums<DecimalRange>[]>;
}

/** A store that also lists its bookings. Those written for earlier releases lack the method. */
export interface BookingsDA extends StatementDA {
  /** The next few bookings of the period after the one with that key, by day. None at the end. */
  bookings(period: PlainDateRange, after?: string): Promise<Booking[]>;
}

/** The classes in its arguments and results, for a remote store. */
export const codecs = { Decimal, DecimalRange, PlainDate, PlainDateRange };

const ImportId = z.guid();
const Period = z.custom<PlainDateRange>((own) => own instanceof PlainDateRange, "Expected days");
const Band = z.custom<DecimalRange>((own) => own instanceof DecimalRange, "Expected a range");

const CommitOptions = z.object({
  /** How many pages the import has staged. */
  pages: Count,
  /** Store nothing if there is a warning about the import's days. */
  strict: z.boolean(),
  /** Let the import's statements take the place of what contradicts them. */
  replace: z.boolean().optional(),
  /** The days on which the store is checked against the balances. */
  period: Period.optional(),
});
export type CommitOptions = z.infer<typeof CommitOptions>;

const METHODS = {
  stage: [ImportId, Count, z.array(Entry), z.array(Page).optional()],
  commit: [ImportId, Count, CommitOptions.optional()],
  discard: [ImportId],
  bookedSpan: [PlainDateRange],
  sumsByPeriod: [z.array(Period), z.object({ byAccount: z.boolean() }).optional()],
  sumsByAmount: [PlainDateRange, z.array(Band)],
} as const;

export const StatementDA = defineDA<StatementDA>("StatementDA", METHODS);
export const BookingsDA = defineDA<BookingsDA>("StatementDA", {
  ...METHODS,
  bookings: [PlainDateRange, z.string().optional()],
});
