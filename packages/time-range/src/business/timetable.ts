import { DAY, FIRST_INSTANT, HOUR, LAST_INSTANT, weekdayOf } from "../calendar/epoch-day.js";
import type { Shift } from "../ranges/weekly-hours.js";
import type { TimeZone } from "../zones/time-zone.js";
import { dayAt, firstReaching } from "../zones/wall-time.js";
import { type DayRun, DayTally } from "./day-tally.js";
import { afterMidnight, beforeMidnight, joined } from "./shifts.js";

/** Open instants. The end is left out. */
export type Stretch = [start: number, end: number];

/** Later in time, or earlier. */
export type Direction = 1 | -1;

/** What is open between two midnights: by the day's own hours, by the night before, or by both. */
interface DayHours {
  own: Shift[];
  night: Shift[];
  both: Shift[];
}

/**
 * More than clocks that go back can add to the open time: so much a year (two hours are the most
 * that a zone repeats), and once the day that a zone repeats by crossing the date line.
 */
const MOST_REPEATED_A_YEAR = 3 * HOUR;
const MOST_REPEATED_ONCE = DAY;

/** The arithmetic of a `BusinessCalendar`, on epoch days and epoch milliseconds. */
export class Timetable {
  /** Counts the days that have hours and are not closed. */
  readonly days: DayTally;
  /** Adds up their hours as the clocks show them. */
  private readonly wallTime: DayTally;
  private readonly week: DayHours[];

  /** Takes each weekday's joined shifts, from Monday on, and the days that are not closed. */
  constructor(
    week: readonly Shift[][],
    runs: readonly DayRun[],
    private readonly zone: TimeZone,
  ) {
    const lengths = week.map((shifts) =>
      shifts.reduce((sum, { opens, closes }) => sum + closes - opens, 0),
    );
    this.days = new DayTally(lengths.map(Math.sign), runs);
    this.wallTime = new DayTally(lengths, runs);
    this.week = week.map((shifts, index) => {
      const own = beforeMidnight(shifts);
      const night = afterMidnight(week.at(index - 1)!);
      return { own, night, both: joined([...own, ...night]) };
    });
  }

  /** The open stretches from an instant on, or those before it, the nearest first. */
  *stretches(from: number, direction: Direction): Generator<Stretch> {
    const [earliest, latest] = direction > 0 ? [from, LAST_INSTANT + 1] : [FIRST_INSTANT, from];
    // Clocks that go back across midnight show a day whose successor has already begun.
    let day: number | null = dayAt(from, this.zone) + (direction > 0 ? 0 : 1);
    while (day !== null) {
      const shifts = this.shiftsOn(day);
      for (let index = 0; index < shifts.length; index++) {
        const { opens, closes } = shifts[direction > 0 ? index : shifts.length - 1 - index]!;
        const start = Math.max(firstReaching(day * DAY + opens, this.zone), earliest);
        const end = Math.min(firstReaching(day * DAY + closes, this.zone), latest);
        if (start < end) yield [start, end];
      }
      day = shifts.length > 0 ? day + direction : this.pastClosedDays(day, direction);
    }
  }

  /** The open stretches from one instant up to a later one. */
  *within(from: number, to: number): Generator<Stretch> {
    for (const [start, end] of this.stretches(from, 1)) {
      if (start >= to) return;
      yield [start, Math.min(end, to)];
    }
  }

  /** The nearest instant that lies so much open time away, or null if the hours run out. */
  elapse(from: number, amount: number, direction: Direction): number | null {
    if (amount > this.mostOpenTime(from, direction)) return null;
    let left = amount;
    for (const [start, end] of this.stretches(from, direction)) {
      if (left <= end - start) return direction > 0 ? start + left : end - left;
      left -= end - start;
    }
    return null;
  }

  private shiftsOn(day: number): readonly Shift[] {
    const { own, night, both } = this.week[weekdayOf(day) - 1]!;
    const hasNight = night.length > 0 && this.days.weightOf(day - 1) > 0;
    if (this.days.weightOf(day) > 0) return hasNight ? both : own;
    return hasNight ? night : [];
  }

  /** From a day with nothing open, the next one that may have something. */
  private pastClosedDays(day: number, direction: Direction): number | null {
    const { days } = this;
    // This day's own hours, if it has any, all begin at 24:00.
    if (direction > 0 && days.weightOf(day) > 0) return day + 1;
    if (direction > 0) return days.dayReaching(days.through(day) + 1);
    const earlier = days.dayReaching(days.through(day - 1));
    return earlier === null ? null : Math.min(earlier + 1, day - 1);
  }

  /** A bound that spares a walk through thousands of years for a duration that cannot fit. */
  private mostOpenTime(from: number, direction: Direction): number {
    const { wallTime } = this;
    const day = Math.floor(from / DAY);
    const shown =
      direction > 0 ? wallTime.total - wallTime.through(day - 3) : wallTime.through(day + 2);
    const years = (direction > 0 ? LAST_INSTANT - from : from - FIRST_INSTANT) / (365 * DAY);
    return shown + Math.ceil(years) * MOST_REPEATED_A_YEAR + MOST_REPEATED_ONCE;
  }
}
