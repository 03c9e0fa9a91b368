import type { Comparison, Reading, Suite } from "../comparison.js";
import { inOwnProcess } from "../measure.js";
import type { Timing } from "./contender.js";
import type { JOBS } from "./jobs.js";

type Trial = [job: keyof typeof JOBS, size: number, files: number, runs: number];

const ROUNDS = 2;
const MOST_GROWTH = 15;

/** A shared machine has slow spells, so the trials take turns and each keeps its best round. */
async function bestOf(...trials: Trial[]): Promise<Timing[]> {
  const script = new URL("contender.js", import.meta.url);
  const best: Timing[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, trial] of trials.entries()) {
      const timing = await inOwnProcess<Timing>(script, trial.map(String));
      if (timing.megabytesPerSecond > (best[index]?.megabytesPerSecond ?? 0)) best[index] = timing;
    }
  }
  return best;
}

async function compare(title: string, size: number, files: number): Promise<Comparison> {
  const [ours, theirs] = await bestOf(["bump", size, files, 3], ["bumpInDom", size, files, 1]);
  if (ours!.digest !== theirs!.digest) throw new Error(`The results of "${title}" differ`);
  return {
    title,
    unit: "MB/s",
    ours: { name: "editXml", value: ours!.megabytesPerSecond },
    peers: [{ name: "@xmldom/xmldom", value: theirs!.megabytesPerSecond, target: 3 }],
  };
}

async function growth(): Promise<Reading> {
  const [small, large] = await bestOf(["manyEdits", 1e6, 3, 3], ["manyEdits", 1e7, 1, 3]);
  const [short, long] = [1 / small!.megabytesPerSecond, 10 / large!.megabytesPerSecond];
  const milliseconds = (seconds: number): string => `${(seconds * 1000).toFixed(0)} ms`;
  return {
    title: `10,000 edits in 10 MB against 1,000 in 1 MB (under ${MOST_GROWTH} times as long)`,
    value: `${(long / short).toFixed(1)} times: ${milliseconds(long)} and ${milliseconds(short)}`,
    holds: long / short < MOST_GROWTH,
  };
}

export const suite: Suite = {
  name: "xml-editing",
  title: "XML, opened, edited and printed",
  async run() {
    const comparisons = [
      await compare("One edit, 2 kB", 2e3, 1500),
      await compare("One edit, 100 kB", 1e5, 20),
      await compare("One edit, 10 MB", 1e7, 1),
    ];
    return { comparisons, readings: [await growth()] };
  },
};
