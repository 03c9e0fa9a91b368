import { DAY, HOUR, MINUTE, SECOND } from "../calendar/epoch-day.js";
import { fault } from "../date-time-exception.js";
import { misuse } from "../options.js";
import { readDurationText } from "./duration-text.js";
import { type Span, times } from "./span.js";

/** Whole numbers of calendar units, each of which may be negative. */
export interface DateDuration {
  /** Twelve months each. */
  years?: number;
  /** Calendar months. */
  months?: number;
  /** Seven days each. */
  weeks?: number;
  /** Calendar days. */
  days?: number;
}

/** Whole numbers of calendar units and of elapsed time, each of which may be negative. */
export interface Duration extends DateDuration {
  /** Sixty minutes each, whatever the clocks do. */
  hours?: number;
  /** Sixty seconds each. */
  minutes?: number;
  /** A thousand milliseconds each. */
  seconds?: number;
  /** The finest unit. */
  milliseconds?: number;
}

/** A {@link DateDuration}, a `Temporal.Duration` of whole days, or ISO 8601 text such as `P1M`. */
export type DateDurationInput = DateDuration | string;

/** A {@link Duration}, a `Temporal.Duration`, or ISO 8601 text such as `PT30M` or `-P1D`. */
export type DurationInput = Duration | string;

/** ISO 8601 text such as `PT30M`, where the name of a unit could stand too. */
export type DurationText = `P${string}`;

/** The milliseconds in each unit that has a fixed length. */
export const EXACT_UNITS = { hours: HOUR, minutes: MINUTE, seconds: SECOND, milliseconds: 1 };

// prettier-ignore
const UNITS = new Set([
  "years", "months", "weeks", "days", "hours", "minutes", "seconds", "milliseconds",
  "microseconds", "nanoseconds",
]);
/** Beyond any two dates' distance, and small enough that sums stay exact. */
const MOST_CALENDAR_UNITS = 1e9;
const MOST_MILLISECONDS = 1e7 * DAY;

const ANY_DURATION = 'a duration such as { days: 3 } or "PT1H30M"';
const WHOLE_MILLISECONDS = "a duration of whole milliseconds";

function readText(text: string): Span {
  const span = readDurationText(text.replace(/^[+-]/, "").toUpperCase());
  if (span === null) throw misuse(ANY_DURATION, text);
  if (span.isCut) throw misuse(WHOLE_MILLISECONDS, text);
  return times(span, text[0] === "-" ? -1 : 1);
}

function count(unit: string, given: unknown, most = MOST_CALENDAR_UNITS): number {
  if (given === undefined) return 0;
  if (!Number.isInteger(given)) throw misuse(`${unit} to be an integer`, given);
  if (Math.abs(given as number) <= most) return given as number;
  throw fault("DATE_OUT_OF_RANGE", `${unit} that lead to the years 1 to 9999`, given);
}

function elapsed(unit: string, given: unknown, length: number): number {
  return count(unit, given, MOST_MILLISECONDS / length) * length;
}

function checkUnits(fields: object): void {
  const keys = Object.keys(fields);
  for (const key of keys) {
    if (UNITS.has(key)) continue;
    const advice = key === "timeZone" ? " (options follow the durations)" : "";
    throw misuse(`only the units ${[...UNITS].slice(0, 8).join(", ")}${advice}`, key);
  }
  // A Temporal.Duration has getters in place of keys. A Date or a Map has neither.
  if (keys.length > 0 || "days" in fields) return;
  if (Object.prototype.toString.call(fields) !== "[object Object]") {
    throw misuse(ANY_DURATION, fields);
  }
}

function readFields(fields: Record<string, unknown>): Span {
  checkUnits(fields);
  const nanoseconds =
    count("microseconds", fields.microseconds, 1e12) * 1000 +
    count("nanoseconds", fields.nanoseconds, 1e15);
  if (nanoseconds % 1e6 !== 0) throw misuse(WHOLE_MILLISECONDS, fields);
  return {
    months: count("years", fields.years) * 12 + count("months", fields.months),
    days: count("weeks", fields.weeks) * 7 + count("days", fields.days),
    milliseconds:
      elapsed("hours", fields.hours, HOUR) +
      elapsed("minutes", fields.minutes, MINUTE) +
      elapsed("seconds", fields.seconds, SECOND) +
      elapsed("milliseconds", fields.milliseconds, 1) +
      nanoseconds / 1e6,
  };
}

export function readDuration(input: unknown): Span {
  if (typeof input === "string") return readText(input);
  if (typeof input !== "object" || input === null) throw misuse(ANY_DURATION, input);
  return readFields(input as Record<string, unknown>);
}

/** Temporal drops the hours that do not fill a day. They are more likely a mistake. */
export function readDateDuration(input: unknown): Span {
  const span = readDuration(input);
  if (span.milliseconds === 0) return span;
  throw misuse("only years, months, weeks and days, as a date has no time", input);
}

/** Refuses a size or a step that would not lead forwards. */
export function checkForwards(name: string, span: Span, input: unknown): Span {
  const parts = [span.months, span.days, span.milliseconds];
  if (Math.min(...parts) >= 0 && Math.max(...parts) > 0) return span;
  throw misuse(`${name} to be a duration above zero, with no negative part`, input);
}

/** Tells the text of a duration from the name of a unit, such as "month". */
export function isUnitName(input: unknown): boolean {
  return typeof input === "string" && !/^[+-]?P/i.test(input);
}
