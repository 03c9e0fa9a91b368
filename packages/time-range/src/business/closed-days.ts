import { type RangeInput, RangeSet } from "@x/value/range";
import { FIRST_DAY, LAST_DAY } from "../calendar/epoch-day.js";
import { type PlainDateInput, readContent, timeOfDay } from "../inputs.js";
import { misuse } from "../options.js";
import { epochDayOf, PlainDate } from "../plain-date.js";
import { PlainDateRange } from "../ranges/plain-date-range.js";
import type { DayRun } from "./day-tally.js";

/** Brackets, two dots, or the one slash of an ISO interval. A date has two slashes or none. */
const RANGE_TEXT = /^\s*[[(]|\.\.|^[^/]*\/[^/]*$/;

const TIME_TEXT = /\d:\d\d|\dT\d/i;

/** Whoever writes a time means a part of the day, and would lose all of it. */
function checkWholeDays(content: unknown, hasTime: unknown): void {
  if (hasTime) throw misuse("closed to hold whole days, without a time", content);
}

function readDays(content: unknown): PlainDateRange {
  if (typeof content === "string" && RANGE_TEXT.test(content)) {
    checkWholeDays(content, TIME_TEXT.test(content));
    return PlainDateRange.from(content);
  }
  if ("start" in Object(content)) {
    const range = PlainDateRange.from(content as RangeInput<PlainDateRange>);
    const { start, end } = content as { start: unknown; end: unknown };
    if (range.start) checkWholeDays(start, timeOfDay(start));
    if (range.end) checkWholeDays(end, timeOfDay(end));
    return range;
  }
  checkWholeDays(content, timeOfDay(content));
  const day = PlainDate.from(content as PlainDateInput);
  return new PlainDateRange(day, day);
}

export function readClosed(closed: unknown = []): RangeSet<PlainDateRange> {
  if (typeof closed !== "object" || closed === null || !(Symbol.iterator in closed)) {
    throw misuse('closed to be a list such as ["2026-12-25", "2026-12-28..2026-12-31"]', closed);
  }
  const ranges = Array.from(closed as Iterable<unknown>, (item) => readContent(item, readDays));
  return RangeSet.of(PlainDateRange, ranges);
}

export function printClosed({ start, end }: PlainDateRange): string {
  return start?.equals(end) ? start.toString() : `${start ?? ""}..${end ?? ""}`;
}

export function runsBetween(closed: RangeSet<PlainDateRange>): DayRun[] {
  return closed
    .complement()
    .ranges.map(({ start, end }) => [
      start ? epochDayOf(start) : FIRST_DAY,
      end ? epochDayOf(end) : LAST_DAY,
    ]);
}
