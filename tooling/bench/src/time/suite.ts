import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DateTime, IANAZone } from "luxon";
import type { Comparison, Suite } from "../comparison.js";
import { inOwnProcess, median } from "../measure.js";
import { type WallTime, wallTimes } from "./inputs.js";

const DAY = 86_400_000;
const CONTENDER = new URL("./contender.js", import.meta.url);

interface Job {
  name: "intervals" | "common" | "all";
  title: string;
  count: number;
}

const JOBS: Job[] = [
  { name: "intervals", title: "100,000 ISO intervals", count: 100_000 },
  { name: "intervals", title: "1,000,000 ISO intervals", count: 1_000_000 },
  { name: "common", title: "100,000 wall times, 22 zones", count: 100_000 },
  { name: "common", title: "1,000,000 wall times, 22 zones", count: 1_000_000 },
  { name: "all", title: "100,000 wall times, every zone", count: 100_000 },
];

async function measure(
  { name, count }: Job,
  who: "ours" | "peer",
  folder: string,
): Promise<{ rate: number; results: Float64Array }> {
  const file = join(folder, who);
  const times: number[] = [];
  for (let run = 0; run < (count > 100_000 ? 1 : 3); run++) {
    times.push(await inOwnProcess<number>(CONTENDER, [name, who, String(count), file]));
  }
  const results = new Float64Array(new Uint8Array(await readFile(file)).buffer);
  return { rate: count / median(times) / 1000, results };
}

/**
 * date-fns-tz resolves times beside a change of offset in a way of its own, so there Luxon judges:
 * our instant must show the wall time, or, if the time is skipped, be the one that Luxon gives.
 */
function isExcused({ text, timeZone }: WallTime, ours: number): boolean {
  const zone = IANAZone.create(timeZone);
  if (zone.offset(ours - DAY) === zone.offset(ours + DAY)) return false;
  const shown = DateTime.fromMillis(ours, { zone }).toISO()!;
  return shown.startsWith(text) || DateTime.fromISO(text, { zone }).toMillis() === ours;
}

function checkEqual(job: Job, ours: Float64Array, theirs: Float64Array): void {
  const walls = job.name === "intervals" ? null : wallTimes(job.count, job.name);
  const wrong = ours.findIndex(
    (result, at) => result !== theirs[at] && !(walls !== null && isExcused(walls[at]!, result)),
  );
  if (wrong !== -1) {
    throw new Error(`${job.title}: result ${wrong} is ${ours[wrong]}, not ${theirs[wrong]}`);
  }
}

async function compare(job: Job, folder: string): Promise<Comparison> {
  const ours = await measure(job, "ours", folder);
  const peer = await measure(job, "peer", folder);
  checkEqual(job, ours.results, peer.results);
  const [name, peerName, target] =
    job.name === "intervals"
      ? ["DateTimeRange.parse", "Luxon Interval.fromISO", 5]
      : ["DateTime.from", "date-fns-tz fromZonedTime", 3];
  return {
    title: job.title,
    unit: "thousand/s",
    ours: { name, value: ours.rate },
    // Over every zone nearly no look-up is cached, which shows the floor rather than the job.
    peers: [{ name: peerName, value: peer.rate, target: job.name === "all" ? undefined : target }],
  };
}

export const suite: Suite = {
  name: "time",
  title: "Reading intervals and wall times",
  async run() {
    const folder = await mkdtemp(join(tmpdir(), "bench-time-"));
    try {
      const comparisons: Comparison[] = [];
      for (const job of JOBS) comparisons.push(await compare(job, folder));
      return { comparisons };
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  },
};
