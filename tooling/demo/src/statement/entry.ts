import type { Decimal } from "@x/num-range";
import type { PlainDate } from "@x/time-range";

/** A booked entry, as one statement lists it. Several statements may list the same booking. */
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
  /** `AcctSvcrRef` or else `NtryRef`, for people to read. The latter is often only a count. */
  reference: string | null;
  description: string;
}

/** An entry with what tells its booking from others. The first release's importer sends none of it. */
export interface ListedEntry extends Entry {
  /** The `index` of its page. */
  pageIndex: number;
  /** From 1, among all of the page's entries, booked or not. */
  number: number;
  /** The bank's own reference, unless it gave none or a placeholder. */
  bankReference: string | null;
  /** A digest of the texts, the parties and their references. */
  details: string;
}
