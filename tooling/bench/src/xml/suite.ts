import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Comparison, PeerScore, Reading, Suite } from "../comparison.js";
import { inOwnProcess } from "../measure.js";
import type { Contender, Timing } from "./contender.js";
import { type DocumentName, generate } from "./documents.js";
import type { LongStream } from "./long-stream.js";

const ROUNDS = 5;

const PEERS: [Contender, label: string, target: number][] = [
  ["saxes", "saxes with empty callbacks", 0.6],
  ["fast-xml-parser", "fast-xml-parser", 5],
  ["xml2js", "xml2js", 5],
];

async function compare(title: string, document: DocumentName): Promise<Comparison> {
  // A shared machine has slow spells, so the contenders take turns and each keeps its best round.
  const best = new Map<Contender, Timing>();
  for (let round = 0; round < ROUNDS; round++) {
    for (const contender of ["streamXml" as const, ...PEERS.map(([peer]) => peer)]) {
      const script = new URL("contender.js", import.meta.url);
      const timing = await inOwnProcess<Timing>(script, [contender, document]);
      const toBeat = best.get(contender)?.megabytesPerSecond ?? 0;
      if (timing.megabytesPerSecond > toBeat) best.set(contender, timing);
    }
  }
  const ours = best.get("streamXml")!;
  const peers: PeerScore[] = [];
  for (const [contender, name, target] of PEERS) {
    const { megabytesPerSecond, digest } = best.get(contender)!;
    if (digest !== null && digest !== ours.digest) {
      throw new Error(`${name} and streamXml read different records from the ${document} file`);
    }
    peers.push({ name, value: megabytesPerSecond, target });
  }
  return {
    title,
    unit: "MB/s",
    ours: { name: "streamXml", value: ours.megabytesPerSecond },
    peers,
  };
}

async function streamInSmallHeap(size: number): Promise<LongStream> {
  const folder = await mkdtemp(join(tmpdir(), "x-bench-xml-"));
  try {
    const file = join(folder, "orders.xml");
    await writeFile(file, generate("orders", size));
    const script = new URL("long-stream.js", import.meta.url);
    return await inOwnProcess(script, [file], ["--max-old-space-size=64"]);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function readings(): Promise<Reading[]> {
  const short = await streamInSmallHeap(1e8);
  const long = await streamInSmallHeap(1e9);
  const ratio = long.seconds / short.seconds;
  return [
    {
      title: "Peak heap for a 1 GB file, keeping one record in 300 (under 64 MB)",
      value: `${(long.peakHeapBytes / 1e6).toFixed(0)} MB, with ${long.kept.toLocaleString("en-US")} records kept`,
      holds: long.peakHeapBytes < 64e6,
    },
    {
      title: "Time for 1 GB over time for 100 MB (at most 12)",
      value: `${ratio.toFixed(1)} (${long.seconds.toFixed(1)} s and ${short.seconds.toFixed(1)} s)`,
      holds: ratio <= 12,
    },
  ];
}

export const suite: Suite = {
  name: "xml",
  title: "XML, from bytes to typed records",
  async run() {
    const comparisons = [
      await compare("Orders, 20 MB", "orders"),
      await compare("camt.053, 20 MB", "camt"),
    ];
    return { comparisons, readings: await readings() };
  },
};
