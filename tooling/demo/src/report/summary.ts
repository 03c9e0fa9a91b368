import { DecimalRange, RangeMap } from "@x/num-range";
import type { PlainDateRange } from "@x/time-range";
import { formatAmount } from "../amounts.js";
import type { StatementDA, Sums } from "../store/statement-da.js";

/** Exact amounts, as text. */
export interface Totals {
  credit: string;
  debit: string;
}

export interface Line extends Totals {
  currency: string;
  entries: number;
}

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

function totalsOf({ currency, credit, debit }: Sums<unknown>): Totals {
  return { credit: formatAmount(credit, currency), debit: formatAmount(debit, currency) };
}

function lineOf(sums: Sums<unknown>): Line {
  return { currency: sums.currency, entries: sums.entries, ...totalsOf(sums) };
}

function byCurrency(months: Sums<unknown>[]): Record<string, Totals> {
  const sums = new Map<string, Sums<unknown>>();
  for (const month of months) {
    const { credit = "0", debit = "0" } = sums.get(month.currency) ?? {};
    const added = { credit: month.credit.plus(credit), debit: month.debit.plus(debit) };
    sums.set(month.currency, { ...month, ...added });
  }
  return Object.fromEntries([...sums].map(([currency, sum]) => [currency, totalsOf(sum)]));
}

/** Reads the period's totals back from the store. */
export async function summarise(store: StatementDA, period: PlainDateRange): Promise<Summary> {
  const span = await store.bookedSpan(period);
  if (span === null) return { entries: 0, totals: {}, accounts: [], months: [], bands: [] };
  const months = await store.sumsByPeriod([...span.splitBy("month")]);
  const accounts = await store.sumsByPeriod([span], { byAccount: true });
  const bands = await store.sumsByAmount(
    span,
    Array.from(BANDS, ([range]) => range),
  );
  return {
    entries: months.reduce((count, month) => count + month.entries, 0),
    totals: byCurrency(months),
    accounts: accounts.flatMap((sums) =>
      sums.account === undefined ? [] : { account: sums.account, ...lineOf(sums) },
    ),
    months: months.map((sums) => ({
      month: String(sums.range.start).slice(0, 7),
      ...lineOf(sums),
    })),
    bands: bands.map((sums) => ({ band: BANDS.get(sums.range.start)!, ...lineOf(sums) })),
  };
}
