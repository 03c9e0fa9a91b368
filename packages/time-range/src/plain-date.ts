import type { Converter } from "@x/value";
import {
  addMonths,
  isRealDay,
  printFields,
  toEpochDay,
  toFields,
  weekdayOf,
} from "./calendar/epoch-day.js";
import { fault } from "./date-time-exception.js";
import {
  checkDay,
  checkFields,
  type PlainDateInput,
  type PlainDateLike,
  readContent,
  readDayInput,
} from "./inputs.js";
import {
  checkOptions,
  converterWith,
  misuse,
  PLAIN_DATE_OPTIONS,
  type PlainDateOptions,
} from "./options.js";
import { findZone } from "./zones/time-zone.js";
import { dayAt } from "./zones/wall-time.js";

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

const DATE_UNITS = ["years", "months", "weeks", "days"] as const;
/** A `Temporal.Duration` has these as getters, which a check of its keys does not see. */
const TIME_UNITS = ["hours", "minutes", "seconds", "milliseconds", "microseconds", "nanoseconds"];
/** Beyond any two dates' distance, and small enough that sums stay exact. */
const MOST_UNITS = 1e9;

const BRAND = Symbol.for("@x/time-range:PlainDate");

function checkDuration(duration: DateDuration): void {
  if (typeof duration !== "object" || duration === null) {
    throw misuse("{ years, months, weeks, days }", duration);
  }
  const other =
    Object.keys(duration).find((key) => !(DATE_UNITS as readonly string[]).includes(key)) ??
    TIME_UNITS.find((unit) => (duration as Record<string, unknown>)[unit]);
  if (other !== undefined) throw misuse("only years, months, weeks and days", other);
  for (const unit of DATE_UNITS) {
    const { [unit]: count = 0 } = duration;
    if (!Number.isInteger(count)) throw misuse(`${unit} to be an integer`, count);
    if (Math.abs(count) > MOST_UNITS) {
      throw fault("DATE_OUT_OF_RANGE", `${unit} that lead to the years 1 to 9999`, count);
    }
  }
}

export function epochDayOf({ year, month, day }: PlainDateLike): number {
  return toEpochDay(year, month, day);
}

export function plainDateAt(epochDay: number): PlainDate {
  const { year, month, day } = toFields(epochDay);
  return PlainDate.of(year, month, day);
}

/**
 * A day of the proleptic Gregorian calendar, in the years 1 to 9999. It has no time and no zone,
 * and is frozen. The class is a `Converter`, so `value.as(PlainDate)` reads one.
 */
export class PlainDate {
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
   * @example `PlainDate.from("2024-03-05T23:30-08:00")` is 2024-03-05.
   */
  static from(input: PlainDateInput): PlainDate;
  /** The same with options for reading text. */
  static from(input: PlainDateInput, options?: PlainDateOptions): PlainDate;
  static from(input: PlainDateInput, options?: PlainDateOptions): PlainDate {
    // `texts.map(PlainDate.from)` passes an index.
    if (typeof options !== "number") checkOptions(options, PLAIN_DATE_OPTIONS);
    return readContent(input, (content) => {
      if (content instanceof PlainDate) return content;
      return plainDateAt(checkDay(readDayInput(content, options?.order), content));
    });
  }

  /** A converter that applies the options, which are checked at once. */
  static with(options: PlainDateOptions): Converter<PlainDate> {
    return converterWith(PlainDate.from, options, PLAIN_DATE_OPTIONS);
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
  daysUntil(other: PlainDateInput): number {
    return epochDayOf(PlainDate.from(other)) - epochDayOf(this);
  }

  /**
   * Adds years and months, keeping the day within the month reached, and then weeks and days.
   *
   * @throws {@link DateTimeException} if the result is outside the years 1 to 9999.
   * @example 2024-01-31 plus `{ months: 1 }` is 2024-02-29.
   */
  plus(duration: DateDuration): PlainDate {
    checkDuration(duration);
    const { years = 0, months = 0, weeks = 0, days = 0 } = duration;
    return plainDateAt(addMonths(epochDayOf(this), years * 12 + months) + weeks * 7 + days);
  }

  /** -1 if this day is before the other, 0 if it is the same, and 1 if it is after. */
  compareTo(other: PlainDateInput): number {
    return Math.sign(0 - this.daysUntil(other));
  }

  /** Whether the other is a `PlainDate`, of any copy of this package, for the same day. */
  equals(other: unknown): boolean {
    return BRAND in Object(other) && this.daysUntil(other as PlainDate) === 0;
  }

  /** ISO 8601, such as `2024-03-05`. */
  toString(): string {
    return printFields(this);
  }

  /** The same as {@link PlainDate.toString}, which {@link PlainDate.from} reads back. */
  toJSON(): string {
    return this.toString();
  }
}
