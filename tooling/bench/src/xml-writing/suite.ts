import type { Comparison, Reading, Suite } from "../comparison.js";
import { inOwnProcess } from "../measure.js";
import { type DocumentName, DOCUMENTS, hasSamples } from "../xml-schemas/documents.js";
import type { Contender, Timing } from "./contender.js";
import type { Speeds } from "./generated.js";
import type { JobName } from "./jobs.js";
import type { LongPipe } from "./long-pipe.js";
import { ublReadings } from "./ubl.js";

const ROUNDS = 2;
/** Of the indented documents that the values are read from. */
const SIZE = 4e6;
const CONTENDERS: Contender[] = ["stringifyXml", "fast-xml-builder", "xmlbuilder2"];

async function compare(title: string, job: JobName, target?: number): Promise<Comparison> {
  // A shared machine has slow spells, so the contenders take turns and each keeps its best round.
  const best = new Map<Contender, number>();
  const digests = new Set<string>();
  for (let round = 0; round < ROUNDS; round++) {
    // The slowest takes longer than the others together, and has no target that a slow spell could tip.
    for (const contender of round === 0 ? CONTENDERS : CONTENDERS.slice(0, -1)) {
      const script = new URL("contender.js", import.meta.url);
      const timing = await inOwnProcess<Timing>(script, [contender, job, `${SIZE}`]);
      best.set(contender, Math.max(best.get(contender) ?? 0, timing.megabytesPerSecond));
      digests.add(timing.digest);
    }
  }
  if (digests.size > 1) throw new Error(`The contenders wrote different values for "${title}"`);
  const [ours, fastest, other] = CONTENDERS.map((name) => ({ name, value: best.get(name)! }));
  return { title, unit: "MB/s", ours: ours!, peers: [{ ...fastest!, target }, other!] };
}

async function compareGenerated(name: DocumentName): Promise<Comparison> {
  const speeds = await inOwnProcess<Speeds>(new URL("generated.js", import.meta.url), [name]);
  return {
    title: `Writing ${DOCUMENTS[name].title}`,
    unit: "MB/s",
    ours: { name: "stringifyXml", value: speeds.stringifyXml },
    peers: [{ name: "fast-xml-builder", value: speeds["fast-xml-builder"], target: 1.3, goal: 3 }],
  };
}

async function pipeInSmallHeap(): Promise<Reading> {
  const script = new URL("long-pipe.js", import.meta.url);
  const pipe = await inOwnProcess<LongPipe>(script, ["1e9"], ["--max-old-space-size=64"]);
  const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(0)} MB`;
  return {
    title: "Peak heap for 1 GB piped from streamXml to writeXml (under 64 MB)",
    value: `${megabytes(pipe.peakHeapBytes)}, with ${megabytes(pipe.bytesWritten)} written`,
    holds: pipe.peakHeapBytes < 64e6,
  };
}

export const suite: Suite = {
  name: "xml-writing",
  title: "XML, from typed values to bytes",
  async run() {
    const comparisons = [
      await compare("Writing orders", "orders", 2.5),
      await compare("Writing camt.053", "camt", 2.5),
      await compare("Writing one order a call", "small", 2.5),
      await compare("Writing checked decimals", "decimals"),
    ];
    for (const name of hasSamples ? (Object.keys(DOCUMENTS) as DocumentName[]) : []) {
      comparisons.push(await compareGenerated(name));
    }
    return { comparisons, readings: [await pipeInSmallHeap(), ...(await ublReadings())] };
  },
};
