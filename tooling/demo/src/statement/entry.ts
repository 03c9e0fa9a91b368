import { Decimal } from "@x/num-range";
import { PlainDate } from "@x/time-range";
import { z } from "zod";
import { Currency } from "./page.js";

export const Count = z.int32().min(0);

/** A booked entry, as one statement lists it. Earlier importers do not send what is optional. */
export const Entry = z.object({
  account: z.string(),
  /** The statement's identification, as the bank wrote it. */
  statement: z.string(),
  /** A long statement comes in several messages. From 1. */
  page: z.int32(),
  /** From 1, among the page's booked entries of that day and currency. */
  position: Count,
  booked: z.custom<PlainDate>((day) => day instanceof PlainDate, "Expected a PlainDate"),
  direction: z.enum(["credit", "debit"]),
  amount: z.custom<Decimal>(
    (own) => own instanceof Decimal && own.gte("0"),
    "Expected a Decimal without a sign",
  ),
  currency: Currency,
  /** `AcctSvcrRef` or else `NtryRef`, for people to read. The latter is often only a count. */
  reference: z.string().nullable(),
  description: z.string(),
  /** The `index` of its page, and its number from 1 among that page's entries, booked or not. */
  pageIndex: Count.optional(),
  number: Count.optional(),
  /** The bank's own reference, unless it gave none or a placeholder. */
  bankReference: z.string().nullish(),
  /** A digest of the texts, the parties and their references. */
  details: z.string().optional(),
  valueDate: z.iso.date().nullish(),
  counterparty: z.string().nullish(),
  counterpartyIban: z.string().nullish(),
  endToEndId: z.string().nullish(),
  /** The structured reference, such as an RF or a QR reference. */
  creditorReference: z.string().nullish(),
});
export type Entry = z.infer<typeof Entry>;
