import { defineDA, type GenericDA } from "@x/da-factory";
import { Decimal, DecimalRange } from "@x/num-range";
import { PlainDate, PlainDateRange } from "@x/time-range";
import { z } from "zod";
import type { Entry, ListedEntry } from "../statement/entry.js";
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

export interface CommitOptions {
  /** How many pages the import has staged. */
  pages: number;
  /** Store nothing if there is a warning. */
  strict: boolean;
}

export interface Committed {
  added: number;
  /** About bookings that may be stored twice. */
  warnings: Warning[];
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
  stage(
    importId: string,
    offset: number,
    entries: (Entry & Partial<ListedEntry>)[],
    pages?: Page[],
  ): Promise<Page[] | void>;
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

/** The classes in its arguments and results, for a remote store. */
export const codecs = { Decimal, DecimalRange, PlainDate, PlainDateRange };

/** Unlike `z.instanceof`, this takes a class whose constructor is not public. */
function instanceOf<T>(name: keyof typeof codecs): z.ZodCustom<T, T> {
  return z.custom<T>((value) => value instanceof codecs[name], `Expected a ${name}`);
}

const ImportId = z.guid();
const Count = z.int32().min(0);

const StagedEntry = z.object({
  account: z.string(),
  statement: z.string(),
  page: z.int32(),
  position: Count,
  booked: instanceOf<PlainDate>("PlainDate"),
  direction: z.enum(["credit", "debit"]),
  amount: instanceOf<Decimal>("Decimal").refine((amount) => amount.gte("0"), "Expected no sign"),
  currency: z.string().regex(/^[A-Z]{3}$/),
  reference: z.string().nullable(),
  description: z.string(),
  pageIndex: Count.optional(),
  number: Count.optional(),
  bankReference: z.string().nullable().optional(),
  details: z.string().optional(),
});

export const StatementDA = defineDA<StatementDA>("StatementDA", {
  stage: [ImportId, Count, z.array(StagedEntry), z.array(Page).optional()],
  commit: [ImportId, Count, z.object({ pages: Count, strict: z.boolean() }).optional()],
  discard: [ImportId],
  bookedSpan: [PlainDateRange],
  sumsByPeriod: [
    z.array(instanceOf<PlainDateRange>("PlainDateRange")),
    z.object({ byAccount: z.boolean() }).optional(),
  ],
  sumsByAmount: [PlainDateRange, z.array(instanceOf<DecimalRange>("DecimalRange"))],
});
