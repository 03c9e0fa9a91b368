// Inputs are known by their shape, never by class: they may come from another copy of this package,
// from any Temporal, or from another realm.
import { Value } from "@x/value";
import { HOUR, MINUTE, pad, SECOND } from "./calendar/epoch-day.js";
import { checkDay, checkInstant } from "./calendar/limits.js";
import { fault } from "./date-time-exception.js";
import type { PlainDateOptions } from "./options.js";
import { readDateText } from "./text/read-date-text.js";
import { realDay } from "./text/read-day.js";
import { writtenDay, type WrittenTime } from "./text/written-time.js";

/** A day by its fields, such as a {@link PlainDate} or a `Temporal.PlainDate`. */
export interface PlainDateLike {
  /** From 1 to 9999. */
  readonly year: number;
  /** From 1 for January to 12. */
  readonly month: number;
  /** The day of the month, from 1. */
  readonly day: number;
}

/** An instant, such as a {@link DateTime}, a `Temporal.Instant` or a `Temporal.ZonedDateTime`. */
export interface DateTimeLike {
  /** Milliseconds since 1970-01-01T00:00Z. */
  readonly epochMilliseconds: number;
}

/** What {@link PlainDate.from} takes. */
export type PlainDateInput = PlainDateLike | string | Value;

/** What {@link DateTime.from} takes. A number counts milliseconds since 1970-01-01T00:00Z. */
export type DateTimeInput = DateTimeLike | Date | number | PlainDateInput;

type Properties = Record<string, unknown>;

/** Reads the content of a `Value` through `as`, so that an error names its key in a `ValueMap`. */
export function readContent<R>(input: unknown, read: (content: unknown) => R): R {
  if (typeof input !== "object" || !(input instanceof Value)) return read(input);
  const content = input.getObject();
  return input.isEmpty() ? read(content) : input.as({ from: () => read(content) });
}

function tagOf(input: unknown): string {
  return Object.prototype.toString.call(input).slice("[object ".length, -1);
}

/** The epoch day of three values that must be integers and name a day of the years 1 to 9999. */
export function checkFields(year: unknown, month: unknown, day: unknown): number {
  const fields = [year, month, day] as [number, number, number];
  const wrong = fields.findIndex((field) => !Number.isSafeInteger(field));
  if (wrong !== -1) {
    const name = ["year", "month", "day"][wrong]!;
    throw fault("INVALID_DATE", `the ${name} to be an integer`, fields[wrong]);
  }
  const text = fields.map((field) => pad(field, 2)).join("-");
  return checkDay(realDay(...fields, text), text);
}

/** The day of an object with date fields, which count in the object's own calendar. */
function dayOfFields(object: Properties): number {
  const iso = (
    typeof object.withCalendar === "function" ? object.withCalendar("iso8601") : object
  ) as Properties;
  const calendar = iso.calendarId ?? iso.calendar ?? "iso8601";
  const name: unknown = Object(calendar).identifier ?? String(calendar);
  if (name !== "iso8601" && name !== "gregory") {
    throw fault("INVALID_DATE", "a date in the ISO calendar", name);
  }
  if (/^bc/i.test(String(iso.era))) checkDay(-Infinity, object);
  return checkFields(iso.year, iso.month, iso.day);
}

function hasDateFields(content: unknown): content is Properties {
  return typeof content === "object" && content !== null && "year" in content;
}

/** The milliseconds of content that is an instant in itself; else null. */
function ownInstant(content: unknown): number | null {
  let count = content;
  if (typeof content === "object" && content !== null) {
    count = (content as Properties).epochMilliseconds;
    if (count === undefined && tagOf(content) === "Date") count = (content as Date).getTime();
  }
  if (typeof count !== "number") return null;
  if (Number.isNaN(count)) throw fault("INVALID_DATE", "a valid instant", content);
  // Adding 0 turns -0 into 0.
  return checkInstant(Math.floor(count) + 0, count);
}

/**
 * The epoch day of a {@link PlainDateInput}, out of its `Value`. Text may give one outside the years
 * 1 to 9999.
 */
export function readDayInput(content: unknown, options?: PlainDateOptions): number {
  if (typeof content === "string") return readDateText(content, options).epochDay;
  if (hasDateFields(content)) return dayOfFields(content);
  if (typeof content === "object" && ownInstant(content) !== null) {
    const advice = "its day depends on a zone, so use DateTime.from(…).toPlainDate(timeZone)";
    throw fault("MISSING_TIME_ZONE", "a calendar day", content, advice);
  }
  throw fault("INVALID_DATE", "date text or { year, month, day }", content);
}

/** The milliseconds since midnight that a {@link PlainDateInput} has beside its day, if any. */
export function timeOfDay(content: unknown, options?: PlainDateOptions): number | null {
  if (typeof content === "string") return readDateText(content, options).time;
  if (!hasDateFields(content) || content.hour === undefined) return null;
  const { hour, minute = 0, second = 0, millisecond = 0 } = content as Record<string, number>;
  return hour! * HOUR + minute * MINUTE + second * SECOND + millisecond;
}

/** What a {@link DateTimeInput}, out of its `Value`, says: an instant, or a day or wall time. */
export function readTimeContent(
  content: unknown,
  options?: PlainDateOptions,
): number | WrittenTime {
  if (typeof content === "string") return readDateText(content, options);
  const instant = ownInstant(content);
  if (instant !== null) return instant;
  if (tagOf(content) === "Temporal.PlainDateTime") return readDateText(String(content), options);
  // Other objects with a time of day may have a zone of their own, as Luxon's do.
  if (hasDateFields(content) && !["hour", "hours", "timeZone"].some((name) => name in content)) {
    return writtenDay(dayOfFields(content));
  }
  const expected = "date text, a Date, epoch milliseconds or { epochMilliseconds }";
  throw fault("INVALID_DATE", expected, content);
}
