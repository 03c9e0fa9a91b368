import type { EndPlace, RangeJSON, RangeType } from "@x/value/range";
import { DAY, FIRST_INSTANT, LAST_INSTANT } from "../calendar/epoch-day.js";
import { fault } from "../date-time-exception.js";
import { DateTime } from "../date-time.js";
import { checkInstant, readTimeContent } from "../inputs.js";
import { DATE_TIME_OPTIONS, type DateTimeOptions } from "../options.js";
import { type Duration, moveDay, splitInterval } from "../text/iso-interval.js";
import { readDateText } from "../text/read-date-text.js";
import { instantOf, type WrittenTime, zoneOf } from "../text/written-time.js";
import { resolveWallTime, startOfDay } from "../zones/wall-time.js";

type Options = DateTimeOptions | undefined;

const ISO_START: EndPlace = { side: "start", exclusive: false, inText: true };
const ISO_END: EndPlace = { side: "end", exclusive: true, inText: true };
const ISO_LAST_DAY: EndPlace = { side: "end", exclusive: false, inText: true };

function dateTimeOrNull(instant: number): DateTime | null {
  return instant < FIRST_INSTANT || instant > LAST_INSTANT ? null : DateTime.at(instant);
}

/** The outermost millisecond of a range whose end is a day. */
function edgeOfDay(day: WrittenTime, place: EndPlace, options: Options, input: unknown): number {
  const isStart = place.side === "start";
  const epochDay = day.epochDay + (isStart === place.exclusive ? 1 : 0);
  const edge = startOfDay(epochDay, zoneOf(day, options, input));
  // In most zones, 0001-01-01 or 9999-12-31 reaches some hours beyond the instants that exist.
  if (isStart) return edge > FIRST_INSTANT - DAY ? Math.max(edge, FIRST_INSTANT) : edge;
  return edge <= LAST_INSTANT + DAY ? Math.min(edge - 1, LAST_INSTANT) : edge - 1;
}

/** The outermost millisecond of a range with this end. It may lie beyond those that exist. */
function edgeOf(
  said: number | WrittenTime,
  place: EndPlace,
  options: Options,
  input: unknown,
): number {
  const isInstant = typeof said === "number";
  if (!isInstant && said.time === null) return edgeOfDay(said, place, options, input);
  const instant = isInstant ? said : instantOf(said, options, input);
  // An end within a millisecond leaves a part of it inside the range.
  if (!place.exclusive || (!isInstant && said.isCut)) return instant;
  return place.side === "start" ? instant + 1 : instant - 1;
}

function readEnd(input: unknown, place: EndPlace, options: Options): DateTime | null {
  if (input instanceof DateTime && !place.exclusive) return input;
  const edge = edgeOf(readTimeContent(input, options?.order), place, options, input);
  const isAtLimit = edge === (place.side === "start" ? LAST_INSTANT + 1 : FIRST_INSTANT - 1);
  return place.exclusive && isAtLimit ? null : DateTime.at(checkInstant(edge, input));
}

/** The end that lies a duration after a start, or before an end, as Temporal counts it. */
function otherEdge(
  known: WrittenTime,
  duration: Duration,
  sign: 1 | -1,
  options: Options,
  text: string,
): number {
  const zone = zoneOf(known, options, text);
  let instant: number;
  if (known.time === null) {
    const day = moveDay(known.epochDay + (sign === 1 ? 0 : 1), duration, sign);
    instant = startOfDay(day, zone);
  } else {
    instant = instantOf(known, options, text);
    if (duration.months !== 0 || duration.days !== 0) {
      const wall = instant + zone.offsetAt(instant);
      const day = Math.floor(wall / DAY);
      const moved = wall + (moveDay(day, duration, sign) - day) * DAY;
      instant = resolveWallTime(moved, zone, options?.disambiguation);
    }
  }
  return instant + sign * duration.milliseconds - (sign === 1 && !known.isCut ? 1 : 0);
}

function hasZone({ offset, zone }: WrittenTime): boolean {
  return offset !== null || zone !== null;
}

function parse(text: string, options: Options): RangeJSON<unknown> | null {
  const interval = splitInterval(text);
  if (interval === null) return null;
  const start = interval.start === null ? null : readDateText(interval.start, options?.order);
  const end = interval.end === null ? null : readDateText(interval.end, options?.order);
  // ISO 8601 would give such an end the start's offset, and the caller its timeZone.
  if (start !== null && end !== null && hasZone(start) && !hasZone(end)) {
    throw fault("INVALID_INTERVAL", "an end that is written in full, with an offset", interval.end);
  }
  let first = start && edgeOf(start, ISO_START, options, interval.start);
  let last = end && edgeOf(end, end.time === null ? ISO_LAST_DAY : ISO_END, options, interval.end);
  if (interval.duration !== null) {
    if (start === null) first = otherEdge(end!, interval.duration, -1, options, text);
    else last = otherEdge(start, interval.duration, 1, options, text);
  }
  return {
    start: first === null ? null : DateTime.at(checkInstant(first, text)),
    end: last === null ? null : DateTime.at(checkInstant(last, text)),
  };
}

export const dateTimeType: RangeType<DateTime, DateTimeOptions> = {
  name: "DateTimeRange",
  examples: "[2024-05-01T09:00Z,2024-05-01T17:00Z) or 2024-05-01T09:00Z/PT8H",
  options: DATE_TIME_OPTIONS,
  discrete: {
    step: (time, by) => dateTimeOrNull(time.epochMilliseconds + by),
    count: (first, last) => last.epochMilliseconds - first.epochMilliseconds + 1,
    zero: 0,
    ordinal: (time) => time.epochMilliseconds,
  },
  readEnd,
  readPoint: (input, options) => DateTime.from(input as DateTime, options),
  compare: (a, b) => a.epochMilliseconds - b.epochMilliseconds,
  print: String,
  parse,
};
