import {
  columnTypes,
  type EmptyChoice,
  type EmptyOptions,
  type RangeDescription,
  type RangeTypes,
  rangeTypes,
  type WithArray,
} from "@x/value/postgres";
import { fault } from "../date-time-exception.js";
import { DateTime, isDateTime } from "../date-time.js";
import { checkOptions } from "../options.js";
import { PlainDate } from "../plain-date.js";
import { DateTimeRange } from "../ranges/date-time-range.js";
import { PlainDateRange } from "../ranges/plain-date-range.js";
import { findZone } from "../zones/time-zone.js";
import { readDate, readDateRange, readInstant, readInstantRange } from "./read-column.js";
import { hasTimeOfDay, writingInstants, writingRanges } from "./wall-times.js";

/** How columns without a zone are read and written. */
export interface ColumnZoneOptions {
  /**
   * The zone whose clocks `tsrange` and `timestamp` columns show, such as `"UTC"`. Without it they
   * cannot be read. A time that the clocks skip is read as the instant of that change, and one that
   * they repeat as its first occurrence. Its second occurrence cannot be written.
   */
  timeZone?: string;
}

/** The column types that {@link timeTypes} gives, by their names in SQL. */
export type TimeTypes<Empty extends EmptyChoice = "null"> = WithArray<"date", PlainDate> &
  RangeTypes<"date", PlainDateRange, Empty> &
  RangeTypes<"tstz", DateTimeRange, Empty> &
  RangeTypes<"ts", DateTimeRange, Empty>;

/** The column types that {@link timestampTypes} gives, by their names in SQL. */
export type TimestampTypes = WithArray<"timestamptz", DateTime> & WithArray<"timestamp", DateTime>;

const DATES: RangeDescription<PlainDateRange> = {
  rangeClass: PlainDateRange,
  oids: [3912, 3913, 4535, 6155],
  read: readDateRange,
  // Should node-postgres send this to a range of instants, it then holds all of the last day.
  print(range) {
    const [text, after] = [range.toPostgres(), range.endExclusive];
    return after === null ? text : `${text.split(",")[0]!},${after.toString()})`;
  },
  claimsParameters: true,
};

function infinityText(value: unknown): string | undefined {
  return value === Infinity ? "infinity" : value === -Infinity ? "-infinity" : undefined;
}

function refuseWithoutZone(value: DateTime | DateTimeRange): never {
  const advice = "pass the timeZone of tsrange and timestamp columns where their types are made";
  throw fault("MISSING_TIME_ZONE", "a zone in which to write this", value.toString(), advice);
}

const INSTANT_RANGES: RangeDescription<DateTimeRange> = {
  rangeClass: DateTimeRange,
  oids: [3910, 3911, 4534, 6153],
  read: readInstantRange,
  // `toPostgres` is right for this type, and with a zone all parameters are left to the tsrange.
  claimsParameters: false,
};

function wallTimeRanges(timeZone: string | undefined): RangeDescription<DateTimeRange> {
  const zone = timeZone === undefined ? undefined : findZone(timeZone);
  return {
    rangeClass: DateTimeRange,
    oids: [3908, 3909, 4533, 6152],
    read: (literal) => readInstantRange(literal, zone),
    print: zone ? (range) => range.toPostgres({ timeZone }) : refuseWithoutZone,
    // The text has the zone's offset too, so it is right if the column turns out to be a tstzrange.
    claimsParameters: zone !== undefined,
  };
}

/**
 * The column types `daterange`, `tstzrange` and `tsrange`, their multiranges, `date`, and the arrays
 * of all these. `setUpNodePostgres`, `setUpPostgresJs`, `setUpPGlite` and `drizzleColumn` hand
 * them to a client.
 *
 * An end that is infinite or outside the years 1 to 9999 is read as an open one, and saved as it
 * was. A `date` that is infinite has no `PlainDate`, and is read as that JavaScript number.
 *
 * @example
 * `setUpNodePostgres(pool, timeTypes({ timeZone: "Europe/Berlin" }))`
 */
export function timeTypes<Empty extends EmptyChoice = "null">(
  options: EmptyOptions<Empty> & ColumnZoneOptions = {},
): TimeTypes<Empty> {
  checkOptions(options, { timeZone: findZone, empty: () => "is checked by rangeTypes" });
  const { timeZone, empty } = options;
  const dateRanges = rangeTypes("date", DATES, empty);
  for (const type of Object.values(dateRanges)) type.misreads = hasTimeOfDay;
  const types = {
    ...columnTypes("date", {
      oids: [1082, 1182],
      parse: readDate,
      print: (date) => infinityText(date) ?? PlainDate.from(date).toPostgres(),
    }),
    ...dateRanges,
    ...rangeTypes("tstz", INSTANT_RANGES, empty),
    ...rangeTypes("ts", wallTimeRanges(timeZone), empty),
  };
  if (timeZone !== undefined) {
    const writing = writingRanges(findZone(timeZone));
    Object.assign(types.tsrange, writing);
    Object.assign(types.tsmultirange, writing);
  }
  return types;
}

/**
 * The column types `timestamptz` and `timestamp` and their arrays, read as {@link DateTime} in
 * place of the client's `Date`. They stand apart from {@link timeTypes}, as most tables have such a
 * column and other code may count on a `Date`.
 */
export function timestampTypes(options: ColumnZoneOptions = {}): TimestampTypes {
  checkOptions(options, { timeZone: findZone });
  const { timeZone } = options;
  const zone = timeZone === undefined ? undefined : findZone(timeZone);
  const printWallTime = zone
    ? (time: DateTime) => time.toPostgres({ timeZone })
    : refuseWithoutZone;
  const types = {
    ...columnTypes("timestamptz", {
      oids: [1184, 1185],
      parse: (text) => readInstant(text),
      print: (time) => infinityText(time) ?? DateTime.from(time).toPostgres(),
    }),
    ...columnTypes("timestamp", {
      oids: [1114, 1115],
      parse: (text) => readInstant(text, zone),
      print: (time) => infinityText(time) ?? printWallTime(DateTime.from(time, { timeZone })),
      // node-postgres would write a Date on the host's clocks, and it would come back shifted.
      claims: zone && ((value) => isDateTime(value) || value instanceof Date),
    }),
  };
  if (zone !== undefined) Object.assign(types.timestamp, writingInstants(zone));
  return types;
}
