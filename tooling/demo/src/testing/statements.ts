export function ntry({
  amount = "1.00",
  currency = "EUR",
  direction = "CRDT",
  date = "<BookgDt><Dt>2026-01-15</Dt></BookgDt>",
  more = "",
} = {}) {
  return `<Ntry><Amt Ccy="${currency}">${amount}</Amt><CdtDbtInd>${direction}</CdtDbtInd>${date}${more}</Ntry>\n`;
}

export const on = (day) => `<BookgDt><Dt>${day}</Dt></BookgDt>`;

export function stmt(entries, { id = "S1", account = "<IBAN>A1</IBAN>", more = "" } = {}) {
  return `<Stmt><Id>${id}</Id>${more}<Acct><Id>${account}</Id></Acct>\n${entries.join("")}</Stmt>`;
}

export function camt(
  statements,
  { version = "053.001.08", body = "BkToCstmrStmt", header = "" } = {},
) {
  return `<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.${version}"><${body}><GrpHdr><MsgId>M</MsgId>${header}</GrpHdr>${statements.join("")}</${body}></Document>`;
}
