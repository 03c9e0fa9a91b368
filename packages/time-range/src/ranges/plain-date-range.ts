import type { Converter } from "@x/value";
import {
  type Comparator,
  DiscreteRange,
  highestFirst,
  lowestFirst,
  parseRange,
  rangeFrom,
  type RangeInput,
  type RangeOptions,
  type RangeType,
  rangeValues,
} from "@x/value/range";
import {
  CALENDAR_UNITS,
  type CalendarUnit,
  startOfNextUnit,
  startOfUnit,
} from "../calendar/calendar-unit.js";
import { FIRST_DAY, LAST_DAY } from "../calendar/epoch-day.js";
import type { PlainDateInput } from "../inputs.js";
import {
  checkChoice,
  checkOptions,
  converterWith,
  PLAIN_DATE_OPTIONS,
  type PlainDateOptions,
  WEEK_OPTIONS,
  type WeekOptions,
} from "../options.js";
import { epochDayOf, PlainDate, plainDateAt } from "../plain-date.js";
import { printInterval } from "../text/iso-interval.js";
import { localDays } from "../text/locale-text.js";
import { DateTimeRange } from "./date-time-range.js";
import { plainDateType } from "./plain-date-type.js";
import { definedEnd, split } from "./split.js";

/** The date nearest to an epoch day. */
export function nearestDate(epochDay: number): PlainDate {
  return plainDateAt(Math.min(Math.max(epochDay, FIRST_DAY), LAST_DAY));
}

function between(first: number, last: number): PlainDateRange {
  return new PlainDateRange(nearestDate(first), nearestDate(last));
}

/**
 * An immutable range of calendar days. Its ends are whatever {@link PlainDate.from} takes, and both
 * belong to it unless `bounds` says otherwise.
 *
 * @example `new PlainDateRange("2024-01-01", "2024-02-01", { bounds: "[)" })` is January, and its
 * `end` is 2024-01-31.
 */
export class PlainDateRange extends DiscreteRange<
  PlainDate,
  PlainDateInput,
  PlainDateOptions,
  string,
  number
> {
  /** The description of the values, through which the collections work. */
  static readonly rangeType: RangeType<PlainDate, PlainDateOptions> = plainDateType;

  /** An open end. */
  static readonly OPEN: null = null;
  /** `(,)`: every day. */
  static readonly BOTH_OPEN: PlainDateRange = new PlainDateRange(null, null);
  /** By rising start and then by rising end, with an open start first and an open end last. */
  static readonly OLDEST_FIRST_COMPARATOR: Comparator<PlainDateRange> = lowestFirst;
  /** By falling end and then by falling start, with an open end first and an open start last. */
  static readonly NEWEST_FIRST_COMPARATOR: Comparator<PlainDateRange> = highestFirst;

  /** The days up to and including `end`. */
  static createWithOpenStart(
    end: PlainDateInput | null,
    options?: RangeOptions & PlainDateOptions,
  ): PlainDateRange {
    return new PlainDateRange(null, end, options);
  }

  /** The days from `start` on. */
  static createWithOpenEnd(
    start: PlainDateInput | null,
    options?: RangeOptions & PlainDateOptions,
  ): PlainDateRange {
    return new PlainDateRange(start, null, options);
  }

  /**
   * The whole day, week, month, quarter or year in which a date lies.
   *
   * @example The `"week"` of Sunday 2024-03-10 is 03-04 to 03-10; with `weekStartsOn: 7` it is
   * 03-10 to 03-16.
   */
  static containing(
    date: PlainDateInput,
    unit: CalendarUnit,
    options?: WeekOptions & PlainDateOptions,
  ): PlainDateRange {
    checkChoice("the unit", unit, CALENDAR_UNITS);
    checkOptions(options, { ...WEEK_OPTIONS, ...PLAIN_DATE_OPTIONS });
    const day = epochDayOf(PlainDate.from(date, { order: options?.order }));
    const first = startOfUnit(day, unit, options?.weekStartsOn);
    return between(first, startOfNextUnit(day, unit, options?.weekStartsOn) - 1);
  }

  /**
   * Reads `[a,b]`, `[a,b)`, `a..b`, a PostgreSQL `daterange`, or an ISO 8601 interval, which
   * includes both ends.
   *
   * @throws `IllegalArgumentException` that quotes the text, if it is no range or an empty one.
   * @example `2024-05-01/2024-05-03` and `2024-05-01/P3D` are the same three days.
   */
  static parse(text: string): PlainDateRange;
  /** The same with options for reading text. */
  static parse(text: string, options?: PlainDateOptions): PlainDateRange;
  static parse(text: string, options?: PlainDateOptions): PlainDateRange {
    return parseRange(PlainDateRange, text, options);
  }

  /** Reads a range, range text, a `Value` or `{ start, end }`, which makes the class a converter. */
  static from(input: RangeInput<PlainDateRange>): PlainDateRange;
  /** The same with options for reading text. */
  static from(input: RangeInput<PlainDateRange>, options?: PlainDateOptions): PlainDateRange;
  static from(input: RangeInput<PlainDateRange>, options?: PlainDateOptions): PlainDateRange {
    return rangeFrom(PlainDateRange, input, options);
  }

  /** A converter that applies the options, which are checked at once. */
  static with(options: PlainDateOptions): Converter<PlainDateRange> {
    return converterWith(PlainDateRange.from, options, PLAIN_DATE_OPTIONS);
  }

  /** The days in rising order, one at a time. Throws if the start is open. */
  values(): IterableIterator<PlainDate> {
    return rangeValues(this);
  }

  /**
   * The range's part of each day, week, month, quarter or year of the calendar, one at a time. With
   * an open end they run to the year 9999.
   *
   * @throws `IllegalArgumentException` at once if the start is open.
   * @example The months of 01-20 to 03-05 are 01-20 to 01-31, February, and 03-01 to 03-05.
   */
  splitBy(unit: CalendarUnit, options?: WeekOptions): IterableIterator<PlainDateRange> {
    checkChoice("the unit", unit, CALENDAR_UNITS);
    checkOptions(options, WEEK_OPTIONS);
    const weekStartsOn = options?.weekStartsOn;
    const first = epochDayOf(definedEnd(this, "start"));
    const last = this.end === null ? LAST_DAY : epochDayOf(this.end);
    return split(first, last, (day) => startOfNextUnit(day, unit, weekStartsOn), between);
  }

  /**
   * Every instant of these days in a zone. A day ends 1 ms before the next begins.
   *
   * @throws `IllegalArgumentException` if the zone is unknown, or skipped the range's only day.
   */
  toDateTimeRange(timeZone: string): DateTimeRange {
    return DateTimeRange.createInZone(this.start, this.end, timeZone);
  }

  /** The ISO 8601 interval, with both ends included: `2024-05-01/2024-05-03` or `2024-05-01/..`. */
  toISOString(): string {
    return printInterval(this.getStartString(), this.getEndString());
  }

  /**
   * The range for people, by `Intl.DateTimeFormat`'s `formatRange`, with `…` for an open end.
   *
   * @throws `IllegalArgumentException` if the locale is missing or not supported, as the host's is
   * never used, or if the options ask for a time.
   */
  override toLocaleString(
    locale?: string | readonly string[],
    options?: Intl.DateTimeFormatOptions,
  ): string {
    const days = [this.start, this.end].map((date) => date && epochDayOf(date));
    return localDays(days, locale, options);
  }
}
