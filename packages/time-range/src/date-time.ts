import {
  callReader,
  inspectAs,
  type SchemaConverter,
  type StandardSchema,
  standardSchema,
} from "@x/value";
import { FIRST_INSTANT, LAST_INSTANT } from "./calendar/epoch-day.js";
import { checkInstant } from "./calendar/limits.js";
import { type DurationInput, readDuration } from "./durations/duration.js";
import { moveInZone, type Span, times } from "./durations/span.js";
import { type DateTimeInput, readContent, readTimeContent } from "./inputs.js";
import {
  checkOptions,
  converterWith,
  refuseOptions,
  DATE_TIME_OPTIONS,
  type DateTimeOptions,
  ZONE_OPTIONS,
  type ZoneOptions,
} from "./options.js";
import { type PlainDate, plainDateAt } from "./plain-date.js";
import { localInstants } from "./text/locale-text.js";
import { printTimestamp, type ToPostgresOptions, zoneToWriteIn } from "./text/postgres-text.js";
import { instantOf } from "./text/written-time.js";
import { findZone } from "./zones/time-zone.js";
import { dayAt } from "./zones/wall-time.js";

const BRAND = Symbol.for("@x/time-range:DateTime");

/** Whether the input is a `DateTime` of any copy of this package. */
export function isDateTime(input: unknown): input is DateTime {
  return BRAND in Object(input);
}

/** Null beyond the years 1 to 9999. */
export function dateTimeOrNull(instant: number): DateTime | null {
  return instant >= FIRST_INSTANT && instant <= LAST_INSTANT ? DateTime.at(instant) : null;
}

function dateTimeOf(content: unknown, options?: DateTimeOptions): DateTime {
  if (content instanceof DateTime) return content;
  const said = readTimeContent(content, options);
  if (typeof said === "number") return DateTime.at(said);
  return DateTime.at(checkInstant(instantOf(said, options, content), content));
}

function readDateTime(input: DateTimeInput, options?: DateTimeOptions): DateTime {
  checkOptions(options, DATE_TIME_OPTIONS);
  if (typeof input === "string") return dateTimeOf(input, options);
  return readContent(input, (content) => dateTimeOf(content, options));
}

function moved({ epochMilliseconds }: DateTime, span: Span, options?: ZoneOptions): DateTime {
  checkOptions(options, ZONE_OPTIONS);
  const instant = moveInZone(options, span)(epochMilliseconds, span);
  return DateTime.at(checkInstant(instant, instant));
}

/**
 * An instant, to the millisecond, in the years 1 to 9999 of UTC. It has no zone, and is frozen. The
 * class is a `Converter`, so `value.as(DateTime)` reads one.
 */
export class DateTime {
  static {
    inspectAs(this, (time) => `DateTime ${time.toString()}`);
  }

  /** Makes the class a Standard Schema. */
  static readonly "~standard": StandardSchema<DateTimeInput, DateTime> =
    standardSchema(readDateTime);

  /** Whole milliseconds since 1970-01-01T00:00Z. */
  readonly epochMilliseconds: number;

  private constructor(epochMilliseconds: number) {
    this.epochMilliseconds = epochMilliseconds;
    Object.freeze(this);
  }

  /** @internal The instant of an integer that is known to be in range. */
  static at(epochMilliseconds: number): DateTime {
    return new DateTime(epochMilliseconds);
  }

  /** The current instant. */
  static now(): DateTime {
    return new DateTime(Date.now());
  }

  /**
   * Reads date text, a `Value`, a `Date`, epoch milliseconds, or an object with
   * `epochMilliseconds`. Digits finer than a millisecond are cut. Text with no offset, a
   * {@link PlainDate} and a `Temporal.PlainDateTime` need `timeZone`; an offset in the text wins
   * over it. A date alone stands for its first instant.
   *
   * @throws {@link DateTimeException} if the input names no single instant.
   * @example
   * `DateTime.from("2024-03-10T02:30", { timeZone: "America/New_York" })`, a time that the
   * clocks skip, is 07:30Z.
   */
  static from(input: DateTimeInput): DateTime;
  /** The same with options for reading text. */
  static from(input: DateTimeInput, options?: DateTimeOptions): DateTime;
  static from(input: DateTimeInput, options?: DateTimeOptions): DateTime {
    return callReader(readDateTime, input, options);
  }

  /** A converter that applies the options, which are checked at once. */
  static with(options: DateTimeOptions): SchemaConverter<DateTimeInput, DateTime> {
    return converterWith(readDateTime, options, DATE_TIME_OPTIONS);
  }

  /** -1 if `a` is before `b`, 0 if it is the same instant, and 1 if it is after. It suits `sort`. */
  static compare(a: DateTimeInput, b: DateTimeInput, options?: DateTimeOptions): number {
    return DateTime.from(a, options).compareTo(b, options);
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /**
   * Adds a duration by Temporal's rules: years, months, weeks and days on the calendar of
   * `timeZone`, keeping the time on its clocks, and then the smaller units as time that elapses.
   *
   * @throws {@link DateTimeException} if days or larger units have no `timeZone`, or the result is
   * outside the years 1 to 9999.
   * @example
   * In Berlin, noon of 2024-03-30 plus `{ days: 1 }` is noon, and plus `{ hours: 24 }` 13:00.
   */
  plus(duration: DurationInput, options?: ZoneOptions): DateTime {
    return moved(this, readDuration(duration), options);
  }

  /** {@link DateTime.plus} with every unit negated. */
  minus(duration: DurationInput, options?: ZoneOptions): DateTime {
    return moved(this, times(readDuration(duration), -1), options);
  }

  /** A new `Date` for the same instant. */
  toDate(): Date;
  toDate(...others: []): Date {
    refuseOptions("toDate", others);
    return new Date(this.epochMilliseconds);
  }

  /**
   * The day that a zone's calendars show at this instant.
   *
   * @throws {@link DateTimeException} if the zone is missing or unknown, or the day is outside the
   * years 1 to 9999.
   */
  toPlainDate(timeZone: string): PlainDate {
    return plainDateAt(dayAt(this.epochMilliseconds, findZone(timeZone)));
  }

  /** -1 if this instant is before the other, 0 if it is the same, and 1 if it is after. */
  compareTo(other: DateTimeInput, options?: DateTimeOptions): number {
    return Math.sign(this.epochMilliseconds - DateTime.from(other, options).epochMilliseconds);
  }

  /** Whether the other is a `DateTime`, of any copy of this package, for the same instant. */
  equals(other: unknown): boolean {
    return isDateTime(other) && this.compareTo(other) === 0;
  }

  /** ISO 8601 in UTC, as `Date` writes it: `2024-03-05T09:30:00.000Z`. */
  toString(): string;
  toString(...others: []): string {
    refuseOptions("toString", others);
    return this.toDate().toISOString();
  }

  /** The same as {@link DateTime.toString}. For a zone's clocks there is {@link formatDate}. */
  toISOString(): string;
  toISOString(...others: []): string {
    refuseOptions("toISOString", others);
    return this.toString();
  }

  /**
   * The instant for people, by `Intl.DateTimeFormat`. With no arguments it is the ISO text, as the
   * host's locale and zone are never used.
   *
   * @throws `IllegalArgumentException` if the locale is not supported or `timeZone` is missing.
   * @example
   * With `"en-GB", { timeZone: "Europe/Berlin", timeStyle: "short" }`, 09:30Z in March is `10:30`.
   */
  toLocaleString(
    locale?: string | readonly string[],
    options?: Intl.DateTimeFormatOptions,
  ): string {
    if (locale === undefined && options === undefined) return this.toString();
    return localInstants([this.epochMilliseconds], locale, options);
  }

  /**
   * A PostgreSQL `timestamptz` literal. node-postgres calls this for an instant that is a query
   * parameter.
   *
   * @throws {@link DateTimeException} if the clocks of `timeZone` show this time for the second time.
   */
  toPostgres(options?: ToPostgresOptions): string {
    return printTimestamp(this.epochMilliseconds, zoneToWriteIn(options));
  }

  /** The epoch milliseconds, so that `+end - +start` is a number of milliseconds. */
  valueOf(): number {
    return this.epochMilliseconds;
  }

  /** As a `Date` does, it stays text after a `+` between two operands. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.epochMilliseconds : this.toString();
  }

  /** The same as {@link DateTime.toString}, which {@link DateTime.from} reads back. */
  toJSON(): string {
    return this.toString();
  }
}
