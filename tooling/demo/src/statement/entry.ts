import type { Decimal } from "@x/num-range";
import type { PlainDate } from "@x/time-range";

/**
 * One booking on an account. Banks' own references are optional and sometimes repeat, so an entry
 * is known by its place instead: the account, the statement, its day and currency, and its position
 * among those.
 */
export interface Entry {
  account: string;
  /** The statement's identification, as the bank wrote it. */
  statement: string;
  /** A long statement comes in several messages. From 1. */
  page: number;
  /** From 1, among the page's booked entries of that day and currency. */
  position: number;
  booked: PlainDate;
  direction: "credit" | "debit";
  /** Never negative. */
  amount: Decimal;
  currency: string;
  reference: string | null;
  description: string;
}
