import { Decimal } from "@x/num-range";
import { xml } from "@x/saxplus";
import { PlainDate } from "@x/time-range";
import { describeInput } from "@x/value";
import type { Entry } from "./entry.js";

/** The statuses of an entry that has not moved the balance. */
const NOT_BOOKED = new Set(["PDNG", "INFO", "FUTR"]);

function unexpected(expected: string, text: string): Error {
  return new Error(`Expected ${expected}, but found ${describeInput(text)}`);
}

function amount(text: string): Decimal {
  const value = Decimal.from(text);
  if (value.lt("0")) throw unexpected("an amount without a sign, which CdtDbtInd gives", text);
  return value;
}

function currency(text: string): string {
  if (/^[A-Z]{3}$/.test(text)) return text;
  throw unexpected("a currency code of three capitals", text);
}

function isBooked(status: string): boolean {
  if (status === "BOOK" || NOT_BOOKED.has(status)) return status === "BOOK";
  throw unexpected("the status BOOK, PDNG, INFO or FUTR", status);
}

function direction(text: string): Entry["direction"] {
  if (text === "CRDT") return "credit";
  if (text === "DBIT") return "debit";
  throw unexpected("CRDT or DBIT", text);
}

/** Refuses another ISO 20022 message by its namespace, which national variants spell in many ways. */
export const MessageId = xml.shape({ element: xml.one(".", xml.tree) }).map(({ element }) => {
  const message = /\b[a-z]{4}\.\d{3}\b/.exec(element.uri)?.[0] ?? "camt.053";
  if (message !== "camt.053")
    throw new Error(`Expected a camt.053 statement, but found ${message}`);
});

export const Account = xml
  .shape({
    iban: xml.optional("Id/IBAN"),
    // Othr, or in the first version PrtryAcct.
    other: xml.optional("Id/*/Id"),
  })
  .map(({ iban, other }) => iban ?? other ?? "");

/** An `Ntry`, or null if it is not booked. */
export const Booking = xml
  .shape({
    amount: xml.one("Amt", amount),
    currency: xml.one("Amt/@Ccy", currency),
    direction: xml.one("CdtDbtInd", direction),
    // The code is in a child in later versions; an element's text covers both forms.
    isBooked: xml.optional("Sts", isBooked),
    // The child is Dt or DtTm. Of the latter, the day that the bank wrote counts.
    bookingDate: xml.optional("BookgDt/*", PlainDate),
    valueDate: xml.optional("ValDt/*", PlainDate),
    reference: xml.optional("AcctSvcrRef"),
    entryReference: xml.optional("NtryRef"),
    remittance: xml.many("NtryDtls/TxDtls/RmtInf/Ustrd"),
    information: xml.optional("AddtlNtryInf"),
  })
  .map((entry) => {
    if (entry.isBooked === false) return null;
    const booked = entry.bookingDate ?? entry.valueDate;
    if (booked === undefined)
      throw new Error("Expected a date in BookgDt or ValDt, but found none");
    return {
      booked,
      direction: entry.direction,
      amount: entry.amount,
      currency: entry.currency,
      reference: entry.reference ?? entry.entryReference ?? null,
      description: entry.remittance.join(" ") || (entry.information ?? ""),
    };
  });
