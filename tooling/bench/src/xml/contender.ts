// Times one contender on one job. Usage: contender.js <job> <contender> <bytes> <runs>
import { createHash } from "node:crypto";
import { report, timeRuns } from "../measure.js";
import { JOBS } from "./jobs.js";

export interface Timing {
  /** In the job's unit, a second. */
  rate: number;
  /** Of all the results, if it makes any. */
  digest: string | null;
}

const [job, name, size, count] = process.argv.slice(2) as [keyof typeof JOBS, ...string[]];
const { amount, contenders } = JOBS[job](Number(size));
const contender = contenders[name!]!;
const runs = Number(count);

// The run that is checked is also the warm-up.
const hash = createHash("sha256");
let results = 0;
await contender((result) => {
  hash.update(JSON.stringify(result()));
  results++;
});
const { seconds } = await timeRuns(() => contender(() => {}), { warmUps: 0, runs });
report({
  rate: amount / seconds,
  digest: results === 0 ? null : hash.digest("hex"),
} satisfies Timing);
