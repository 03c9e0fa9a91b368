// Times writing one document through its generated module, the contenders taking turns.
// Usage: generated.js <document>
import assert from "node:assert/strict";
import { parseXmlSync, stringifyXml } from "@x/saxplus";
import XMLBuilder from "fast-xml-builder";
import { XMLParser } from "fast-xml-parser";
import { report, timeRuns } from "../measure.js";
import { type DocumentName, DOCUMENTS, generatedType, inputsOf } from "../xml-schemas/documents.js";

/** In MB/s. */
export type Speeds = Record<"stringifyXml" | "fast-xml-builder", number>;

const ROUNDS = 2;

const document = DOCUMENTS[process.argv[2] as DocumentName];
const type = await generatedType(document);
const inputs = inputsOf(document);
const value = parseXmlSync(inputs[0]!, type);
const options = { declaration: false };

// The peer gets its own notation for nothing, with every value already turned into text. Its faster
// notation groups siblings by name, so it need not even keep their order.
const notation = { ignoreAttributes: false, attributeNamePrefix: "@", textNodeName: "#" };
const parser = new XMLParser({ ...notation, parseTagValue: false, trimValues: false });
const text = stringifyXml(value, type, options);
const tree: unknown = parser.parse(text);
const builder = new XMLBuilder({
  ...notation,
  suppressBooleanAttributes: false,
  suppressEmptyNode: true,
});

const CONTENDERS: Record<keyof Speeds, () => string> = {
  stringifyXml: () => stringifyXml(value, type, options),
  "fast-xml-builder": () => builder.build(tree),
};

assert.deepEqual(parseXmlSync(text, type), value);
assert.deepEqual(parser.parse(CONTENDERS["fast-xml-builder"]()), tree);

const megabytes = (inputs.length * Buffer.byteLength(text)) / 1e6;
const speeds: Speeds = { stringifyXml: 0, "fast-xml-builder": 0 };
for (let round = 0; round < ROUNDS; round++) {
  for (const name of Object.keys(speeds) as (keyof Speeds)[]) {
    // Making bytes of the text counts, since V8 may put off joining a string until it is used.
    const job = (): void => inputs.forEach(() => Buffer.from(CONTENDERS[name]()));
    const { seconds } = await timeRuns(job, { warmUps: round === 0 ? 1 : 0, runs: 3 });
    speeds[name] = Math.max(speeds[name], megabytes / seconds);
  }
}
report(speeds);
