import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";

/** A year's entries of one account, numbered from `first`. Many share their day and amount. */
function* lines(id: string, first: number, count: number): Generator<string> {
  yield `<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08"><BkToCstmrStmt><Stmt><Id>${id}</Id><Acct><Id><IBAN>DE62000000000000123401</IBAN></Id></Acct>\n`;
  for (let number = first; number < first + count; number++) {
    const day = new Date(Date.UTC(2025, 0, 1 + (number % 365))).toISOString().slice(0, 10);
    const amount = number % 4 === 0 ? "9.99" : `${number % 9973}.50`;
    yield `<Ntry><Amt Ccy="EUR">${amount}</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts><Cd>BOOK</Cd></Sts><BookgDt><Dt>${day}</Dt></BookgDt><AcctSvcrRef>R${number}</AcctSvcrRef><NtryDtls><TxDtls><RltdPties><Dbtr><Pty><Nm>Customer ${number}</Nm></Pty></Dbtr></RltdPties><RmtInf><Ustrd>Invoice ${number}</Ustrd></RmtInf></TxDtls></NtryDtls></Ntry>\n`;
  }
  yield "</Stmt></BkToCstmrStmt></Document>";
}

export function writeStatement(
  path: string,
  id: string,
  first: number,
  count: number,
): Promise<void> {
  return pipeline(lines(id, first, count), createWriteStream(path));
}
