import { addMonths, modulo, toEpochDay, toFields, weekdayOf } from "./epoch-day.js";

/** A stretch of the calendar. Quarters begin in January, April, July and October. */
export type CalendarUnit = "day" | "week" | "month" | "quarter" | "year";

export const CALENDAR_UNITS: readonly CalendarUnit[] = ["day", "week", "month", "quarter", "year"];

const MONTHS = { month: 1, quarter: 3, year: 12 };

/** The first day of the unit that holds a day. */
export function startOfUnit(epochDay: number, unit: CalendarUnit, weekStartsOn = 1): number {
  if (unit === "day") return epochDay;
  if (unit === "week") return epochDay - modulo(weekdayOf(epochDay) - weekStartsOn, 7);
  const { year, month } = toFields(epochDay);
  return toEpochDay(year, month - ((month - 1) % MONTHS[unit]), 1);
}

/** The first day of the unit after the one that holds a day. */
export function startOfNextUnit(epochDay: number, unit: CalendarUnit, weekStartsOn = 1): number {
  const start = startOfUnit(epochDay, unit, weekStartsOn);
  if (unit === "day") return start + 1;
  return unit === "week" ? start + 7 : addMonths(start, MONTHS[unit]);
}
