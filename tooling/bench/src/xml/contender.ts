// Times one contender on one job. Usage: contender.js <job> <contender> <bytes> <runs>
import { createHash } from "node:crypto";
import { median, report, timeRuns } from "../measure.js";
import { JOBS, type Take } from "./jobs.js";

export interface Timing {
  /** In the job's unit, a second. */
  rate: number;
  /** Of all the results, if it makes any. */
  digest: string | null;
}

const [job, name, size, count] = process.argv.slice(2) as [keyof typeof JOBS, ...string[]];
const { amount, contenders } = JOBS[job](Number(size));
const contender = contenders[name!]!;

async function secondsOfRun(take: Take): Promise<number> {
  const { seconds, result } = await timeRuns(() => contender(take), { warmUps: 0, runs: 1 });
  if (typeof result === "function") result();
  return seconds;
}

// The run that is checked is also the warm-up.
const hash = createHash("sha256");
let results = 0;
await secondsOfRun((result) => {
  hash.update(JSON.stringify(result()));
  results++;
});
const times: number[] = [];
while (times.length < Number(count)) times.push(await secondsOfRun(() => {}));
report({
  rate: amount / median(times),
  digest: results === 0 ? null : hash.digest("hex"),
} satisfies Timing);
