// Reads what PostgreSQL sends. Its days and instants reach further than ours and are finer, so a
// range is read as those of our values that it holds.
import type { RangeLiteral } from "@x/value/postgres";
import { DAY, FIRST_DAY, FIRST_INSTANT, LAST_DAY, LAST_INSTANT } from "../calendar/epoch-day.js";
import { checkDay, checkInstant } from "../calendar/limits.js";
import { fault } from "../date-time-exception.js";
import { DateTime } from "../date-time.js";
import { type PlainDate, plainDateAt } from "../plain-date.js";
import { DateTimeRange } from "../ranges/date-time-range.js";
import { PlainDateRange } from "../ranges/plain-date-range.js";
import { readDateText } from "../text/read-date-text.js";
import type { WrittenTime } from "../text/written-time.js";
import type { TimeZone } from "../zones/time-zone.js";
import { firstReaching, instantsAt } from "../zones/wall-time.js";

const INFINITY = /^-?infinity$/i;

/** What the text says, or ±Infinity if that is infinite or far outside the years 1 to 9999. */
function readText(text: string): WrittenTime | number {
  if (INFINITY.test(text)) return text[0] === "-" ? -Infinity : Infinity;
  const year = /^(\d{4,})-\d\d-\d\d/.exec(text)?.[1];
  // The other styles put the day or the month first, and name zones by abbreviations.
  if (year === undefined) throw fault("INVALID_DATE", "a date in PostgreSQL's DateStyle ISO", text);
  const isBC = text.endsWith(" BC");
  if (isBC && Number(year) > 1) return -Infinity;
  return Number(year) > 10_000 ? Infinity : readDateText(text);
}

function dayIn(text: string): number {
  const written = readText(text);
  return typeof written === "number" ? written : written.epochDay;
}

function wallOf({ epochDay, time }: WrittenTime): number {
  return epochDay * DAY + (time ?? 0);
}

function instantIn(text: string, zone: TimeZone | undefined): number {
  const written = readText(text);
  if (typeof written === "number") return written;
  if (written.offset !== null) return wallOf(written) - written.offset;
  if (zone !== undefined) return firstReaching(wallOf(written), zone);
  const advice = "pass the timeZone of tsrange and timestamp columns where their types are made";
  throw fault("MISSING_TIME_ZONE", "a time with an offset", text, advice);
}

function isSkipped(text: string, zone: TimeZone | undefined): boolean {
  const written = readText(text);
  if (zone === undefined || typeof written === "number") return false;
  return instantsAt(wallOf(written), zone).length === 0;
}

/** The first and the last integer within the bounds. */
function inclusiveEnds(
  { start, end, bounds }: RangeLiteral,
  read: (text: string) => number,
): [first: number, last: number] {
  return [
    start === null ? -Infinity : read(start) + (bounds[0] === "(" ? 1 : 0),
    end === null ? Infinity : read(end) - (bounds[1] === ")" ? 1 : 0),
  ];
}

export function readDateRange(literal: RangeLiteral): PlainDateRange | null {
  const [first, last] = inclusiveEnds(literal, dayIn);
  if (first > LAST_DAY || last < FIRST_DAY) return null;
  return new PlainDateRange(
    first < FIRST_DAY ? null : plainDateAt(first),
    last > LAST_DAY ? null : plainDateAt(last),
  );
}

export function readInstantRange(literal: RangeLiteral, zone?: TimeZone): DateTimeRange | null {
  const [first, last] = inclusiveEnds(literal, (text) => instantIn(text, zone));
  if (first > LAST_INSTANT || last < FIRST_INSTANT) return null;
  if (first <= last) {
    return new DateTimeRange(
      first < FIRST_INSTANT ? null : first,
      last > LAST_INSTANT ? null : last,
    );
  }
  // It never happened on the zone's clocks, or else it is shorter than a millisecond.
  if (isSkipped(literal.start!, zone)) return null;
  const instant = instantIn(literal.start!, zone);
  return new DateTimeRange(instant, instant);
}

/** `infinity` is read as that JavaScript number, as the clients themselves read it. */
export function readDate(text: string): PlainDate {
  const day = dayIn(text);
  return INFINITY.test(text) ? (day as never) : plainDateAt(checkDay(day, text));
}

/** The same for an instant. */
export function readInstant(text: string, zone?: TimeZone): DateTime {
  const instant = instantIn(text, zone);
  return INFINITY.test(text) ? (instant as never) : DateTime.at(checkInstant(instant, text));
}
