// A page travels to the store and is kept there as JSON, so its amounts and days are text.
import { z } from "zod";

const Amount = z.string().regex(/^-?\d+(\.\d+)?$/);
const Day = z.iso.date();
const Currency = z.string().regex(/^[A-Z]{3}$/);

const Count = z.object({ entries: z.int(), sum: Amount });
const Tally = z.object({ credit: Count, debit: Count });
/** How many entries there are in each direction, and their sums. */
export type Tally = z.infer<typeof Tally>;

const Funds = z.object({
  currency: Currency,
  opening: Amount.optional(),
  closing: Amount.optional(),
  /** Credits less debits, of the booked entries. */
  net: Amount,
});
/** A page's booked balances in one currency, negative where overdrawn. */
export type Funds = z.infer<typeof Funds>;

const Declared = z.partialRecord(
  z.enum(["entries", "sum", "net", "credits", "creditSum", "debits", "debitSum"]),
  Amount,
);
/** The figures of `TxsSummry`. */
export type Declared = z.infer<typeof Declared>;

const DayView = z.object({
  /**
   * How much of the day the statement says it lists. `inner`: all, as it starts before the day and
   * ends after it. `edge`: all, unless the bank issues several statements a day. `part`: some.
   * `outside`: the day is not one of its own, so the entries are dated back or ahead.
   */
  cover: z.enum(["inner", "edge", "part", "outside"]),
  /** The balances before and after the page's entries of the day, if the page adds up. */
  before: Amount.optional(),
  after: Amount.optional(),
});
/** What a page shows of one day in one currency. */
export type DayView = z.infer<typeof DayView>;

export const Page = z.object({
  /** From 0, among the pages of one import. */
  index: z.int32(),
  /** Equal for pages of equal content, whatever their files' names and encodings. */
  digest: z.string().max(100),
  file: z.string(),
  kind: z.enum(["report", "statement", "notification"]),
  account: z.string(),
  statement: z.string(),
  /** A digest of what all pages of a statement have in common. */
  statementKey: z.string().max(100),
  /** The page's number, from 1. */
  page: z.int32(),
  isLast: z.boolean(),
  /** The message's id, if it is the message that has pages, not the statement. */
  pagedMessage: z.string().optional(),
  /** How many earlier statements of its file have the same key and page number. */
  repeat: z.int(),
  sequence: z.string().optional(),
  created: z.string().optional(),
  /** The bank marks it as a copy or a duplicate. */
  isCopy: z.boolean(),
  /** Some of its bank references come from an entry's one transaction, not from the entry. */
  hasTransactionReferences: z.boolean(),
  /** The currencies that it speaks for. None means all. */
  currencies: z.array(Currency),
  /** The days on which a camt.053 statement lists every booking. */
  covered: z.object({ first: Day, last: Day }).optional(),
  /** By `dayKey`, for the days that have booked entries. */
  days: z.record(z.string(), DayView),
  funds: z.array(Funds),
  declared: Declared,
  booked: Tally,
  /** With the entries that are not booked. */
  all: Tally,
});
/** One `Stmt`, `Rpt` or `Ntfctn` element without its entries: a statement, or a page of one. */
export type Page = z.infer<typeof Page>;

export function dayKey(day: string, currency: string): string {
  return `${day} ${currency}`;
}

/** Whether the statement has other pages. */
export function isPaged({ page, isLast }: Pick<Page, "page" | "isLast">): boolean {
  return page > 1 || !isLast;
}

type Created = string | null | undefined;

/** Between two times of creation, as written. NaN if either is missing. */
export function minutesBetween(a: Created, b: Created): number {
  const timeOf = (created: Created): number => Date.parse(`${created?.slice(0, 19)}Z`);
  return Math.abs(timeOf(a) - timeOf(b)) / 60_000;
}

/** Some banks stamp each page with its own time, but they make a download's pages in one go. */
const DOWNLOAD_MINUTES = 5;

export function areOfTwoDownloads(a: Created, b: Created): boolean {
  return minutesBetween(a, b) > DOWNLOAD_MINUTES;
}

/** Whether the bank says that it made both pages in one go, and for the same days. */
export function areMadeTogether(a: Page, b: Page): boolean {
  const areOfSameDays =
    a.covered?.first === b.covered?.first && a.covered?.last === b.covered?.last;
  return (
    a.kind === b.kind && areOfSameDays && minutesBetween(a.created, b.created) <= DOWNLOAD_MINUTES
  );
}
