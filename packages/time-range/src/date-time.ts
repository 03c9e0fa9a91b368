import type { Converter } from "@x/value";
import { checkInstant, type DateTimeInput, readContent, readTimeContent } from "./inputs.js";
import { checkOptions, converterWith, DATE_TIME_OPTIONS, type DateTimeOptions } from "./options.js";
import { type PlainDate, plainDateAt } from "./plain-date.js";
import { instantOf } from "./text/written-time.js";
import { findZone } from "./zones/time-zone.js";
import { dayAt } from "./zones/wall-time.js";

const BRAND = Symbol.for("@x/time-range:DateTime");

/**
 * An instant, to the millisecond, in the years 1 to 9999 of UTC. It has no zone, and is frozen. The
 * class is a `Converter`, so `value.as(DateTime)` reads one.
 */
export class DateTime {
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
   * @example `DateTime.from("2024-03-10T02:30", { timeZone: "America/New_York" })`, a time that the
   * clocks skip, is 07:30Z.
   */
  static from(input: DateTimeInput): DateTime;
  /** The same with options for reading text. */
  static from(input: DateTimeInput, options?: DateTimeOptions): DateTime;
  static from(input: DateTimeInput, options?: DateTimeOptions): DateTime {
    // `texts.map(DateTime.from)` passes an index.
    if (typeof options !== "number") checkOptions(options, DATE_TIME_OPTIONS);
    return readContent(input, (content) => {
      if (content instanceof DateTime) return content;
      const said = readTimeContent(content, options?.order);
      if (typeof said === "number") return new DateTime(said);
      return new DateTime(checkInstant(instantOf(said, options, content), content));
    });
  }

  /** A converter that applies the options, which are checked at once. */
  static with(options: DateTimeOptions): Converter<DateTime> {
    return converterWith(DateTime.from, options, DATE_TIME_OPTIONS);
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** A new `Date` for the same instant. */
  toDate(): Date {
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
  compareTo(other: DateTimeInput): number {
    return Math.sign(this.epochMilliseconds - DateTime.from(other).epochMilliseconds);
  }

  /** Whether the other is a `DateTime`, of any copy of this package, for the same instant. */
  equals(other: unknown): boolean {
    return BRAND in Object(other) && this.compareTo(other as DateTime) === 0;
  }

  /** ISO 8601 in UTC, as `Date` writes it: `2024-03-05T09:30:00.000Z`. */
  toString(): string {
    return this.toDate().toISOString();
  }

  /** The same as {@link DateTime.toString}, which {@link DateTime.from} reads back. */
  toJSON(): string {
    return this.toString();
  }
}
