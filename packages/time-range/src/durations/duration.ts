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
const UNITS = [
  "years", "months", "weeks", "days", "hours", "minutes", "seconds", "milliseconds",
  "microseconds", "nanoseconds",
];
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

function readFields(fields: Record<string, unknown>): Span {
  const unknown = Object.keys(fields).find((key) => !UNITS.includes(key));
  if (unknown !== undefined)
    throw misuse(`only the units ${UNITS.slice(0, 8).join(", ")}`, unknown);
  // A Temporal.Duration has getters in place of keys. A Date or a Map has neither.
  const isPlain = Object.prototype.toString.call(fields) === "[object Object]";
  if (!isPlain && !("days" in fields)) throw misuse(ANY_DURATION, fields);

  const count = (unit: string, most = MOST_CALENDAR_UNITS): number => {
    const { [unit]: given = 0 } = fields;
    if (!Number.isInteger(given)) throw misuse(`${unit} to be an integer`, given);
    if (Math.abs(given as number) <= most) return given as number;
    throw fault("DATE_OUT_OF_RANGE", `${unit} that lead to the years 1 to 9999`, given);
  };
  const elapsed = (unit: keyof typeof EXACT_UNITS): number =>
    count(unit, MOST_MILLISECONDS / EXACT_UNITS[unit]) * EXACT_UNITS[unit];
  const fine = count("microseconds", 1e12) * 1000 + count("nanoseconds", 1e15);
  if (fine % 1e6 !== 0) throw misuse(WHOLE_MILLISECONDS, fields);
  const milliseconds = elapsed("milliseconds") + fine / 1e6;
  return {
    months: count("years") * 12 + count("months"),
    days: count("weeks") * 7 + count("days"),
    milliseconds: elapsed("hours") + elapsed("minutes") + elapsed("seconds") + milliseconds,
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
