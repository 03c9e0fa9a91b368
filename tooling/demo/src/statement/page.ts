// A page travels to the store and is kept there as JSON, so its amounts and days are text.
import { z } from "zod";

const Amount = z.string().regex(/^-?\d+(\.\d+)?$/);
const Day = z.iso.date();
export const Currency = z.string().regex(/^[A-Z]{3}$/);

const Count = z.object({ entries: z.int(), sum: Amount });
const Tally = z.object({ credit: Count, debit: Count });
/** How many entries there are in each direction, and their sums. */
export type Tally = z.infer<typeof Tally>;

/** A page's booked balances in one currency, negative where overdrawn. */
const Funds = z.object({
  currency: Currency,
  opening: Amount.optional(),
  closing: Amount.optional(),
  /** Credits less debits, of the booked entries. */
  net: Amount,
});
export type Funds = z.infer<typeof Funds>;

const Declared = z.partialRecord(
  z.enum(["entries", "sum", "net", "credits", "creditSum", "debits", "debitSum"]),
  Amount,
);
/** The figures of `TxsSummry`. */
export type Declared = z.infer<typeof Declared>;

const Span = z.object({ from: z.string(), to: z.string() });
/** Both ends count. Times are on the bank's clock, as in `2026-03-02T23:59:59`, and so sort as text. */
export type Span = z.infer<typeof Span>;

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
  /** When its message was made. */
  sent: z.string().optional(),
  /** The bank marks it as a copy or a duplicate. */
  isCopy: z.boolean(),
  /** The BIC or clearing number of the bank, for an account that has no IBAN. */
  bank: z.string().optional(),
  /** Its `FrToDt`. */
  period: Span.optional(),
  /** The dates of its booked balances. */
  balanceDays: z.array(Day).optional(),
  /** Credits less debits, by day and currency, as in `2026-03-02 EUR`. */
  nets: z.record(z.string(), Amount).optional(),
  /** The sum of a hash of each booked entry, which does not depend on where pages are cut. */
  checksum: z.int().optional(),
  /** What version 2 had in place of the five facts just above. Its servers require all but the first. */
  covered: z.object({ first: Day, last: Day }).optional(),
  days: z.record(z.string(), z.object({ cover: z.enum(["inner", "edge", "part", "outside"]) })),
  currencies: z.array(Currency),
  hasTransactionReferences: z.boolean(),
  funds: z.array(Funds),
  declared: Declared,
  booked: Tally,
  /** With the entries that are not booked. */
  all: Tally,
});
/** One `Stmt`, `Rpt` or `Ntfctn` element without its entries: a statement, or a page of one. */
export type Page = z.infer<typeof Page>;

/** Whether the statement has other pages. */
export function isPaged({ page, isLast }: Pick<Page, "page" | "isLast">): boolean {
  return page > 1 || !isLast;
}
