/** A credit in EUR on a day of March 2026, with more elements after its date. */
export function credit(amount: string, day: string, more = ""): string {
  return `<Ntry><Amt Ccy="EUR">${amount}</Amt><CdtDbtInd>CRDT</CdtDbtInd><BookgDt><Dt>2026-03-${day}</Dt></BookgDt>${more}</Ntry>`;
}

export function reference(text: string): string {
  return `<AcctSvcrRef>${text}</AcctSvcrRef>`;
}

export function statement(id: string, entries: string[]): string {
  const heading = `<Id>${id}</Id><Acct><Id><IBAN>A1</IBAN></Id></Acct>`;
  return `<Document><BkToCstmrStmt><Stmt>${heading}${entries.join("\n")}</Stmt></BkToCstmrStmt></Document>`;
}

/** The opening and closing balance on a day of March 2026. */
export function balances(opening: number, closing: number, day: string): string {
  const balance = (type: string, amount: number): string =>
    `<Bal><Tp><CdOrPrtry><Cd>${type}</Cd></CdOrPrtry></Tp><Amt Ccy="EUR">${amount}</Amt><CdtDbtInd>CRDT</CdtDbtInd><Dt><Dt>2026-03-${day}</Dt></Dt></Bal>`;
  return balance("OPBD", opening) + balance("CLBD", closing);
}
