import { randomSequence } from "../random.js";

/** A generated document: records between a head and a tail. */
interface Generated {
  head: string;
  record(index: number, random: (below: number) => number): string;
  tail: string;
}

export type DocumentName = "orders" | "camt";

const COMPANIES = [
  "Example Tools Ltd",
  "Sample &amp; Test GmbH",
  "Démo Café SARL",
  "Placeholder Oy",
];
const CITIES = ["Leeds", "Köln", "Lyon", "Turku", "Porto", "Gent"];

function day(random: (below: number) => number): string {
  const pad = (number: number): string => String(number).padStart(2, "0");
  return `2024-${pad(1 + random(12))}-${pad(1 + random(28))}`;
}

function money(random: (below: number) => number): string {
  return (random(500_000) / 100).toFixed(2);
}

const DOCUMENTS: Record<DocumentName, Generated> = {
  orders: {
    head: '<?xml version="1.0" encoding="UTF-8"?>\n<orders>\n',
    record(index, random) {
      const lines = Array.from(
        { length: 1 + random(4) },
        () => `      <line sku="SKU-${random(100_000)}">
        <description>Spare part number ${random(10_000)} for the workshop</description>
        <qty>${1 + random(20)}</qty>
        <price currency="EUR">${money(random)}</price>
      </line>\n`,
      );
      return `  <order id="${index}" paid="${random(2) === 1}">
    <placed>${day(random)}</placed>
    <customer number="C${random(100_000)}">
      <name>${COMPANIES[random(COMPANIES.length)]}</name>
      <city>${CITIES[random(CITIES.length)]}</city>
    </customer>
    <lines>\n${lines.join("")}    </lines>
    <channel>web</channel>
  </order>\n`;
    },
    tail: "</orders>\n",
  },
  camt: {
    head: `<?xml version="1.0" encoding="UTF-8"?>
<c:Document xmlns:c="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
<c:BkToCstmrStmt><c:GrpHdr><c:MsgId>M1</c:MsgId></c:GrpHdr><c:Stmt><c:Id>S1</c:Id>\n`,
    record: (index, random) => `  <c:Ntry>
    <c:NtryRef>${index}</c:NtryRef>
    <c:Amt Ccy="EUR">${money(random)}</c:Amt>
    <c:CdtDbtInd>${random(2) === 1 ? "CRDT" : "DBIT"}</c:CdtDbtInd>
    <c:Sts><c:Cd>BOOK</c:Cd></c:Sts>
    <c:BookgDt><c:Dt>${day(random)}</c:Dt></c:BookgDt>
    <c:ValDt><c:Dt>${day(random)}</c:Dt></c:ValDt>
    <c:BkTxCd><c:Domn><c:Cd>PMNT</c:Cd><c:Fmly><c:Cd>RCDT</c:Cd><c:SubFmlyCd>ESCT</c:SubFmlyCd></c:Fmly></c:Domn></c:BkTxCd>
    <c:NtryDtls>
      <c:TxDtls>
        <c:Refs><c:EndToEndId>E2E-2024-${random(1e9)}</c:EndToEndId></c:Refs>
        <c:RltdPties>
          <c:Dbtr><c:Pty><c:Nm>${COMPANIES[random(COMPANIES.length)]}</c:Nm></c:Pty></c:Dbtr>
          <c:DbtrAcct><c:Id><c:IBAN>XX00EXAMPLE${1e9 + random(1e9)}</c:IBAN></c:Id></c:DbtrAcct>
        </c:RltdPties>
        <c:RmtInf>${`<c:Ustrd>Invoice ${random(1e6)} of ${day(random)}</c:Ustrd>`.repeat(1 + random(2))}</c:RmtInf>
        <c:SplmtryData><c:Envlp><b:Batch xmlns:b="urn:example:bank" xsi:type="b:Daily">${random(1000)}</b:Batch></c:Envlp></c:SplmtryData>
      </c:TxDtls>
    </c:NtryDtls>
  </c:Ntry>\n`,
    tail: "</c:Stmt></c:BkToCstmrStmt></c:Document>\n",
  },
};

/** The same bytes on every run, a little over `size` of them, in chunks of about 64 kB. */
export function* generate(name: DocumentName, size: number): Generator<Buffer> {
  const document = DOCUMENTS[name];
  const next = randomSequence(1);
  const random = (below: number): number => next() % below;
  yield Buffer.from(document.head);
  for (let written = 0, index = 0; written < size;) {
    let text = "";
    while (text.length < 65_536) text += document.record(index++, random);
    const chunk = Buffer.from(text);
    written += chunk.length;
    yield chunk;
  }
  yield Buffer.from(document.tail);
}
