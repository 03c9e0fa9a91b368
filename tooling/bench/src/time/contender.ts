// One contender's one pass over one job, so that filling its caches counts towards its time.
import { writeFileSync } from "node:fs";
import { report, timeRuns } from "../measure.js";
import { intervals, type WallTime, wallTimes } from "./inputs.js";

const [job, who, count, file] = process.argv.slice(2) as [string, string, string, string];

/** Gives the reader of an interval's start and exclusive end. */
async function intervalReader(): Promise<(text: string) => [number, number]> {
  if (who === "ours") {
    const { DateTimeRange } = await import("@x/time-range");
    return (text) => {
      const { start, end } = DateTimeRange.parse(text);
      return [start!.epochMilliseconds, end!.epochMilliseconds + 1];
    };
  }
  const { Interval } = await import("luxon");
  // UTC spares Luxon the look-up of the host's offset.
  const options = { zone: "utc" };
  return (text) => {
    const { start, end } = Interval.fromISO(text, options);
    return [start!.toMillis(), end!.toMillis()];
  };
}

async function wallTimeReader(): Promise<(wall: WallTime) => number> {
  if (who === "ours") {
    const { DateTime } = await import("@x/time-range");
    return ({ text, timeZone }) => DateTime.from(text, { timeZone }).epochMilliseconds;
  }
  const { fromZonedTime } = await import("date-fns-tz");
  return ({ text, timeZone }) => fromZonedTime(text, timeZone).getTime();
}

async function prepare(): Promise<() => Float64Array> {
  if (job === "intervals") {
    const [texts, read] = [intervals(Number(count)), await intervalReader()];
    const ends = new Float64Array(2 * texts.length);
    return () => {
      texts.forEach((text, at) => ([ends[2 * at], ends[2 * at + 1]] = read(text)));
      return ends;
    };
  }
  const walls = wallTimes(Number(count), job as "common" | "all");
  const read = await wallTimeReader();
  const instants = new Float64Array(walls.length);
  return () => instants.map((_, at) => read(walls[at]!));
}

const { seconds, result } = await timeRuns(await prepare(), { warmUps: 0, runs: 1 });
writeFileSync(file, result);
report(seconds);
