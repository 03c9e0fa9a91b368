import type { Comparison, Suite } from "../comparison.js";
import { inOwnProcess } from "../measure.js";
import { type DocumentName, DOCUMENTS, hasSamples } from "./documents.js";
import type { Speeds } from "./run-reading.js";

const PEER = "libxml2-wasm, parsing and validating";

async function compareReading(name: DocumentName): Promise<[Comparison, Comparison]> {
  const speeds = await inOwnProcess<Speeds>(new URL("run-reading.js", import.meta.url), [name]);
  const row = (job: string, ours: keyof Speeds, target: number, goal: number): Comparison => ({
    title: `${job} ${DOCUMENTS[name].title}`,
    unit: "MB/s",
    ours: { name: ours, value: speeds[ours] },
    peers: [{ name: PEER, value: speeds.libxml2, target, goal }],
  });
  return [row("Reading", "parseXmlSync", 1, 1.5), row("Validating", "validateXml", 1.2, 2)];
}

export const suite: Suite = {
  name: "xml-schemas",
  title: "XML through modules from schemas",
  async run() {
    const names = hasSamples ? (Object.keys(DOCUMENTS) as DocumentName[]) : [];
    const reading: Comparison[] = [];
    const validating: Comparison[] = [];
    for (const name of names) {
      const [read, validated] = await compareReading(name);
      reading.push(read);
      validating.push(validated);
    }
    return { comparisons: [...reading, ...validating] };
  },
};
