// Times reading and validating one document, the contenders taking turns.
// Usage: run-reading.js <document>
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { parseXmlSync, validateXml } from "@x/saxplus";
import { XmlDocument, XsdValidator } from "libxml2-wasm";
import { xmlRegisterFsInputProviders } from "libxml2-wasm/lib/nodejs.mjs";
import { report, timeRuns } from "../measure.js";
import { type DocumentName, DOCUMENTS, generatedType, inputsOf } from "./documents.js";

/** In MB/s. */
export type Speeds = Record<"parseXmlSync" | "validateXml" | "libxml2", number>;

const ROUNDS = 3;

const document = DOCUMENTS[process.argv[2] as DocumentName];
const inputs = inputsOf(document);
const type = await generatedType(document);
xmlRegisterFsInputProviders();
const validator = XsdValidator.fromDoc(
  XmlDocument.fromBuffer(readFileSync(document.schema), { url: document.schema }),
);

/** Each throws unless the document is valid. */
const CONTENDERS: Record<keyof Speeds, (input: Buffer) => unknown> = {
  parseXmlSync: (input) => parseXmlSync(input, type),
  validateXml: async (input) => assert.deepEqual(await validateXml(input, type), []),
  libxml2(input) {
    const parsed = XmlDocument.fromBuffer(input);
    try {
      validator.validate(parsed);
    } finally {
      parsed.dispose();
    }
  },
};

// A contender that did not check would be the fastest.
const damaged = Buffer.from(inputs[0]!.toString().replace(/<\/[^<]+>\s*$/, "<stranger/>$&"));
for (const run of Object.values(CONTENDERS)) {
  await assert.rejects(async () => run(damaged), /stranger/);
}

const megabytes = (inputs.length * inputs[0]!.length) / 1e6;
const speeds: Speeds = { parseXmlSync: 0, validateXml: 0, libxml2: 0 };
for (let round = 0; round < ROUNDS; round++) {
  for (const name of Object.keys(speeds) as (keyof Speeds)[]) {
    const job = async (): Promise<void> => {
      for (const input of inputs) await CONTENDERS[name](input);
    };
    const { seconds } = await timeRuns(job, { warmUps: round === 0 ? 1 : 0, runs: 3 });
    speeds[name] = Math.max(speeds[name], megabytes / seconds);
  }
}
report(speeds);
