import { StatementReader } from "../statement/read-statement.js";

export const on = (day) => `<BookgDt><Dt>${day}</Dt></BookgDt>`;

export function ntry({
  amount = "1.00",
  currency = "EUR",
  direction = "CRDT",
  day = "2026-01-15",
  date = on(day),
  ref = "",
  text = "",
  more = "",
} = {}) {
  const reference = ref && `<AcctSvcrRef>${ref}</AcctSvcrRef>`;
  const information = text && `<AddtlNtryInf>${text}</AddtlNtryInf>`;
  return `<Ntry><Amt Ccy="${currency}">${amount}</Amt><CdtDbtInd>${direction}</CdtDbtInd>${date}${reference}${more}${information}</Ntry>\n`;
}

export const transaction = (content) => `<NtryDtls><TxDtls>${content}</TxDtls></NtryDtls>`;
export const paidBy = (name) => transaction(`<RltdPties><Dbtr><Nm>${name}</Nm></Dbtr></RltdPties>`);

export function bal(type, amount, day = "2026-01-15", currency = "EUR") {
  const direction = amount < 0 ? "DBIT" : "CRDT";
  return `<Bal><Tp><CdOrPrtry><Cd>${type}</Cd></CdOrPrtry></Tp><Amt Ccy="${currency}">${Math.abs(amount)}</Amt><CdtDbtInd>${direction}</CdtDbtInd><Dt><Dt>${day}</Dt></Dt></Bal>`;
}

export const balances = (opening, closing, first = "2026-01-15", last = first) =>
  bal("OPBD", opening, first) + bal("CLBD", closing, last);

export const times = (from, to) =>
  `<FrToDt><FrDtTm>${from}</FrDtTm><ToDtTm>${to}</ToDtTm></FrToDt>`;
export const days = (first, last = first) => times(`${first}T00:00:00`, `${last}T23:59:59`);

export const page = (number, isLast, element = "StmtPgntn") =>
  `<${element}><PgNb>${number}</PgNb><LastPgInd>${isLast}</LastPgInd></${element}>`;

export function stmt(entries, { id = "S1", account = "<IBAN>A1</IBAN>", more = "" } = {}) {
  return `<Stmt><Id>${id}</Id>${more}<Acct><Id>${account}</Id></Acct>\n${entries.join("")}</Stmt>`;
}

const KINDS = {
  "052": ["BkToCstmrAcctRpt", "Rpt"],
  "053": ["BkToCstmrStmt", "Stmt"],
  "054": ["BkToCstmrDbtCdtNtfctn", "Ntfctn"],
};

export function camt(
  statements,
  { kind = "053", version = `${kind}.001.08`, body = KINDS[kind][0], header = "" } = {},
) {
  const content = statements.join("").replace(/(<\/?)Stmt/g, `$1${KINDS[kind][1]}`);
  return `<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.${version}"><${body}><GrpHdr><MsgId>M</MsgId>${header}</GrpHdr>${content}</${body}></Document>`;
}

/** A message with one statement. */
export const file = (id, entries, more = "", kind = "053") =>
  camt([stmt(entries, { id, more })], { kind });

/** The parts of the texts of one import, which are named `in.xml`, or `1.xml`, `2.xml` and so on. */
export async function* partsOf(texts, options) {
  const reader = new StatementReader(options?.booked);
  for (const [index, text] of texts.entries()) {
    const fileName = texts.length > 1 ? `${index + 1}.xml` : "in.xml";
    yield* reader.read(text, { fileName });
  }
}

export async function toArray(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}
