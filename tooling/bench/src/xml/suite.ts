import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Comparison, PeerScore, Reading, Suite } from "../comparison.js";
import { inOwnProcess } from "../measure.js";
import type { Timing } from "./contender.js";
import { generate, manyDocuments } from "./documents.js";
import type { JOBS } from "./jobs.js";
import type { LongStream, Way } from "./long-stream.js";

const SIZE = 20e6;
const LONG_SIZE = 1e9;
const ROUNDS = 3;
const RUNS = 3;

interface Peer extends Omit<PeerScore, "value"> {
  contender: string;
  /** Such a peer is timed once. */
  isSlow?: boolean;
}

interface Row {
  title: string;
  job: keyof typeof JOBS;
  ours: string;
  unit?: string;
  peers: Peer[];
  /** A contender that is only asked for its results, where no peer makes any. */
  reference?: string;
}

const SAXES = { contender: "saxes", name: "saxes with empty callbacks", target: 1.2, goal: 2 };
const SAXEN = { contender: "saxen", name: "saxen with empty callbacks", goal: 1 };
const LIBXML2 = {
  contender: "libxml2-wasm",
  name: "libxml2-wasm, parsing only",
  target: 0.9,
  goal: 1.5,
};
const FAST_XML_PARSER = {
  contender: "fast-xml-parser",
  name: "fast-xml-parser",
  target: 5,
  isSlow: true,
};
const XML2JS = { contender: "xml2js", name: "xml2js", target: 5, isSlow: true };

const ROWS: Row[] = [
  {
    title: "Orders, 20 MB",
    job: "orders",
    ours: "streamXml",
    peers: [SAXES, SAXEN, LIBXML2, FAST_XML_PARSER, XML2JS],
  },
  {
    title: "camt.053, 20 MB",
    job: "camt",
    ours: "streamXml",
    peers: [SAXES, SAXEN, LIBXML2, FAST_XML_PARSER, XML2JS],
  },
  {
    title: "Wiki pages, 20 MB",
    job: "wiki",
    ours: "streamXml",
    peers: [SAXEN, LIBXML2],
    reference: "reference",
  },
  {
    title: "Orders in Latin-1, 20 MB",
    job: "latin1",
    ours: "streamXml",
    peers: [SAXEN],
    reference: "reference",
  },
  {
    title: "Orders in UTF-16, 20 MB",
    job: "utf16",
    ours: "streamXml",
    peers: [SAXEN],
    reference: "reference",
  },
  {
    title: "A plain object, 20 MB",
    job: "json",
    ours: "xml.json",
    peers: [{ ...FAST_XML_PARSER, target: 4 }],
  },
  {
    title: "Plain objects of 330 bytes",
    job: "jsonReplies",
    ours: "xml.json",
    unit: "documents/s",
    peers: [{ contender: "fast-xml-parser", name: "fast-xml-parser", target: 4 }],
  },
  {
    title: "A whole tree, 20 MB",
    job: "tree",
    ours: "xml.tree",
    peers: [{ contender: "txml", name: "txml", target: 1.2, goal: 2 }],
  },
  {
    title: "Replies of 330 bytes",
    job: "replies",
    ours: "parseXmlSync",
    unit: "documents/s",
    peers: [{ contender: "fast-xml-parser", name: "fast-xml-parser", target: 2.5, goal: 5 }],
  },
];

async function compare({
  title,
  job,
  ours,
  unit = "MB/s",
  peers,
  reference,
}: Row): Promise<Comparison> {
  // A shared machine has slow spells, so the contenders take turns and each keeps its best round.
  const best = new Map<string, Timing>();
  async function time(contender: string, runs: number): Promise<void> {
    const script = new URL("contender.js", import.meta.url);
    const timing = await inOwnProcess<Timing>(script, [job, contender, `${SIZE}`, `${runs}`]);
    if (timing.rate > (best.get(contender)?.rate ?? 0)) best.set(contender, timing);
  }
  for (let round = 0; round < ROUNDS; round++) {
    await time("ours", RUNS);
    for (const { contender, isSlow } of peers) {
      if (!isSlow || round === 0) await time(contender, isSlow ? 1 : RUNS);
    }
  }
  if (reference !== undefined) await time(reference, 1);
  const own = best.get("ours")!;
  const digests = [...best.values()].flatMap(({ digest }) => digest ?? []);
  if (digests.length < 2 || digests.some((digest) => digest !== own.digest)) {
    throw new Error(`The contenders do not confirm each other's results for "${title}"`);
  }
  return {
    title,
    unit,
    ours: { name: ours, value: own.rate },
    peers: peers.map(({ contender, name, target, goal }) => ({
      name,
      value: best.get(contender)!.rate,
      target,
      goal,
    })),
  };
}

async function streamInSmallHeap(
  content: Iterable<Buffer | string>,
  ways: Way[],
): Promise<LongStream[]> {
  const folder = await mkdtemp(join(tmpdir(), "x-bench-xml-"));
  try {
    const file = join(folder, "orders.xml");
    await writeFile(file, content);
    const script = new URL("long-stream.js", import.meta.url);
    const results: LongStream[] = [];
    for (const way of ways) {
      results.push(await inOwnProcess(script, [file, way], ["--max-old-space-size=64"]));
    }
    return results;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function peakHeap(what: string, { peakHeapBytes, kept }: LongStream): Reading {
  return {
    title: `Peak heap ${what} (under 64 MB)`,
    value: `${(peakHeapBytes / 1e6).toFixed(0)} MB, with ${kept.toLocaleString("en-US")} records kept`,
    holds: peakHeapBytes < 64e6,
  };
}

async function readings(): Promise<Reading[]> {
  const [short] = await streamInSmallHeap(generate("orders", LONG_SIZE / 10), ["plain"]);
  const [long, parents] = await streamInSmallHeap(generate("orders", LONG_SIZE), [
    "plain",
    "parents",
  ]);
  const [many] = await streamInSmallHeap(manyDocuments(LONG_SIZE), ["many"]);
  const ratio = long!.seconds / short!.seconds;
  return [
    peakHeap("for a 1 GB file, keeping one record in 300", long!),
    peakHeap("for the same, with `..` and predicates", parents!),
    peakHeap("for the same, as many documents", many!),
    {
      title: "Time for 1 GB over time for 100 MB (at most 12)",
      value: `${ratio.toFixed(1)} (${long!.seconds.toFixed(1)} s and ${short!.seconds.toFixed(1)} s)`,
      holds: ratio <= 12,
    },
  ];
}

export const suite: Suite = {
  name: "xml",
  title: "XML, from bytes to typed records",
  async run() {
    const comparisons: Comparison[] = [];
    for (const row of ROWS) comparisons.push(await compare(row));
    return { comparisons, readings: await readings() };
  },
};
