import type { EndPlace, RangeJSON, RangeType } from "@x/value/range";
import { DAY, FIRST_INSTANT, LAST_INSTANT } from "../calendar/epoch-day.js";
import { checkInstant } from "../calendar/limits.js";
import { fault } from "../date-time-exception.js";
import { DateTime, dateTimeOrNull } from "../date-time.js";
import { moveDay, moveInstant, type Span, times } from "../durations/span.js";
import { readTimeContent } from "../inputs.js";
import { DATE_TIME_OPTIONS, type DateTimeOptions } from "../options.js";
import { splitInterval } from "../text/iso-interval.js";
import { readDateText } from "../text/read-date-text.js";
import { instantOf, type WrittenTime, zoneOf } from "../text/written-time.js";
import { startOfDay } from "../zones/wall-time.js";
import { sliver } from "./sliver.js";

type Options = DateTimeOptions | undefined;

const ISO_START: EndPlace = { side: "start", exclusive: false, inText: true };
const ISO_END: EndPlace = { side: "end", exclusive: true, inText: true };
const ISO_LAST_DAY: EndPlace = { side: "end", exclusive: false, inText: true };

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
  // Finer digits are cut before the bounds apply, so that ranges which meet stay adjacent.
  if (!place.exclusive) return instant;
  return place.side === "start" ? instant + 1 : instant - 1;
}

function readEnd(input: unknown, place: EndPlace, options: Options): DateTime | null {
  if (input instanceof DateTime && !place.exclusive) return input;
  const edge = edgeOf(readTimeContent(input, options), place, options, input);
  const isAtLimit = edge === (place.side === "start" ? LAST_INSTANT + 1 : FIRST_INSTANT - 1);
  return place.exclusive && isAtLimit ? null : DateTime.at(checkInstant(edge, input));
}

/** The end that lies a duration after a start, or before an end, as Temporal counts it. */
function otherEdge(
  known: WrittenTime,
  duration: Span,
  sign: 1 | -1,
  options: Options,
  text: string,
): number {
  const zone = zoneOf(known, options, text);
  const span = times(duration, sign);
  const edge =
    known.time === null
      ? startOfDay(moveDay(known.epochDay + (sign === 1 ? 0 : 1), span), zone) + span.milliseconds
      : moveInstant(instantOf(known, options, text), span, zone, options?.disambiguation);
  return sign === 1 ? edge - 1 : edge;
}

function hasZone({ offset, zone }: WrittenTime): boolean {
  return offset !== null || zone !== null;
}

function parse(text: string, options: Options): RangeJSON<unknown> | null {
  const interval = splitInterval(text);
  if (interval === null) return null;
  const start = interval.start === null ? null : readDateText(interval.start, options);
  const end = interval.end === null ? null : readDateText(interval.end, options);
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
  if (first !== null && last !== null && first > last && interval.duration === null) {
    last = sliver({ ...interval, bounds: "[)" }, false, options)?.epochMilliseconds ?? last;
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
  sliver,
};
