import { type RangeInput, RangeSet } from "@x/value/range";
import {
  DAY,
  FIRST_INSTANT,
  HOUR,
  LAST_INSTANT,
  MINUTE,
  weekdayOf,
} from "../calendar/epoch-day.js";
import { DateTime } from "../date-time.js";
import { misuse } from "../options.js";
import { epochDayOf } from "../plain-date.js";
import { findZone } from "../zones/time-zone.js";
import { firstReaching } from "../zones/wall-time.js";
import { DateTimeRange } from "./date-time-range.js";
import { PlainDateRange } from "./plain-date-range.js";
import { definedEnd } from "./split.js";

/** For each day of the week, its hours, such as `["09:00-12:00", "13:00-17:00"]`. */
export type WeeklyHours = {
  readonly [Day in "mon" | "tue" | "wed" | "thu" | "fri" | "sat" | "sun"]?: readonly string[];
};

export const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;
const HOURS = /^\s*(\d\d?):([0-5]\d)\s*[-–]\s*(\d\d?):([0-5]\d)\s*$/;

/** Milliseconds on the clocks since the day's midnight. */
export interface Shift {
  opens: number;
  closes: number;
}

function readShift(text: unknown, weekday: string): Shift {
  const match = typeof text === "string" ? HOURS.exec(text) : null;
  const timeAt = (group: number): number =>
    Number(match![group]) * HOUR + Number(match![group + 1]) * MINUTE;
  if (match === null || timeAt(1) > DAY || timeAt(3) > DAY) {
    throw misuse(`hours such as "09:00-17:00" for ${weekday}, from 00:00 to 24:00`, text);
  }
  const opens = timeAt(1);
  const closes = timeAt(3) < opens ? timeAt(3) + DAY : timeAt(3);
  if (opens !== closes) return { opens, closes };
  throw misuse(`two different times for ${weekday} (a whole day is "00:00-24:00")`, text);
}

/** The shifts of each weekday, from Monday. */
export function readWeek(hours: WeeklyHours): Shift[][] {
  if (Object.prototype.toString.call(hours) !== "[object Object]") {
    throw misuse('hours such as { mon: ["09:00-17:00"] }', hours);
  }
  const unknown = Object.keys(hours).find((key) => !WEEKDAYS.some((weekday) => weekday === key));
  if (unknown !== undefined) throw misuse(`only the days ${WEEKDAYS.join(", ")}`, unknown);
  return WEEKDAYS.map((weekday) => {
    const { [weekday]: texts = [] } = hours;
    if (!Array.isArray(texts)) throw misuse(`an array of hours for ${weekday}`, texts);
    return Array.from(texts, (text) => readShift(text, weekday));
  });
}

/**
 * The instants of a weekly timetable on the given days, by the clocks of a zone. An end is left out,
 * `24:00` is the end of the day, and an end before its start is on the next day, even if that is not
 * one of `days`. Hours that the clocks skip give nothing. A time that they repeat means its first
 * occurrence. Hours that meet or overlap become one range.
 *
 * @throws `IllegalArgumentException` if `days` has an open end, or the hours cannot be read.
 * @example
 * `{ sat: ["22:00-06:00"] }` on 2024-03-30 in `"Europe/Berlin"` is 7 hours.
 */
export function weeklyHours(
  days: RangeInput<PlainDateRange> | RangeSet<PlainDateRange>,
  hours: WeeklyHours,
  timeZone: string,
): RangeSet<DateTimeRange> {
  const stretches = RangeSet.of(PlainDateRange, days instanceof RangeSet ? days : [days]);
  const week = readWeek(hours);
  const zone = findZone(timeZone);
  const ranges: DateTimeRange[] = [];
  for (const stretch of stretches) {
    const lastDay = epochDayOf(definedEnd(stretch, "end"));
    for (let day = epochDayOf(definedEnd(stretch, "start")); day <= lastDay; day++) {
      for (const { opens, closes } of week[weekdayOf(day) - 1]!) {
        const first = Math.max(firstReaching(day * DAY + opens, zone), FIRST_INSTANT);
        const last = Math.min(firstReaching(day * DAY + closes, zone) - 1, LAST_INSTANT);
        if (first <= last) ranges.push(new DateTimeRange(DateTime.at(first), DateTime.at(last)));
      }
    }
  }
  return RangeSet.of(DateTimeRange, ranges);
}
