// Times one job. Usage: contender.js <job> <bytes of a file> <files in a run> <runs>
import { createHash } from "node:crypto";
import { report, timeRuns } from "../measure.js";
import { JOBS, projectFile } from "./jobs.js";

export interface Timing {
  megabytesPerSecond: number;
  /** Of the edited file. */
  digest: string;
}

const job = JOBS[process.argv[2] as keyof typeof JOBS];
const [size, files, runs] = process.argv.slice(3).map(Number) as [number, number, number];
const source = projectFile(size);

function run(): Uint8Array {
  for (let file = 1; file < files; file++) job(source);
  return job(source);
}

const { seconds, result } = await timeRuns(run, { runs });
report({
  megabytesPerSecond: (files * source.length) / 1e6 / seconds,
  digest: createHash("sha256").update(result).digest("hex"),
} satisfies Timing);
