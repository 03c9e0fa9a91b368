import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { BusinessCalendar } from "@x/time-range";
import type { Suite } from "../comparison.js";
import { median, timeRuns } from "../measure.js";

/** The epoch milliseconds at which so many open hours have elapsed. */
type Deadline = (start: number, hours: number) => number;

const HOURS_A_YEAR = 52 * 40;
const timeZone = "Europe/Berlin";
// The peers count by the host's clocks, and are open from 9 to 5 on weekdays unless told otherwise.
const day = ["09:00-17:00"];
const desk = BusinessCalendar.of({
  hours: { mon: day, tue: day, wed: day, thu: day, fri: day },
  timeZone,
});

const require = createRequire(import.meta.url);
const dayjs = require("dayjs");
dayjs.extend(require("dayjs-business-time"));
const moment = require("moment-business-time");

const ours: Deadline = (start, hours) => +desk.plus(start, { hours });
const PEERS: Record<string, Deadline> = {
  "dayjs-business-time": (start, hours) => +dayjs(start).addBusinessTime(hours, "hour"),
  "moment-business-time": (start, hours) => +moment(start).addWorkingTime(hours, "hours"),
};

/** Tickets through a year. The peers differ on a deadline at closing time, so none falls there. */
const starts = Array.from({ length: 8760 }, (_, hour) => Date.UTC(2026, 0, 1, hour, 17)).filter(
  (start) => desk.isOpen(start),
);

/** For each job in turns, its median seconds and its deadlines. */
async function inTurns(jobs: (() => number[])[]): Promise<{ seconds: number; result: number[] }[]> {
  const rounds = jobs.map((): { seconds: number; result: number[] }[] => []);
  for (let round = 0; round < 7; round++) {
    for (const [at, job] of jobs.entries()) rounds[at]!.push(await timeRuns(job, { runs: 1 }));
  }
  return rounds.map((runs) => ({ ...runs[0]!, seconds: median(runs.map((run) => run.seconds)) }));
}

const job = (deadline: Deadline, hours: number) => () => starts.map((at) => deadline(at, hours));

export const suite: Suite = {
  name: "business-time",
  title: "Business time",
  async run() {
    const hostZone = process.env.TZ;
    process.env.TZ = timeZone;
    const [own, ...others] = await inTurns([ours, ...Object.values(PEERS)].map((d) => job(d, 8)));
    if (hostZone === undefined) delete process.env.TZ;
    else process.env.TZ = hostZone;
    for (const { result } of others) assert.deepEqual(result, own!.result);

    const [year, decade] = await inTurns([1, 10].map((years) => job(ours, years * HOURS_A_YEAR)));
    const growth = decade!.seconds / year!.seconds;
    const rate = (seconds: number): number => starts.length / seconds / 1000;
    return {
      comparisons: [
        {
          title: "A deadline 8 hours ahead",
          unit: "thousand/s",
          ours: { name: "BusinessCalendar", value: rate(own!.seconds) },
          peers: Object.keys(PEERS).map((name, at) => ({
            name,
            value: rate(others[at]!.seconds),
            target: 10,
          })),
        },
      ],
      readings: [
        {
          title: "A deadline ten years ahead against one year, at most 15 times as long",
          value: `${growth.toFixed(1)} times`,
          holds: growth <= 15,
        },
      ],
    };
  },
};
