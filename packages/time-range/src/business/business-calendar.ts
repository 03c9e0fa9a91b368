import { callReader, inspectAs, type StandardSchema, standardSchema, type Value } from "@x/value";
import { type RangeInput, type RangeLike, RangeSet } from "@x/value/range";
import { LAST_INSTANT } from "../calendar/epoch-day.js";
import { type DateTimeException, fault } from "../date-time-exception.js";
import { DateTime } from "../date-time.js";
import { type DurationInput, readDuration } from "../durations/duration.js";
import { type DateTimeInput, type PlainDateInput, readContent } from "../inputs.js";
import { checkIsObject, checkOptions, misuse } from "../options.js";
import { epochDayOf, PlainDate, plainDateAt } from "../plain-date.js";
import { DateTimeRange } from "../ranges/date-time-range.js";
import type { PlainDateRange } from "../ranges/plain-date-range.js";
import { definedEnd } from "../ranges/split.js";
import { readWeek, WEEKDAYS, type WeeklyHours } from "../ranges/weekly-hours.js";
import { findZone } from "../zones/time-zone.js";
import { printClosed, readClosed, runsBetween } from "./closed-days.js";
import { joined, printShift } from "./shifts.js";
import { Timetable } from "./timetable.js";

/** What {@link BusinessCalendar.of} takes. */
export interface BusinessCalendarOptions {
  /** The hours of each day of the week, as {@link weeklyHours} takes them. */
  hours: WeeklyHours;
  /** The zone whose clocks show those hours. `"local"` is replaced by the name of the host's. */
  timeZone: string;
  /** Days and ranges of days whose hours do not count, a night that begins on them included. */
  closed?: Iterable<PlainDateInput | RangeInput<PlainDateRange>>;
}

/** A calendar's JSON form, in which hours and days are sorted, and joined where they meet. */
export interface BusinessCalendarJSON {
  /** The days of the week that have hours. */
  hours: WeeklyHours;
  /** The zone's name. */
  timeZone: string;
  /** Such as `2026-12-25`, `2026-12-28..2026-12-31` and `2030-01-01..`. */
  closed: readonly string[];
}

/** What {@link BusinessCalendar.from} takes. Text is JSON. */
export type BusinessCalendarInput = BusinessCalendar | BusinessCalendarOptions | string | Value;

const BRAND = Symbol.for("@x/time-range:BusinessCalendar");

function parseJSON(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw misuse("a calendar as JSON, with hours and a timeZone", text, cause);
  }
}

function readCalendar(input: BusinessCalendarInput, options?: unknown): BusinessCalendar {
  if (options !== undefined) throw misuse("no options, as a calendar has its own zone", options);
  return readContent(input, (content) => {
    if (content instanceof BusinessCalendar) return content;
    const given = typeof content === "string" ? parseJSON(content) : content;
    return BusinessCalendar.of(given as BusinessCalendarOptions);
  });
}

function ranOut(found: unknown): DateTimeException {
  const advice = "the calendar's hours run out first";
  return fault("DATE_OUT_OF_RANGE", "a result in the years 1 to 9999", found, advice);
}

/**
 * An immutable timetable without an end: weekly hours in a zone, less the days that are closed.
 * Its methods read text without an offset by the clocks of that zone. The class is a `Converter`.
 *
 * @example
 * Open from 09:00 to 17:00, eight hours from 09:00 are 17:00, not 09:00 of the next day.
 */
export class BusinessCalendar {
  static {
    inspectAs(this, (calendar) => `BusinessCalendar ${calendar.toString()}`);
  }

  /** Makes the class a Standard Schema. */
  static readonly "~standard": StandardSchema<BusinessCalendarInput, BusinessCalendar> =
    standardSchema(readCalendar);

  /** The days of the week that have hours, which are sorted, and joined where they meet. */
  readonly hours: WeeklyHours;
  /** The zone's name. */
  readonly timeZone: string;
  /** The closed days and ranges of days, as text in rising order. */
  readonly closed: readonly string[];
  /** @internal Follows from the three fields, and so is left out of copies and comparisons. */
  declare readonly timetable: Timetable;

  private constructor(options: BusinessCalendarOptions) {
    checkIsObject(options);
    checkOptions(options, { hours: null, timeZone: null, closed: null });
    const { timeZone } = options;
    const week = readWeek(options.hours).map(joined);
    const closed = readClosed(options.closed);
    // A calendar must mean the same on the host to which it is sent.
    const zone = findZone(
      timeZone === "local" ? new Intl.DateTimeFormat().resolvedOptions().timeZone : timeZone,
    );
    const timetable = new Timetable(week, runsBetween(closed), zone);
    if (timetable.days.total === 0) {
      throw misuse("hours on a day that is not closed", "a calendar that is never open");
    }
    const printed = week.map((shifts, day) => [
      WEEKDAYS[day],
      Object.freeze(shifts.flatMap(printShift)),
    ]);
    this.hours = Object.freeze(
      Object.fromEntries(printed.filter((_, day) => week[day]!.length > 0)),
    );
    this.timeZone = zone.name;
    this.closed = Object.freeze(closed.ranges.map(printClosed));
    Object.defineProperty(this, "timetable", { value: timetable });
    Object.freeze(this);
  }

  /**
   * The calendar of these hours.
   *
   * @throws `IllegalArgumentException` if a part cannot be read, or the calendar is never open.
   */
  static of(options: BusinessCalendarOptions): BusinessCalendar {
    return new BusinessCalendar(options);
  }

  /** Reads a calendar, what {@link BusinessCalendar.of} takes, that as JSON text, or a `Value`. */
  static from(input: BusinessCalendarInput): BusinessCalendar;
  static from(input: BusinessCalendarInput, second?: unknown): BusinessCalendar {
    return callReader(readCalendar, input, second);
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** Whether the instant lies in the hours. An opening time does, and a closing time does not. */
  isOpen(instant: DateTimeInput): boolean {
    const at = instantOn(this, instant);
    return !this.timetable.within(at, at + 1).next().done;
  }

  /**
   * The instant itself if it is open, or else the next opening.
   *
   * @throws {@link DateTimeException} if the calendar does not open again.
   */
  nextOpen(instant: DateTimeInput): DateTime {
    const [stretch] = this.timetable.stretches(instantOn(this, instant), 1);
    if (stretch === undefined) throw ranOut(instant);
    return DateTime.at(stretch[0]);
  }

  /**
   * The first instant at which this much open time has elapsed, which may be a closing time. A
   * negative duration counts back, and may end on an opening time. Zero gives the instant itself.
   *
   * @throws `IllegalArgumentException` for days or larger units, and {@link DateTimeException} if
   * the result is outside the years 1 to 9999.
   */
  plus(instant: DateTimeInput, duration: DurationInput): DateTime {
    const from = instantOn(this, instant);
    const { months, days, milliseconds } = readDuration(duration);
    if (months !== 0 || days !== 0) {
      throw misuse("hours or smaller units (plusDays counts open days)", duration);
    }
    if (milliseconds === 0) return DateTime.at(from);
    const reached = this.timetable.elapse(from, Math.abs(milliseconds), milliseconds > 0 ? 1 : -1);
    if (reached === null || reached > LAST_INSTANT) throw ranOut(duration);
    return DateTime.at(reached);
  }

  /** The open milliseconds from one instant to another, negative if that is the earlier one. */
  between(from: DateTimeInput, to: DateTimeInput): number {
    const [a, b] = [instantOn(this, from), instantOn(this, to)];
    let total = 0;
    for (const [start, end] of this.timetable.within(Math.min(a, b), Math.max(a, b))) {
      total += a < b ? end - start : start - end;
    }
    return total;
  }

  /**
   * The open instants within a range.
   *
   * @throws `IllegalArgumentException` if the range has an open end.
   */
  during(range: RangeLike<DateTimeRange>): RangeSet<DateTimeRange> {
    const read = DateTimeRange.from(range, { timeZone: this.timeZone });
    const from = definedEnd(read, "start").epochMilliseconds;
    const to = definedEnd(read, "end").epochMilliseconds + 1;
    const ranges = Array.from(
      this.timetable.within(from, to),
      ([start, end]) => new DateTimeRange(DateTime.at(start), DateTime.at(end - 1)),
    );
    return RangeSet.of(DateTimeRange, ranges);
  }

  /**
   * The day that lies so many days with hours after a date, or before it if `count` is negative.
   * The date itself is not counted, and 0 gives it back.
   *
   * @throws {@link DateTimeException} if the result is outside the years 1 to 9999.
   * @example
   * With hours from Monday to Friday, one day after Friday, Saturday or Sunday is Monday.
   */
  plusDays(date: PlainDateInput, count: number): PlainDate {
    const from = PlainDate.from(date);
    if (!Number.isInteger(count)) throw misuse("the count of days to be an integer", count);
    if (count === 0) return from;
    const { days } = this.timetable;
    const day = epochDayOf(from);
    const start = count > 0 ? days.through(day) : days.through(day - 1) + 1;
    const reached = days.dayReaching(start + count);
    if (reached === null) throw ranOut(count);
    return plainDateAt(reached);
  }

  /**
   * The number of days with hours from one date to another, negative if that is the earlier one.
   * `from` is not counted and `to` is, so `daysBetween(a, plusDays(a, n))` is `n`.
   */
  daysBetween(from: PlainDateInput, to: PlainDateInput): number {
    const [a, b] = [epochDayOf(PlainDate.from(from)), epochDayOf(PlainDate.from(to))];
    const { days } = this.timetable;
    return a <= b ? days.through(b) - days.through(a) : days.through(b - 1) - days.through(a - 1);
  }

  /** Whether the other is a calendar, of any copy of this package, with the same JSON form. */
  equals(other: unknown): boolean {
    // The case of a zone's name has no meaning.
    return BRAND in Object(other) && `${other}`.toLowerCase() === `${this}`.toLowerCase();
  }

  /** The form that {@link BusinessCalendar.from} reads back. */
  toJSON(): BusinessCalendarJSON {
    return { hours: this.hours, timeZone: this.timeZone, closed: this.closed };
  }

  /** The JSON form as text, which {@link BusinessCalendar.from} reads back too. */
  toString(): string {
    return JSON.stringify(this);
  }
}

function instantOn({ timeZone }: BusinessCalendar, input: DateTimeInput): number {
  return DateTime.from(input, { timeZone }).epochMilliseconds;
}
