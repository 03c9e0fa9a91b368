import {
  callReader,
  inspectAs,
  type SchemaConverter,
  type StandardSchema,
  standardSchema,
} from "@x/value";
import {
  FIRST_DAY,
  LAST_DAY,
  isRealDay,
  printFields,
  toEpochDay,
  toFields,
  weekdayOf,
} from "./calendar/epoch-day.js";
import { checkDay } from "./calendar/limits.js";
import { type DateDurationInput, readDateDuration } from "./durations/duration.js";
import { moveDay, times } from "./durations/span.js";
import {
  checkFields,
  type PlainDateInput,
  type PlainDateLike,
  readContent,
  readDayInput,
} from "./inputs.js";
import {
  checkOptions,
  converterWith,
  refuseOptions,
  PLAIN_DATE_OPTIONS,
  type PlainDateOptions,
} from "./options.js";
import { localDays } from "./text/locale-text.js";
import { findZone } from "./zones/time-zone.js";
import { dayAt } from "./zones/wall-time.js";

const BRAND = Symbol.for("@x/time-range:PlainDate");

export function epochDayOf({ year, month, day }: PlainDateLike): number {
  return toEpochDay(year, month, day);
}

export function plainDateAt(epochDay: number): PlainDate {
  const { year, month, day } = toFields(epochDay);
  return PlainDate.of(year, month, day);
}

/** Null beyond the years 1 to 9999. */
export function plainDateOrNull(epochDay: number): PlainDate | null {
  return epochDay >= FIRST_DAY && epochDay <= LAST_DAY ? plainDateAt(epochDay) : null;
}

/** The result of arithmetic, which may have left the years 1 to 9999. */
export function dateReached(epochDay: number): PlainDate {
  const date = plainDateOrNull(epochDay);
  return date ?? plainDateAt(checkDay(epochDay, printFields(toFields(epochDay))));
}

function readPlainDate(input: PlainDateInput, options?: PlainDateOptions): PlainDate {
  checkOptions(options, PLAIN_DATE_OPTIONS);
  return readContent(input, (content) => {
    if (content instanceof PlainDate) return content;
    return plainDateAt(checkDay(readDayInput(content, options), content));
  });
}

/**
 * A day of the proleptic Gregorian calendar, in the years 1 to 9999. It has no time and no zone,
 * and is frozen. The class is a `Converter`, so `value.as(PlainDate)` reads one.
 */
export class PlainDate {
  static {
    inspectAs(this, (date) => `PlainDate ${date.toString()}`);
  }

  /** Makes the class a Standard Schema. */
  static readonly "~standard": StandardSchema<PlainDateInput, PlainDate> =
    standardSchema(readPlainDate);

  /** From 1 to 9999. */
  readonly year: number;
  /** From 1 for January to 12. */
  readonly month: number;
  /** The day of the month, from 1. */
  readonly day: number;

  private constructor(year: number, month: number, day: number) {
    const areIntegers = Number.isInteger(year) && Number.isInteger(month) && Number.isInteger(day);
    if (!areIntegers || year < 1 || year > 9999 || !isRealDay(year, month, day)) {
      checkFields(year, month, day);
    }
    this.year = year;
    this.month = month;
    this.day = day;
    Object.freeze(this);
  }

  /**
   * The day with these fields, January being month 1.
   *
   * @throws {@link DateTimeException} if there is no such day, as for 2023, 2, 29.
   */
  static of(year: number, month: number, day: number): PlainDate {
    return new PlainDate(year, month, day);
  }

  /** The current day in a zone, such as `"Europe/Berlin"`, or `"local"` for the host's. */
  static today(timeZone: string): PlainDate {
    return plainDateAt(dayAt(Date.now(), findZone(timeZone)));
  }

  /**
   * Reads date text, a `Value`, or an object with `year`, `month` and `day`. Where the input also
   * has a time or an offset, the day is taken as written.
   *
   * @throws {@link DateTimeException} for a day that does not exist, for text with two readings,
   * and for a `Date` or another bare instant, whose day depends on a zone.
   * @example
   * `PlainDate.from("2024-03-05T23:30-08:00")` is 2024-03-05.
   */
  static from(input: PlainDateInput): PlainDate;
  /** The same with options for reading text. */
  static from(input: PlainDateInput, options?: PlainDateOptions): PlainDate;
  static from(input: PlainDateInput, options?: PlainDateOptions): PlainDate {
    return callReader(readPlainDate, input, options);
  }

  /** A converter that applies the options, which are checked at once. */
  static with(options: PlainDateOptions): SchemaConverter<PlainDateInput, PlainDate> {
    return converterWith(readPlainDate, options, PLAIN_DATE_OPTIONS);
  }

  /** -1 if `a` is before `b`, 0 if it is the same day, and 1 if it is after. It suits `sort`. */
  static compare(a: PlainDateInput, b: PlainDateInput, options?: PlainDateOptions): number {
    return PlainDate.from(a, options).compareTo(b, options);
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** From 1 for Monday to 7 for Sunday. */
  get dayOfWeek(): number {
    return weekdayOf(epochDayOf(this));
  }

  /** The number of days to another date: 1 for the next day, and negative for an earlier one. */
  daysUntil(other: PlainDateInput, options?: PlainDateOptions): number {
    return epochDayOf(PlainDate.from(other, options)) - epochDayOf(this);
  }

  /**
   * Adds years and months, keeping the day within the month reached, and then weeks and days.
   *
   * @throws {@link DateTimeException} if the result is outside the years 1 to 9999.
   * @example
   * 2024-01-31 plus `{ months: 1 }` is 2024-02-29.
   */
  plus(duration: DateDurationInput): PlainDate;
  plus(duration: DateDurationInput, ...others: []): PlainDate {
    refuseOptions("plus", others);
    return dateReached(moveDay(epochDayOf(this), readDateDuration(duration)));
  }

  /**
   * {@link PlainDate.plus} with every unit negated.
   *
   * @example
   * 2024-03-31 minus `"P1M"` is 2024-02-29.
   */
  minus(duration: DateDurationInput): PlainDate;
  minus(duration: DateDurationInput, ...others: []): PlainDate {
    refuseOptions("minus", others);
    return dateReached(moveDay(epochDayOf(this), times(readDateDuration(duration), -1)));
  }

  /** -1 if this day is before the other, 0 if it is the same, and 1 if it is after. */
  compareTo(other: PlainDateInput, options?: PlainDateOptions): number {
    return Math.sign(0 - this.daysUntil(other, options));
  }

  /** Whether the other is a `PlainDate`, of any copy of this package, for the same day. */
  equals(other: unknown): boolean {
    return BRAND in Object(other) && this.daysUntil(other as PlainDate) === 0;
  }

  /** ISO 8601, such as `2024-03-05`. */
  toString(): string;
  toString(...others: []): string {
    refuseOptions("toString", others);
    return printFields(this);
  }

  /**
   * The day for people, by `Intl.DateTimeFormat`. With no arguments it is the ISO text, as the
   * host's locale is never used.
   *
   * @throws `IllegalArgumentException` if the locale is not supported, or the options ask for a time.
   * @example
   * With `"en-GB", { dateStyle: "long" }`, `5 March 2024`.
   */
  toLocaleString(
    locale?: string | readonly string[],
    options?: Intl.DateTimeFormatOptions,
  ): string {
    if (locale === undefined && options === undefined) return this.toString();
    return localDays([epochDayOf(this)], locale, options);
  }

  /** A PostgreSQL `date` literal. node-postgres calls this for a date that is a query parameter. */
  toPostgres(): string {
    return this.toString();
  }

  /** The same as {@link PlainDate.toString}, which {@link PlainDate.from} reads back. */
  toJSON(): string {
    return this.toString();
  }
}
