import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

/** Runs a script in a process of its own, and gives what it passed to `report`. */
export async function inOwnProcess<T>(
  script: URL,
  args: string[],
  nodeFlags: string[] = [],
): Promise<T> {
  const argv = [...nodeFlags, fileURLToPath(script), ...args];
  const { stdout } = await promisify(execFile)(process.execPath, argv, { maxBuffer: 2 ** 26 });
  return JSON.parse(stdout) as T;
}

/** Hands a result to the parent's `inOwnProcess`. */
export function report(result: unknown): void {
  process.stdout.write(JSON.stringify(result));
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

/** The median time of a job's runs after its warm-up runs, and its last result. */
export async function timeRuns<T>(
  job: () => T | Promise<T>,
  { warmUps = 1, runs = 5 }: { warmUps?: number; runs?: number } = {},
): Promise<{ seconds: number; result: T }> {
  const times: number[] = [];
  let result!: T;
  for (let run = 0; run < warmUps + runs; run++) {
    const start = performance.now();
    result = await job();
    times.push((performance.now() - start) / 1000);
  }
  return { seconds: median(times.slice(warmUps)), result };
}
