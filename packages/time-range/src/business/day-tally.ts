import { FIRST_DAY, LAST_DAY, weekdayOf } from "../calendar/epoch-day.js";

/** The epoch days from one to another, both included. */
export type DayRun = readonly [first: number, last: number];

/** The least integer from `low` to `high` that passes a test which all later ones pass, or `high + 1`. */
function firstPassing(low: number, high: number, passes: (at: number) => boolean): number {
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle - 1;
    else low = middle + 1;
  }
  return low;
}

/**
 * A running total over the days of the years 1 to 9999. A day within one of the runs adds its
 * weekday's weight, and any other day nothing. No question walks through the days.
 */
export class DayTally {
  /** For 0 to 7 days from a Monday on, their weights together. */
  private readonly withinWeek = [0];
  /** For each run the total before it, and lastly that of all. */
  private readonly beforeRun = [0];

  /** The weights begin with Monday's. The runs are in order, and do not overlap. */
  constructor(
    private readonly weights: readonly number[],
    private readonly runs: readonly DayRun[],
  ) {
    for (const weight of weights) this.withinWeek.push(this.withinWeek.at(-1)! + weight);
    for (const [first, last] of runs) {
      this.beforeRun.push(this.total + this.ofEveryDay(last) - this.ofEveryDay(first - 1));
    }
  }

  get total(): number {
    return this.beforeRun.at(-1)!;
  }

  weightOf(day: number): number {
    const run = this.runs[this.runReaching(day)];
    return run !== undefined && run[0] <= day ? this.weights[weekdayOf(day) - 1]! : 0;
  }

  /** The total up to and including a day. */
  through(day: number): number {
    const index = this.runReaching(day);
    const first = this.runs[index]?.[0] ?? Infinity;
    const inRun = first <= day ? this.ofEveryDay(day) - this.ofEveryDay(first - 1) : 0;
    return this.beforeRun[index]! + inRun;
  }

  /** The day on which a total above zero is reached, or null if there is none. */
  dayReaching(total: number): number | null {
    if (total <= 0 || total > this.total) return null;
    return firstPassing(FIRST_DAY, LAST_DAY, (day) => this.through(day) >= total);
  }

  private runReaching(day: number): number {
    return firstPassing(0, this.runs.length - 1, (index) => this.runs[index]![1] >= day);
  }

  /** The total if every day counted. The first day of the year 1 is a Monday. */
  private ofEveryDay(through: number): number {
    const count = through - FIRST_DAY + 1;
    return Math.floor(count / 7) * this.withinWeek[7]! + this.withinWeek[count % 7]!;
  }
}
