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
} from "@x/value/range";
import type { CalendarUnit } from "../calendar/calendar-unit.js";
import type { DateTime } from "../date-time.js";
import {
  type Duration,
  type DurationInput,
  type DurationText,
  EXACT_UNITS,
  isUnitName,
} from "../durations/duration.js";
import type { DateTimeInput } from "../inputs.js";
import {
  checkChoice,
  checkIsObject,
  converterWith,
  refuseOptions,
  DATE_TIME_OPTIONS,
  type DateTimeOptions,
  misuse,
  type ZoneOptions,
} from "../options.js";
import { printInterval } from "../text/iso-interval.js";
import { localInstants } from "../text/locale-text.js";
import { printTimestamp, type ToPostgresOptions, zoneToWriteIn } from "../text/postgres-text.js";
import { findZone } from "../zones/time-zone.js";
import { dayAt } from "../zones/wall-time.js";
import { dateTimeType } from "./date-time-type.js";
import {
  instantsByDuration,
  instantsByUnit,
  instantValues,
  padInstants,
  shiftInstants,
} from "./instant-steps.js";
import { nearestDate, PlainDateRange } from "./plain-date-range.js";
import type {
  CreateInZoneOptions,
  DateTimeSlotOptions,
  DateTimeValuesOptions,
  ShiftOptions,
  SplitOptions,
} from "./range-options.js";
import { definedEnd } from "./split.js";

/** The millisecond after the range, which notations that leave the end out write. */
function after({ end }: DateTimeRange): Date | null {
  return end && new Date(end.epochMilliseconds + 1);
}

/**
 * An immutable range of instants, to the millisecond. Its ends are whatever {@link DateTime.from}
 * takes, and both belong to it unless `bounds` says otherwise. A date with no time is that day's
 * first instant as the start and its last as the end; as an exclusive end it leaves the whole day
 * out. `size()` counts milliseconds.
 *
 * @example
 * `new DateTimeRange("2024-05-01T09:00Z", "2024-05-01T10:00Z", { bounds: "[)" })` ends at
 * 09:59:59.999Z.
 */
export class DateTimeRange extends DiscreteRange<
  DateTime,
  DateTimeInput,
  DateTimeOptions,
  string,
  number
> {
  /** The description of the values, through which the collections work. */
  static readonly rangeType: RangeType<DateTime, DateTimeOptions> = dateTimeType;

  /** Makes the class a Standard Schema. */
  static readonly "~standard": StandardSchema<RangeInput<DateTimeRange>, DateTimeRange> =
    standardSchema((input) => DateTimeRange.from(input));

  /** An open end. */
  static readonly OPEN: null = null;
  /** `(,)`: every instant. */
  static readonly BOTH_OPEN: DateTimeRange = new DateTimeRange(null, null);
  /** By rising start and then by rising end, with an open start first and an open end last. */
  static readonly OLDEST_FIRST_COMPARATOR: Comparator<DateTimeRange> = lowestFirst;
  /** By falling end and then by falling start, with an open end first and an open start last. */
  static readonly NEWEST_FIRST_COMPARATOR: Comparator<DateTimeRange> = highestFirst;

  /** The instants up to and including `end`. */
  static createWithOpenStart(
    end: DateTimeInput | null,
    options?: RangeOptions & DateTimeOptions,
  ): DateTimeRange {
    return new DateTimeRange(null, end, options);
  }

  /** The instants from `start` on. */
  static createWithOpenEnd(
    start: DateTimeInput | null,
    options?: RangeOptions & DateTimeOptions,
  ): DateTimeRange {
    return new DateTimeRange(start, null, options);
  }

  /**
   * {@link DateTimeRange.createInZone} in UTC.
   *
   * @example
   * `createUTC("2024-01-01", "2024-01-31")` holds all of January.
   */
  static createUTC(
    start: DateTimeInput | null,
    end: DateTimeInput | null,
    options?: CreateInZoneOptions,
  ): DateTimeRange {
    return DateTimeRange.createInZone(start, end, "UTC", options);
  }

  /** {@link DateTimeRange.createInZone} in the host's zone. */
  static createLocal(
    start: DateTimeInput | null,
    end: DateTimeInput | null,
    options?: CreateInZoneOptions,
  ): DateTimeRange {
    return DateTimeRange.createInZone(start, end, "local", options);
  }

  /**
   * The range between two dates or wall times of a zone. An offset in the text wins over the zone.
   *
   * @throws {@link DateTimeException} if an end cannot be read or the zone is unknown, and
   * `IllegalArgumentException` if the start is after the end.
   * @example
   * From `"2024-11-03"` to `"2024-11-03"` in `"America/New_York"` there are 25 hours.
   */
  static createInZone(
    start: DateTimeInput | null,
    end: DateTimeInput | null,
    timeZone: string,
    options: CreateInZoneOptions = {},
  ): DateTimeRange {
    findZone(timeZone);
    checkIsObject(options);
    const { timeZone: second = timeZone } = options as DateTimeOptions;
    if (second !== timeZone) throw misuse(`no other zone than "${timeZone}"`, second);
    return new DateTimeRange(start, end, { ...options, timeZone });
  }

  /**
   * Reads `[a,b]`, `[a,b)`, `a..b`, a PostgreSQL `tstzrange`, or an ISO 8601 interval, which leaves
   * out an end that has a time.
   *
   * @throws `IllegalArgumentException` that quotes the text, if it is no range or an empty one.
   * @example
   * `2024-05-01T09:00Z/PT1H` ends at 09:59:59.999Z.
   */
  static parse(text: string): DateTimeRange;
  /** The same with options for reading text. */
  static parse(text: string, options?: DateTimeOptions): DateTimeRange;
  static parse(text: string, options?: DateTimeOptions): DateTimeRange {
    return parseRange(DateTimeRange, text, options);
  }

  /** Reads a range, range text, a `Value` or `{ start, end }`, which makes the class a converter. */
  static from(input: RangeInput<DateTimeRange>): DateTimeRange;
  /** The same with options for reading text. */
  static from(input: RangeInput<DateTimeRange>, options?: DateTimeOptions): DateTimeRange;
  static from(input: RangeInput<DateTimeRange>, options?: DateTimeOptions): DateTimeRange {
    return rangeFrom(DateTimeRange, input, options);
  }

  /** A converter that applies the options, which are checked at once. */
  static with(options: DateTimeOptions): SchemaConverter<RangeInput<DateTimeRange>, DateTimeRange> {
    return converterWith(DateTimeRange.from, options, DATE_TIME_OPTIONS);
  }

  /** The time that elapses in the range, or null if an end is open: 1.5 `"hours"` for 90 minutes. */
  sizeIn(unit: "hours" | "minutes" | "seconds" | "milliseconds"): number | null {
    checkChoice("the unit", unit, Object.keys(EXACT_UNITS));
    const size = this.size();
    return size === null ? null : size / EXACT_UNITS[unit];
  }

  /**
   * The range with its start and its exclusive end moved as by {@link DateTime.plus}, so that
   * adjacent ranges stay adjacent, and the size changes where the clocks do. With `keep: "size"`,
   * or if nothing would be left, the range keeps its size from the new start.
   *
   * @example
   * 09:00 to 10:00 shifted by `{ weeks: 1 }` in a zone is 09:00 to 10:00 on its clocks.
   */
  shift(duration: DurationInput, options?: ZoneOptions & ShiftOptions): this {
    return shiftInstants(this, duration, options);
  }

  /**
   * The range with more time before and after it. `after` is `before` unless given, `{}` adds
   * nothing, and a negative duration takes time off. An open end stays open.
   *
   * @throws `IllegalArgumentException` if no instant is left.
   */
  pad(before: DurationInput, after: DurationInput = before, options?: ZoneOptions): this {
    return padInstants(this, before, after, options);
  }

  /**
   * The start and each `step` after it that lies in the range, one at a time. Steps are counted from
   * the start, and `reverse` gives the same instants in falling order.
   *
   * @throws `IllegalArgumentException` at once if the end at which they would begin is open.
   */
  values(options: DateTimeValuesOptions): IterableIterator<DateTime> {
    return instantValues(this, options);
  }

  /**
   * The range in pieces of one duration, one at a time. Every boundary is counted from the start.
   *
   * @throws `IllegalArgumentException` at once if the start is open, a duration is not above zero,
   * or days or larger units have no `timeZone`.
   * @example
   * From 09:00 to 10:30, `{ hours: 1 }` with `{ step: { minutes: 15 }, partial: "drop" }`
   * gives the hours from 09:00, 09:15 and 09:30.
   */
  splitBy(
    duration: Duration | DurationText,
    options?: DateTimeSlotOptions,
  ): IterableIterator<DateTimeRange>;
  /**
   * The range's part of each hour, day, week, month, quarter or year of a zone's calendar, one at a
   * time. An hour also ends where the clocks are changed. With an open end the pieces run to the
   * year 9999.
   *
   * @throws `IllegalArgumentException` at once if the start is open or the zone is missing.
   * @example
   * 2024-11-03 in New York has 25 hours.
   */
  splitBy(unit: "hour" | CalendarUnit, options: SplitOptions): IterableIterator<DateTimeRange>;
  splitBy(by: DurationInput, options?: DateTimeSlotOptions): IterableIterator<DateTimeRange> {
    if (!isUnitName(by)) return instantsByDuration(this, by, options);
    return instantsByUnit(this, by as CalendarUnit, options as SplitOptions);
  }

  /** The days of a zone from that of the start to that of the end, whole or not. */
  toPlainDateRange(timeZone: string): PlainDateRange;
  toPlainDateRange(timeZone: string, ...others: []): PlainDateRange {
    refuseOptions("toPlainDateRange", others);
    const zone = findZone(timeZone);
    const [first = null, last = null] = [this.start, this.end].map(
      (time) => time && nearestDate(dayAt(time.epochMilliseconds, zone)),
    );
    // Clocks that go back across midnight can show the later day at the earlier instant.
    const isReversed = first !== null && last !== null && first.compareTo(last) > 0;
    return isReversed ? new PlainDateRange(last, first) : new PlainDateRange(first, last);
  }

  /**
   * The interval that date-fns takes, which includes both ends.
   *
   * @throws `IllegalArgumentException` if an end is open.
   */
  toInterval(): {
    /** The first millisecond. */
    start: Date;
    /** The last millisecond. */
    end: Date;
  };
  toInterval(...others: []): { start: Date; end: Date } {
    refuseOptions("toInterval", others);
    return { start: definedEnd(this, "start").toDate(), end: definedEnd(this, "end").toDate() };
  }

  /** The ISO 8601 interval in UTC. It leaves its end out, and so shows this range's end + 1 ms. */
  toISOString(): string;
  toISOString(...others: []): string {
    refuseOptions("toISOString", others);
    return printInterval(this.getStartString(), after(this)?.toISOString() ?? null);
  }

  /**
   * The range for people, by `Intl.DateTimeFormat`'s `formatRange`, with `…` for an open end. It
   * shows the end + 1 ms, so that an hour reads 09:00–10:00.
   *
   * @throws `IllegalArgumentException` if the locale is missing or not supported, or the options
   * have no `timeZone`: the host's are never implied.
   */
  override toLocaleString(
    locale?: string | readonly string[],
    options?: Intl.DateTimeFormatOptions,
  ): string {
    const instants = [this.start?.epochMilliseconds ?? null, after(this)?.getTime() ?? null];
    return localInstants(instants, locale, options);
  }

  /**
   * A `tstzrange` literal, `[start,end + 1 ms)`, which covers the microseconds of the last
   * millisecond too. node-postgres calls this for a range that is a query parameter. For a
   * `tsrange`, pass the `timeZone` in which it is read.
   *
   * @throws {@link DateTimeException} if the clocks of `timeZone` show an end for the second time.
   */
  override toPostgres(options?: ToPostgresOptions): string {
    const zone = zoneToWriteIn(options);
    const { start, end, farEnds } = this;
    const opening = start && `[${printTimestamp(start.epochMilliseconds, zone)}`;
    const closing = end && `${printTimestamp(end.epochMilliseconds + 1, zone)})`;
    return `${opening ?? farEnds?.start ?? "("},${closing ?? farEnds?.end ?? ")"}`;
  }
}
