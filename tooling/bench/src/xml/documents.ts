import { randomSequence } from "../random.js";

/** A generated document: records between a head and a tail. */
interface Generated {
  head: string;
  record(index: number, random: (below: number) => number): string;
  tail: string;
}

export type DocumentName = "orders" | "camt" | "wiki";

const COMPANIES = [
  "Example Tools Ltd",
  "Sample &amp; Test GmbH",
  "Démo Café SARL",
  "Placeholder Oy",
];
const CITIES = ["Leeds", "Köln", "Lyon", "Turku", "Porto", "Gent"];

const WORDS =
  "the of and in to was is for on as by with that at from his an were which river council century population railway station album season district".split(
    " ",
  );

/** A sentence of wiki text, with as much markup, and as little beyond ASCII, as an English one. */
function sentence(random: (below: number) => number): string {
  const words = (count: number): string =>
    Array.from({ length: count }, () => WORDS[random(WORDS.length)]).join(" ");
  const link = `[[${random(4) === 0 ? CITIES[random(CITIES.length)] : words(2)}]]`;
  const ending = [
    `&lt;ref name=&quot;n${random(100)}&quot;&gt;{{cite web|url=https://example.org/?a=${random(1e6)}&amp;b=1|title=${words(4)}}}&lt;/ref&gt; `,
    ` &quot;${words(3)}&quot; (${1900 + random(99)}–${2000 + random(24)}). `,
    `\n\n== ${words(2)} ==\n`,
    " ",
  ][random(4)];
  return `${words(4 + random(10))} ${link} ${words(3 + random(8))}.${ending}`;
}

function day(random: (below: number) => number): string {
  const pad = (number: number): string => String(number).padStart(2, "0");
  return `2024-${pad(1 + random(12))}-${pad(1 + random(28))}`;
}

function money(random: (below: number) => number): string {
  return (random(500_000) / 100).toFixed(2);
}

const DOCUMENTS: Record<DocumentName, Generated> = {
  orders: {
    head: '<?xml version="1.0" encoding="UTF-8"?>\n<orders shop="north">\n',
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
  wiki: {
    head: '<mediawiki xmlns="http://www.mediawiki.org/xml/export-0.11/" xml:lang="en">\n',
    record: (index, random) => `  <page>
    <title>Page ${index}</title>
    <id>${index}</id>
    <revision>
      <timestamp>${day(random)}T12:00:00Z</timestamp>
      <text xml:space="preserve">${Array.from({ length: 1 + random(80) }, () => sentence(random)).join("")}</text>
    </revision>
  </page>\n`,
    tail: "</mediawiki>\n",
  },
};

/** The same orders, as one document for each chunk. */
export function* manyDocuments(size: number): Generator<Buffer | string> {
  const { head, tail } = DOCUMENTS.orders;
  for (const chunk of generate("orders", size)) {
    if (chunk.length > head.length) yield* [head, chunk, tail];
  }
}

/** Replies of an API, each a whole document of about 330 bytes. */
export function replies(count: number): string[] {
  const next = randomSequence(1);
  const random = (below: number): number => next() % below;
  return Array.from(
    { length: count },
    (_, index) => `<?xml version="1.0" encoding="UTF-8"?>
<payment id="${index}" settled="${random(2) === 1}">
  <created>${day(random)}</created>
  <amount currency="EUR">${money(random)}</amount>
  <payer>
    <name>${COMPANIES[random(COMPANIES.length)]}</name>
    <city>${CITIES[random(CITIES.length)]}</city>
  </payer>
  <reference>Invoice ${1e6 + random(1e6)} of the workshop</reference>
  <status>accepted</status>
</payment>\n`,
  );
}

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
