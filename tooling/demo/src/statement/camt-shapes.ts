// The parts of a camt.052, .053 or .054 message. Only what an entry's amount and day depend on can
// refuse a file: figures that serve as checks are taken as text, and read in `figures.ts`.
import { Decimal } from "@x/num-range";
import { xml, type XmlShape } from "@x/saxplus";
import { PlainDate } from "@x/time-range";
import { describeInput } from "@x/value";
import type { Entry } from "./entry.js";
import { digestOfTexts, normalAccount, realReference } from "./identity.js";

function refuse(expected: string, text: string): never {
  throw new Error(`Expected ${expected}, but found ${describeInput(text)}`);
}

function amount(text: string): Decimal {
  const value = Decimal.from(text);
  return value.lt("0") ? refuse("an amount without a sign, which CdtDbtInd gives", text) : value;
}

export function currency(text: string): string {
  return /^[A-Z]{3}$/.test(text) ? text : refuse("a currency code of three capitals", text);
}

export function direction(text: string): Entry["direction"] {
  return text === "CRDT" ? "credit" : text === "DBIT" ? "debit" : refuse("CRDT or DBIT", text);
}

/** The day that the bank wrote in a date or a time, if it is one. */
export function dayOf(text: string | undefined): PlainDate | undefined {
  try {
    return text ? PlainDate.from(text) : undefined;
  } catch {
    return undefined;
  }
}

/** Refuses another ISO 20022 message by its namespace, which national variants spell in many ways. */
export const MessageId = xml.shape({ element: xml.one(".", xml.tree) }).map(({ element }) => {
  const message = /\b[a-z]{4}\.\d{3}\b/.exec(element.uri)?.[0];
  if (message !== undefined && !/^camt\.05[234]$/.test(message)) {
    throw new Error(`Expected camt.052, camt.053 or camt.054, but found ${message}`);
  }
});

// The other id is in Othr, or in the first version in PrtryAcct.
const Account = xml
  .shape({ iban: xml.optional("Id/IBAN"), other: xml.optional("Id/*/Id") })
  .map(({ iban, other }) => iban ?? other ?? "");

const Pagination = xml.shape({
  number: xml.optional("PgNb", xml.int),
  isLast: xml.first("LastPgInd"),
});

const Period = xml.shape({ from: xml.first("FrDtTm"), to: xml.first("ToDtTm") });
export type Period = { from: string | undefined; to: string | undefined };

/** A `Bal`. */
export const BalanceText = xml.shape({
  // The first version has no CdOrPrtry.
  type: xml.first("Tp/CdOrPrtry/* | Tp/Cd"),
  subtype: xml.first("Tp/SubTp"),
  amount: xml.first("Amt"),
  currency: xml.first("Amt/@Ccy"),
  direction: xml.first("CdtDbtInd"),
  day: xml.first("Dt"),
});

const SummaryText = xml.shape({
  entries: xml.first("TtlNtries/NbOfNtries"),
  sum: xml.first("TtlNtries/Sum"),
  net: xml.first("TtlNtries/TtlNetNtryAmt | TtlNtries/TtlNetNtry/Amt"),
  netDirection: xml.first("TtlNtries/CdtDbtInd | TtlNtries/TtlNetNtry/CdtDbtInd"),
  credits: xml.first("TtlCdtNtries/NbOfNtries"),
  creditSum: xml.first("TtlCdtNtries/Sum"),
  debits: xml.first("TtlDbtNtries/NbOfNtries"),
  debitSum: xml.first("TtlDbtNtries/Sum"),
});

/** A `Stmt`, `Rpt` or `Ntfctn`, without its balances and entries. */
export const Heading = xml.shape({
  statement: xml.optional("Id"),
  account: xml.optional("Acct", Account),
  period: xml.first("FrToDt", Period),
  ownPage: xml.optional("StmtPgntn | RptPgntn | NtfctnPgntn", Pagination),
  messagePage: xml.optional("../GrpHdr/MsgPgntn", Pagination),
  element: xml.one("name()"),
  sequence: xml.first("ElctrncSeqNb | LglSeqNb"),
  created: xml.first("CreDtTm"),
  copyMark: xml.first("CpyDplctInd"),
  iban: xml.first("Acct/Id/IBAN"),
  bic: xml.first("Acct/Svcr/FinInstnId/BIC | Acct/Svcr/FinInstnId/BICFI"),
  clearingMember: xml.first("Acct/Svcr/FinInstnId/ClrSysMmbId/MmbId"),
  summary: xml.first("TxsSummry", SummaryText),
  messageId: xml.first("../GrpHdr/MsgId"),
  messageCreated: xml.first("../GrpHdr/CreDtTm"),
});

const Transaction = xml.shape({
  bankReference: xml.first("Refs/AcctSvcrRef"),
  endToEndId: xml.first("Refs/EndToEndId"),
  remittance: xml.many("RmtInf/Ustrd"),
  creditorReferences: xml.many("RmtInf/Strd/CdtrRefInf/Ref"),
  // Later versions put the name in Pty.
  names: xml.many("RltdPties/*/Nm | RltdPties/*/Pty/Nm"),
  accounts: xml.many("RltdPties/DbtrAcct/Id | RltdPties/CdtrAcct/Id"),
  debtor: xml.first("RltdPties/Dbtr/Nm | RltdPties/Dbtr/Pty/Nm"),
  debtorIban: xml.first("RltdPties/DbtrAcct/Id/IBAN", normalAccount),
  creditor: xml.first("RltdPties/Cdtr/Nm | RltdPties/Cdtr/Pty/Nm"),
  creditorIban: xml.first("RltdPties/CdtrAcct/Id/IBAN", normalAccount),
});

/** A batch has a value for each of its transactions. */
function joined(texts: (string | undefined)[]): string | null {
  return [...new Set(texts)].filter(Boolean).join("; ") || null;
}

/** The statuses of an entry that has not moved the balance. */
export const NOT_BOOKED = new Set(["PDNG", "INFO", "FUTR"]);

/** An `Ntry`, with its statement's place. */
export const RawEntry = xml
  .shape({
    statement: xml.optional("../Id"),
    account: xml.optional("../Acct", Account),
    period: xml.first("../FrToDt", Period),
    ownPage: xml.optional("../StmtPgntn | ../RptPgntn | ../NtfctnPgntn", Pagination),
    messagePage: xml.optional("../../GrpHdr/MsgPgntn", Pagination),
    amount: xml.one("Amt", amount),
    currency: xml.one("Amt/@Ccy", currency),
    direction: xml.one("CdtDbtInd", direction),
    // The code is in a child in later versions; an element's text covers both forms.
    status: xml.optional("Sts"),
    // The child is Dt or DtTm. Of the latter, the day that the bank wrote counts.
    bookingDate: xml.optional("BookgDt/*"),
    valueDate: xml.first("ValDt/*"),
    isReversal: xml.first("RvslInd", (text) => /^(true|1)$/i.test(text)),
    reference: xml.optional("AcctSvcrRef"),
    entryReference: xml.optional("NtryRef"),
    transactions: xml.many("NtryDtls/TxDtls", Transaction),
    information: xml.optional("AddtlNtryInf"),
  })
  .map((entry) => {
    const { transactions, information = "", direction, amount, currency, period } = entry;
    const status = entry.status || "BOOK";
    // Only the date that counts is read: banks that reckon 30 days a month value on 30 February.
    const date = entry.bookingDate || entry.valueDate;
    const remittance = transactions.flatMap((transaction) => transaction.remittance);
    const description = remittance.join(" ") || information;
    const parties = transactions.flatMap(({ names, accounts }) => [...names, ...accounts]);
    const creditorReferences = transactions.flatMap((own) => own.creditorReferences);
    const endToEndIds = transactions.flatMap(({ endToEndId }) => realReference(endToEndId) ?? []);
    // A reversal names the parties as the payment that it undoes did.
    const party = (direction === "credit") === !entry.isReversal ? "debtor" : "creditor";
    const bankReference =
      realReference(entry.reference) ??
      (transactions.length === 1 ? realReference(transactions[0]!.bankReference) : undefined);
    return {
      account: entry.account ?? "",
      statement: entry.statement ?? "",
      page: entry.ownPage?.number ?? entry.messagePage?.number ?? 1,
      period,
      status,
      date,
      day: date && !NOT_BOOKED.has(status) ? PlainDate.from(date) : undefined,
      direction,
      amount,
      currency,
      reference: entry.reference ?? entry.entryReference ?? null,
      description,
      bankReference: bankReference ?? null,
      valueDate: dayOf(entry.valueDate)?.toString() ?? null,
      counterparty: joined(transactions.map((own) => own[party])),
      counterpartyIban: joined(transactions.map((own) => own[`${party}Iban`])),
      endToEndId: joined(endToEndIds),
      creditorReference: joined(creditorReferences),
      details: digestOfTexts([[description], parties, creditorReferences, endToEndIds]),
    };
  });

type ValueOf<S> = S extends XmlShape<infer T> ? T : never;
export type BalanceText = ValueOf<typeof BalanceText>;
export type SummaryText = ValueOf<typeof SummaryText>;
export type Heading = ValueOf<typeof Heading>;
export type RawEntry = ValueOf<typeof RawEntry>;
