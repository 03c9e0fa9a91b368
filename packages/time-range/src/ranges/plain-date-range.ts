import { type SchemaConverter, type StandardSchema, standardSchema } from "@x/value";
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
  type ValuesOptions,
} from "@x/value/range";
import {
  CALENDAR_UNITS,
  type CalendarUnit,
  startOfNextUnit,
  startOfUnit,
} from "../calendar/calendar-unit.js";
import { FIRST_DAY, LAST_DAY } from "../calendar/epoch-day.js";
import {
  checkForwards,
  type DateDuration,
  type DateDurationInput,
  type DurationText,
  isUnitName,
  readDateDuration,
} from "../durations/duration.js";
import { moveDay, times } from "../durations/span.js";
import type { PlainDateInput } from "../inputs.js";
import {
  checkChoice,
  checkOptions,
  converterWith,
  refuseOptions,
  PLAIN_DATE_OPTIONS,
  type PlainDateOptions,
  WEEK_OPTIONS,
  type WeekOptions,
} from "../options.js";
import { dateReached, epochDayOf, PlainDate, plainDateAt, plainDateOrNull } from "../plain-date.js";
import { printInterval } from "../text/iso-interval.js";
import { localDays } from "../text/locale-text.js";
import { DateTimeRange } from "./date-time-range.js";
import { plainDateType } from "./plain-date-type.js";
import { SHIFT_OPTIONS, type ShiftOptions } from "./range-options.js";
import { planSlots, SLOT_OPTIONS, type SlotOptions, slots } from "./slots.js";
import { definedEnd, split, withEnds } from "./split.js";

/** The date nearest to an epoch day. */
export function nearestDate(epochDay: number): PlainDate {
  return plainDateAt(Math.min(Math.max(epochDay, FIRST_DAY), LAST_DAY));
}

function between<R extends PlainDateRange>(like: R, first: number | null, last: number | null): R {
  const end = (day: number | null): PlainDate | null => (day === null ? null : dateReached(day));
  return withEnds(like, end(first), end(last));
}

function extentOf(range: PlainDateRange): [first: number, last: number] {
  return [epochDayOf(definedEnd(range, "start")), range.end ? epochDayOf(range.end) : LAST_DAY];
}

/**
 * An immutable range of calendar days. Its ends are whatever {@link PlainDate.from} takes, and both
 * belong to it unless `bounds` says otherwise.
 *
 * @example
 * `new PlainDateRange("2024-01-01", "2024-02-01", { bounds: "[)" })` is January, and its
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

  /** Makes the class a Standard Schema. */
  static readonly "~standard": StandardSchema<RangeInput<PlainDateRange>, PlainDateRange> =
    standardSchema((input) => PlainDateRange.from(input));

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
   * @example
   * The `"week"` of Sunday 2024-03-10 is 03-04 to 03-10; with `weekStartsOn: 7` it is
   * 03-10 to 03-16.
   */
  static containing(
    date: PlainDateInput,
    unit: CalendarUnit,
    options?: WeekOptions & PlainDateOptions,
  ): PlainDateRange {
    checkChoice("the unit", unit, CALENDAR_UNITS);
    checkOptions(options, { ...WEEK_OPTIONS, ...PLAIN_DATE_OPTIONS });
    const { weekStartsOn, ...reading } = options ?? {};
    const day = epochDayOf(PlainDate.from(date, reading));
    const first = startOfUnit(day, unit, weekStartsOn);
    const last = startOfNextUnit(day, unit, weekStartsOn) - 1;
    return new PlainDateRange(nearestDate(first), nearestDate(last));
  }

  /**
   * Reads `[a,b]`, `[a,b)`, `a..b`, a PostgreSQL `daterange`, or an ISO 8601 interval, which
   * includes both ends.
   *
   * @throws `IllegalArgumentException` that quotes the text, if it is no range or an empty one.
   * @example
   * `2024-05-01/2024-05-03` and `2024-05-01/P3D` are the same three days.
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
  static with(
    options: PlainDateOptions,
  ): SchemaConverter<RangeInput<PlainDateRange>, PlainDateRange> {
    return converterWith(PlainDateRange.from, options, PLAIN_DATE_OPTIONS);
  }

  /**
   * The days in rising order, one at a time. Each `step` is counted from the start, and `reverse`
   * gives the same days in falling order.
   *
   * @throws `IllegalArgumentException` at once if the end at which they would begin is open.
   * @example
   * From 01-31 with `{ step: { months: 1 } }` come 02-29 and 03-31.
   */
  values(options?: ValuesOptions<DateDurationInput>): IterableIterator<PlainDate> {
    return rangeValues(this, options, (step) => {
      const span = checkForwards("step", readDateDuration(step), step);
      return (origin, count) => plainDateOrNull(moveDay(epochDayOf(origin), times(span, count)));
    });
  }

  /**
   * The range with its start and its exclusive end moved as by {@link PlainDate.plus}, so that
   * adjacent ranges stay adjacent. If both land on a shorter month's last day, it is that day.
   *
   * @example
   * February shifted by `{ months: 1 }` is all of March, or with `keep: "size"` its
   * first 28 or 29 days.
   */
  shift(duration: DateDurationInput): this;
  /** The same with options. */
  shift(duration: DateDurationInput, options?: ShiftOptions): this;
  shift(duration: DateDurationInput, given?: ShiftOptions): this {
    // A number is the index that `Array.map` passes.
    const options = typeof given === "number" ? undefined : given;
    checkOptions(options, SHIFT_OPTIONS);
    const span = readDateDuration(duration);
    const first = this.start && moveDay(epochDayOf(this.start), span);
    const size = options?.keep === "size" ? this.size() : null;
    if (first !== null && size !== null) return between(this, first, first + size - 1);
    const last = this.end && moveDay(epochDayOf(this.end) + 1, span) - 1;
    return between(this, first, first === null || last === null ? last : Math.max(first, last));
  }

  /**
   * The range with more days before and after it. `after` is `before` unless given, `{}` adds
   * nothing, and a negative duration takes days off. An open end stays open.
   *
   * @throws `IllegalArgumentException` if no day is left.
   */
  pad(before: DateDurationInput, after?: DateDurationInput): this;
  pad(before: DateDurationInput, after = before, ...others: []): this {
    refuseOptions("pad", others);
    const back = times(readDateDuration(before), -1);
    const on = readDateDuration(after);
    const first = this.start && moveDay(epochDayOf(this.start), back);
    return between(this, first, this.end && moveDay(epochDayOf(this.end) + 1, on) - 1);
  }

  /**
   * The range in pieces of one duration, one at a time. Every boundary is counted from the start.
   *
   * @throws `IllegalArgumentException` at once if the start is open or a duration is not above zero.
   * @example
   * From 01-31, `{ months: 1 }` gives 01-31 to 02-28, and then 02-29 to 03-30.
   */
  splitBy(
    duration: DateDuration | DurationText,
    options?: SlotOptions<DateDurationInput>,
  ): IterableIterator<PlainDateRange>;
  /**
   * The range's part of each day, week, month, quarter or year of the calendar, one at a time. With
   * an open end they run to the year 9999.
   *
   * @throws `IllegalArgumentException` at once if the start is open.
   * @example
   * The months of 01-20 to 03-05 are 01-20 to 01-31, February, and 03-01 to 03-05.
   */
  splitBy(unit: CalendarUnit, options?: WeekOptions): IterableIterator<PlainDateRange>;
  splitBy(
    by: DateDurationInput,
    options?: SlotOptions<DateDurationInput> & WeekOptions,
  ): IterableIterator<PlainDateRange> {
    const create = (first: number, last: number): PlainDateRange => between(this, first, last);
    if (!isUnitName(by)) {
      checkOptions(options, SLOT_OPTIONS);
      return slots(...extentOf(this), planSlots(by, options, readDateDuration), moveDay, create);
    }
    checkChoice("the unit", by, CALENDAR_UNITS);
    checkOptions(options, WEEK_OPTIONS);
    const weekStartsOn = options?.weekStartsOn;
    const next = (day: number): number => startOfNextUnit(day, by as CalendarUnit, weekStartsOn);
    return split(...extentOf(this), next, create);
  }

  /**
   * Every instant of these days in a zone. A day ends 1 ms before the next begins.
   *
   * @throws `IllegalArgumentException` if the zone is unknown, or skipped the range's only day.
   */
  toDateTimeRange(timeZone: string): DateTimeRange;
  toDateTimeRange(timeZone: string, ...others: []): DateTimeRange {
    refuseOptions("toDateTimeRange", others);
    return DateTimeRange.createInZone(this.start, this.end, timeZone);
  }

  /** The ISO 8601 interval, with both ends included: `2024-05-01/2024-05-03` or `2024-05-01/..`. */
  toISOString(): string;
  toISOString(...others: []): string {
    refuseOptions("toISOString", others);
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
