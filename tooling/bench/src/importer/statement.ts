import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";

const ACCOUNT = "<Acct><Id><IBAN>DE62000000000000123401</IBAN></Id></Acct>";

const dayText = (day: number): string =>
  new Date(Date.UTC(2025, 0, 1 + day)).toISOString().slice(0, 10);
const centsOf = (number: number): number => (number % 4 === 0 ? 999 : (number % 9973) * 100 + 50);

function entry(number: number, day: string): string {
  return `<Ntry><Amt Ccy="EUR">${(centsOf(number) / 100).toFixed(2)}</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts><Cd>BOOK</Cd></Sts><BookgDt><Dt>${day}</Dt></BookgDt><AcctSvcrRef>R${number}</AcctSvcrRef><NtryDtls><TxDtls><RltdPties><Dbtr><Pty><Nm>Customer ${number}</Nm></Pty></Dbtr></RltdPties><RmtInf><Ustrd>Invoice ${number}</Ustrd></RmtInf></TxDtls></NtryDtls></Ntry>\n`;
}

function balance(type: string, cents: number, day: string): string {
  return `<Bal><Tp><CdOrPrtry><Cd>${type}</Cd></CdOrPrtry></Tp><Amt Ccy="EUR">${(cents / 100).toFixed(2)}</Amt><CdtDbtInd>CRDT</CdtDbtInd><Dt><Dt>${day}</Dt></Dt></Bal>`;
}

/** A year's entries of one account, numbered from `first`. Many share their day and amount. */
export function* oneStatement(id: string, first: number, count: number): Generator<string> {
  yield `<Stmt><Id>${id}</Id>${ACCOUNT}\n`;
  for (let number = first; number < first + count; number++)
    yield entry(number, dayText(number % 365));
  yield "</Stmt>";
}

/** Another account's entries, in three statements a day that follow on, of twenty entries each. */
export function* manyStatements(count: number): Generator<string> {
  for (let index = 0, cents = 0; index < count / 20; index++) {
    const day = dayText(Math.floor(index / 3));
    const numbers = Array.from({ length: 20 }, (_, offset) => 20 * index + offset);
    const opening = balance("OPBD", cents, day);
    for (const number of numbers) cents += centsOf(number);
    yield `<Stmt><Id>S${index}</Id>${ACCOUNT.replace("401", "402")}${opening}${balance("CLBD", cents, day)}\n`;
    yield `${numbers.map((number) => entry(number, day)).join("")}</Stmt>`;
  }
}

export function writeMessage(path: string, statements: Iterable<string>): Promise<void> {
  function* lines(): Generator<string> {
    yield `<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08"><BkToCstmrStmt>`;
    yield* statements;
    yield "</BkToCstmrStmt></Document>";
  }
  return pipeline(lines(), createWriteStream(path));
}
