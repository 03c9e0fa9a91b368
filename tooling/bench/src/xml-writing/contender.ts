// Times one contender on one job. Usage: contender.js <contender> <job> <size>
import { createHash } from "node:crypto";
import { parseXmlSync, stringifyXml } from "@x/saxplus";
import XMLBuilder from "fast-xml-builder";
import { XMLParser } from "fast-xml-parser";
import { create } from "xmlbuilder2";
import { report, timeRuns } from "../measure.js";
import { type JobName, JOBS } from "./jobs.js";

export interface Timing {
  megabytesPerSecond: number;
  /** Of the values that the output reads back as. */
  digest: string;
}

export type Contender = "stringifyXml" | "fast-xml-builder" | "xmlbuilder2";

type Writer = [inputs: unknown[], write: (input: unknown) => string];

const [contender, job, size] = process.argv.slice(2) as [Contender, JobName, string];
const { type, values } = JOBS[job](Number(size));
const options = { declaration: false };
const documents = values.map((value) => stringifyXml(value, type, options));
const notation = { ignoreAttributes: false, attributeNamePrefix: "@", textNodeName: "#" };

/** The peers get their own notation for nothing, with every value already turned into text. */
function trees(): Record<string, unknown>[] {
  const parser = new XMLParser({ ...notation, parseTagValue: false });
  return documents.map((document) => parser.parse(document) as Record<string, unknown>);
}

const CONTENDERS: Record<Contender, () => Writer> = {
  stringifyXml: () => [values, (value: unknown) => stringifyXml(value, type, options)],
  "fast-xml-builder"() {
    const builder = new XMLBuilder({ ...notation, suppressBooleanAttributes: false });
    return [trees(), (tree: unknown) => builder.build(tree)];
  },
  xmlbuilder2: () => [trees(), (tree: unknown) => create(tree as object).end({ headless: true })],
};

const [inputs, write] = CONTENDERS[contender]();
// The run that is checked is also the warm-up.
const hash = createHash("sha256");
for (const input of inputs) hash.update(JSON.stringify(parseXmlSync(write(input), type)));
// Making bytes of the text counts, since V8 may put off joining a string until it is used.
const { seconds, result: bytes } = await timeRuns(
  () => inputs.reduce((sum: number, input) => sum + Buffer.from(write(input)).length, 0),
  { warmUps: 0, runs: { stringifyXml: 7, "fast-xml-builder": 3, xmlbuilder2: 1 }[contender] },
);
report({ megabytesPerSecond: bytes / 1e6 / seconds, digest: hash.digest("hex") } satisfies Timing);
