// Merges ranges with one contender. Arguments: the contender, the kind of data, the size.
import { createHash } from "node:crypto";
import { IntegerRange, RangeSet } from "@x/num-range";
import { normalize } from "multi-integer-range";
import { report, timeRuns } from "../measure.js";
import { type Kind, pairsOf } from "./data.js";

export interface SetResult {
  seconds: number;
  checksum: string;
}

const [name, kind, size] = process.argv.slice(2) as [string, Kind, string];
const pairs = pairsOf(kind, Number(size));

/** Repeats a short job often enough for its time to be steady, and a long one only once or twice more. */
async function time<T>(job: () => T): Promise<{ seconds: number; result: T }> {
  const first = await timeRuns(job, { warmUps: 0, runs: 1 });
  return timeRuns(job, { warmUps: 0, runs: Math.min(Math.ceil(1 / first.seconds), 25) });
}

async function run(): Promise<{ seconds: number; result: readonly unknown[] }> {
  if (name === "normalize") return time(() => normalize(pairs));
  if (name === "sort, then normalize")
    return time(() => normalize(pairs.toSorted((a, b) => a[0] - b[0])));
  const ranges = pairs.map(([start, end]) => new IntegerRange(start, end));
  const { seconds, result } = await time(() => RangeSet.of(IntegerRange, ranges));
  return { seconds, result: result.ranges.map(({ start, end }) => [start, end]) };
}

const { seconds, result } = await run();
const checksum = createHash("sha256").update(JSON.stringify(result)).digest("hex");
report({ seconds, checksum } satisfies SetResult);
