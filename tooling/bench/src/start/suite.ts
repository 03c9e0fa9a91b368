import type { Comparison, Suite } from "../comparison.js";
import { inOwnProcess, median } from "../measure.js";

const SCRIPT = new URL("./import-once.js", import.meta.url);
const RUNS = 21;

/** Each package, its peer, and the most that it may take as a multiple of the peer's time. */
const PAIRS: [ours: string, peer: string, most: number][] = [
  ["@x/saxplus", "fast-xml-parser", 1.2],
  ["@x/time-range", "luxon", 3],
  ["@x/num-range", "luxon", 2],
  ["@x/da-factory", "zod", 0.5],
];

async function compare(ours: string, peer: string, most: number): Promise<Comparison> {
  const times = new Map([ours, peer].map((name): [string, number[]] => [name, []]));
  for (let run = 0; run < RUNS; run++) {
    for (const [name, taken] of times) taken.push(await inOwnProcess<number>(SCRIPT, [name]));
  }
  const rate = (name: string): number => 1000 / median(times.get(name)!);
  return {
    title: `Importing ${ours}`,
    unit: "a second",
    ours: { name: ours, value: rate(ours) },
    peers: [{ name: peer, value: rate(peer), target: 1 / most }],
  };
}

export const suite: Suite = {
  name: "start",
  title: "Cold imports",
  async run() {
    const comparisons: Comparison[] = [];
    for (const pair of PAIRS) comparisons.push(await compare(...pair));
    return { comparisons };
  },
};
