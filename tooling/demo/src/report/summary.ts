import { DecimalRange, RangeMap } from "@x/num-range";
import type { PlainDateRange } from "@x/time-range";
import { formatAmount, total } from "../amounts.js";
import { groupBy, sumOf } from "../collections.js";
import type { StatementDA, Sums } from "../store/statement-da.js";

/** Exact amounts, as text. */
type Totals = Record<"credit" | "debit", string>;
export type Line = Totals & { currency: string; entries: number };

/** What the store holds for a period. */
export interface Summary {
  entries: number;
  totals: Record<string, Totals>;
  /** Empty if the store gives no sums by account. */
  accounts: (Line & { account: string })[];
  months: (Line & { month: string })[];
  bands: (Line & { band: string })[];
}

const BANDS = RangeMap.of(DecimalRange, [
  [DecimalRange.parse("[0,100)"), "under 100"],
  [DecimalRange.parse("[100,1000)"), "100 to under 1,000"],
  [DecimalRange.parse("[1000,10000)"), "1,000 to under 10,000"],
  [DecimalRange.parse("[10000,)"), "10,000 and more"],
]);

function totalsOf(sums: Sums<unknown>[]): Totals {
  const format = (side: keyof Totals): string =>
    formatAmount(total(sums.map((own) => own[side])), sums[0]!.currency);
  return { credit: format("credit"), debit: format("debit") };
}

function lineOf(sums: Sums<unknown>): Line {
  return { currency: sums.currency, entries: sums.entries, ...totalsOf([sums]) };
}

/** Reads the period's totals back from the store. */
export async function summarise(store: StatementDA, period: PlainDateRange): Promise<Summary> {
  const span = await store.bookedSpan(period);
  if (span === null) return { entries: 0, totals: {}, accounts: [], months: [], bands: [] };
  const months = await store.sumsByPeriod([...span.splitBy("month")]);
  const accounts = await store.sumsByPeriod([span], { byAccount: true });
  const ranges = [...BANDS].map(([range]) => range);
  const bands = await store.sumsByAmount(span, ranges);
  const currencies = [...groupBy(months, ({ currency }) => currency)];
  return {
    entries: sumOf(months, ({ entries }) => entries),
    totals: Object.fromEntries(currencies.map(([currency, own]) => [currency, totalsOf(own)])),
    accounts: accounts.flatMap((own) =>
      own.account === undefined ? [] : { account: own.account, ...lineOf(own) },
    ),
    months: months.map((own) => ({ month: String(own.range.start).slice(0, 7), ...lineOf(own) })),
    bands: bands.map((own) => ({ band: BANDS.get(own.range.start)!, ...lineOf(own) })),
  };
}
