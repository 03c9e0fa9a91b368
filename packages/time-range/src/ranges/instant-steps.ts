// The work behind DateTimeRange's shift, pad, splitBy and values.
import { rangeValues } from "@x/value/range";
import { CALENDAR_UNITS, type CalendarUnit } from "../calendar/calendar-unit.js";
import { LAST_INSTANT } from "../calendar/epoch-day.js";
import { checkInstant } from "../calendar/limits.js";
import { DateTime, dateTimeOrNull } from "../date-time.js";
import { checkForwards, readDuration } from "../durations/duration.js";
import { moveInZone, times } from "../durations/span.js";
import {
  checkChoice,
  checkOptions,
  misuse,
  WEEK_OPTIONS,
  ZONE_OPTIONS,
  type ZoneOptions,
} from "../options.js";
import { findZone } from "../zones/time-zone.js";
import { startOfNextHour } from "../zones/wall-time.js";
import type { DateTimeRange } from "./date-time-range.js";
import {
  type DateTimeSlotOptions,
  type DateTimeValuesOptions,
  SHIFT_OPTIONS,
  type ShiftOptions,
  type SplitOptions,
} from "./range-options.js";
import { planSlots, SLOT_OPTIONS, slots } from "./slots.js";
import { definedEnd, nextUnitInZone, split, withEnds } from "./split.js";

function between<R extends DateTimeRange>(like: R, first: number | null, last: number | null): R {
  const end = (instant: number | null): DateTime | null =>
    instant === null ? null : DateTime.at(checkInstant(instant, instant));
  return withEnds(like, end(first), end(last));
}

export function shiftInstants<R extends DateTimeRange>(
  range: R,
  duration: unknown,
  options?: ZoneOptions & ShiftOptions,
): R {
  checkOptions(options, { ...ZONE_OPTIONS, ...SHIFT_OPTIONS });
  const span = readDuration(duration);
  const move = moveInZone(options, span);
  const first = range.start && move(range.start.epochMilliseconds, span);
  const size = range.size();
  const sameSize = first !== null && size !== null ? first + size - 1 : null;
  if (sameSize !== null && options?.keep === "size") return between(range, first, sameSize);
  const last = range.end && move(range.end.epochMilliseconds + 1, span) - 1;
  const hasCollapsed = first !== null && last !== null && last < first;
  return between(range, first, hasCollapsed ? sameSize : last);
}

export function padInstants<R extends DateTimeRange>(
  range: R,
  before: unknown,
  after: unknown,
  options?: ZoneOptions,
): R {
  checkOptions(options, ZONE_OPTIONS);
  const back = times(readDuration(before), -1);
  const on = readDuration(after);
  const move = moveInZone(options, back, on);
  const first = range.start && move(range.start.epochMilliseconds, back);
  const last = range.end && move(range.end.epochMilliseconds + 1, on) - 1;
  return between(range, first, last);
}

function extentOf(range: DateTimeRange): [first: number, last: number] {
  const first = definedEnd(range, "start").epochMilliseconds;
  return [first, range.end?.epochMilliseconds ?? LAST_INSTANT];
}

export function instantsByUnit(
  range: DateTimeRange,
  unit: "hour" | CalendarUnit,
  options: SplitOptions,
): IterableIterator<DateTimeRange> {
  checkChoice("the unit", unit, ["hour", ...CALENDAR_UNITS]);
  checkOptions(options, { timeZone: findZone, ...WEEK_OPTIONS });
  const zone = findZone(options?.timeZone);
  const { weekStartsOn } = options;
  const next = (at: number): number =>
    unit === "hour" ? startOfNextHour(at, zone) : nextUnitInZone(at, unit, zone, weekStartsOn);
  return split(...extentOf(range), next, (first, last) => between(range, first, last));
}

export function instantsByDuration(
  range: DateTimeRange,
  duration: unknown,
  options?: DateTimeSlotOptions,
): IterableIterator<DateTimeRange> {
  checkOptions(options, { timeZone: findZone, ...SLOT_OPTIONS });
  const plan = planSlots(duration, options, readDuration);
  const move = moveInZone(options, plan.size, plan.step);
  return slots(...extentOf(range), plan, move, (first, last) => between(range, first, last));
}

export function instantValues(
  range: DateTimeRange,
  options: DateTimeValuesOptions,
): IterableIterator<DateTime> {
  if (options?.step === undefined) {
    throw misuse("a step such as { step: { minutes: 30 } }", options?.step);
  }
  const { timeZone, ...stepping } = options;
  return rangeValues(range, stepping, (step) => {
    const span = checkForwards("step", readDuration(step), step);
    const move = moveInZone({ timeZone }, span);
    return (origin, count) => dateTimeOrNull(move(origin.epochMilliseconds, times(span, count)));
  });
}
