import type { EndPlace, RangeJSON, RangeType } from "@x/value/range";
import { fault } from "../date-time-exception.js";
import { moveDay, times } from "../durations/span.js";
import { checkDay } from "../calendar/limits.js";
import { readDayInput, timeOfDay } from "../inputs.js";
import { PLAIN_DATE_OPTIONS, type PlainDateOptions } from "../options.js";
import { epochDayOf, PlainDate, plainDateAt, plainDateOrNull } from "../plain-date.js";
import { splitInterval } from "../text/iso-interval.js";

/** Leaving out, or taking in, the whole day of such an end would move the range by a day. */
function refuseTimeOfDay(
  input: unknown,
  allowsMidnight: boolean,
  options?: PlainDateOptions,
): void {
  const time = timeOfDay(input, options);
  if (time === null || (time === 0 && allowsMidnight)) return;
  const advice = "read a DateTimeRange, and call toPlainDateRange(timeZone)";
  throw fault("INVALID_INTERVAL", "a date without a time at this end", input, advice);
}

function readEnd(input: unknown, place: EndPlace, options?: PlainDateOptions): PlainDate | null {
  if (input instanceof PlainDate && !place.exclusive) return input;
  const day = readDayInput(input, options);
  if (!place.exclusive) return plainDateAt(checkDay(day, input));
  refuseTimeOfDay(input, place.side === "end", options);
  // An exclusive end may lie just beyond the years 1 to 9999.
  const inside = plainDateOrNull(day + (place.side === "start" ? 1 : -1));
  if (inside === null) checkDay(day, input);
  return inside;
}

function parse(text: string, options?: PlainDateOptions): RangeJSON<unknown> | null {
  const interval = splitInterval(text);
  if (interval === null) return null;
  const { start, end, duration } = interval;
  refuseTimeOfDay(start, true, options);
  refuseTimeOfDay(end, false, options);
  if (duration === null) return { start, end };
  if (duration.milliseconds !== 0) {
    throw fault("INVALID_INTERVAL", "a duration of whole days, such as P3D", text);
  }
  const day = readDayInput(start ?? end, options);
  const other = start === null ? moveDay(day + 1, times(duration, -1)) : moveDay(day, duration) - 1;
  const date = plainDateAt(checkDay(other, text));
  return { start: start ?? date, end: end ?? date };
}

export const plainDateType: RangeType<PlainDate, PlainDateOptions> = {
  name: "PlainDateRange",
  examples: "[2024-01-01,2024-01-31], 2024-01-01..2024-01-31 or 2024-01-01/P1M",
  options: PLAIN_DATE_OPTIONS,
  discrete: {
    step: (date, by) => plainDateOrNull(epochDayOf(date) + by),
    count: (first, last) => epochDayOf(last) - epochDayOf(first) + 1,
    zero: 0,
    ordinal: epochDayOf,
  },
  readEnd,
  readPoint: (input, options) => PlainDate.from(input as PlainDate, options),
  compare: (a, b) => a.year - b.year || a.month - b.month || a.day - b.day,
  print: String,
  parse,
};
