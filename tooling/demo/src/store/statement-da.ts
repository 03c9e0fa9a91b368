import { defineDA, type GenericDA } from "@x/da-factory";
import { Decimal, DecimalRange } from "@x/num-range";
import { PlainDate, PlainDateRange } from "@x/time-range";
import type { Entry } from "../statement/entry.js";

/** The sums of one currency's entries in one of the ranges that were asked for. */
export interface Sums<R> {
  range: R;
  currency: string;
  entries: number;
  credit: Decimal;
  debit: Decimal;
}

/**
 * Where entries are kept. An import is staged in batches and then committed as a whole, so that it
 * is all or nothing at any size, without a server having to hold a transaction between calls.
 */
export interface StatementDA extends GenericDA {
  /** Sets a batch aside. `offset` is the number of entries that this import has staged before. */
  stage(importId: string, offset: number, entries: Entry[]): Promise<void>;
  /** Stores the import's `count` staged entries, and gives how many of them were new. */
  commit(importId: string, count: number): Promise<number>;
  discard(importId: string): Promise<void>;
  /** From the first to the last day in the period that has an entry. */
  bookedSpan(period: PlainDateRange): Promise<PlainDateRange | null>;
  /** By currency and then by period, for those that have entries. The periods are closed. */
  sumsByPeriod(periods: PlainDateRange[]): Promise<Sums<PlainDateRange>[]>;
  /** By currency and then by band, for those that have entries in the period. */
  sumsByAmount(period: PlainDateRange, bands: DecimalRange[]): Promise<Sums<DecimalRange>[]>;
}

export const StatementDA = defineDA<StatementDA>("StatementDA", {
  stage: true,
  commit: true,
  discard: true,
  bookedSpan: true,
  sumsByPeriod: true,
  sumsByAmount: true,
});

/** The classes in its arguments and results, for a remote store. */
export const codecs = { Decimal, DecimalRange, PlainDate, PlainDateRange };
