// Times one contender on one document. Usage: contender.js <contender> <document>
import { createHash } from "node:crypto";
import { StringDecoder } from "node:string_decoder";
import { streamXml } from "@x/saxplus";
import { XMLParser } from "fast-xml-parser";
import { SaxesParser } from "saxes";
import xml2js from "xml2js";
import { report, timeRuns } from "../measure.js";
import { type DocumentName, generate } from "./documents.js";
import { entriesOf, Entry, Order, ordersOf, type Tree } from "./records.js";

export interface Timing {
  megabytesPerSecond: number;
  /** Of all the records. Bare saxes makes none. */
  digest: string | null;
}

export type Contender = keyof typeof CONTENDERS;

type Take = (record: unknown) => void;

const [contender, name] = process.argv.slice(2) as [Contender, DocumentName];
const chunks = [...generate(name, 20e6)];
const whole = Buffer.concat(chunks);
const isCamt = name === "camt";

function takeAll(tree: unknown, take: Take): void {
  for (const record of (isCamt ? entriesOf : ordersOf)(tree as Tree)) take(record);
}

const CONTENDERS = {
  async streamXml(take: Take): Promise<void> {
    const records = isCamt
      ? streamXml(chunks, "BkToCstmrStmt/Stmt/Ntry", Entry)
      : streamXml(chunks, "order", Order);
    for await (const record of records) take(record);
  },
  // At its fastest: without namespaces, and with too few callbacks to slow the parser's object.
  saxes(): void {
    const parser = new SaxesParser();
    parser.on("opentag", () => {});
    parser.on("text", () => {});
    parser.on("closetag", () => {});
    const decoder = new StringDecoder();
    for (const chunk of chunks) parser.write(decoder.write(chunk));
    parser.close();
  },
  "fast-xml-parser"(take: Take): void {
    const parser = new XMLParser({
      ignoreAttributes: false,
      attributesGroupName: "$",
      attributeNamePrefix: "",
      textNodeName: "_",
      parseTagValue: false,
      removeNSPrefix: isCamt,
    });
    takeAll(parser.parse(whole.toString()), take);
  },
  async xml2js(take: Take): Promise<void> {
    const tagNameProcessors = isCamt ? [xml2js.processors.stripPrefix] : [];
    const options = { explicitArray: false, tagNameProcessors };
    takeAll(await xml2js.parseStringPromise(whole.toString(), options), take);
  },
};

// The run that is checked is also the warm-up.
const hash = createHash("sha256");
await CONTENDERS[contender]((record) => hash.update(JSON.stringify(record)));
const runs = contender === "streamXml" || contender === "saxes" ? 5 : 1;
const { seconds } = await timeRuns(() => CONTENDERS[contender](() => {}), { warmUps: 0, runs });
report({
  megabytesPerSecond: whole.length / 1e6 / seconds,
  digest: contender === "saxes" ? null : hash.digest("hex"),
} satisfies Timing);
