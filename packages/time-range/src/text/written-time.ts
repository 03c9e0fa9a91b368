import { DAY } from "../calendar/epoch-day.js";
import { fault } from "../date-time-exception.js";
import type { ZoneOptions } from "../options.js";
import { findZone, fixedZone, type TimeZone } from "../zones/time-zone.js";
import { resolveWallTime, startOfDay } from "../zones/wall-time.js";

/** What date text says. The day exists, but may lie outside the years 1 to 9999. */
export interface WrittenTime {
  epochDay: number;
  /** Milliseconds since midnight, or null for a date alone. */
  time: number | null;
  /** What was cut from the time, as it is finer than a millisecond. */
  nanoseconds: number;
  offset: number | null;
  /** The zone in brackets, which agrees with the offset. */
  zone: TimeZone | null;
}

export function writtenDay(epochDay: number): WrittenTime {
  return { epochDay, time: null, nanoseconds: 0, offset: null, zone: null };
}

/** The zone whose calendar the text is on: its own zone, else its offset, else the caller's. */
export function zoneOf(
  written: WrittenTime,
  options: ZoneOptions | undefined,
  input: unknown,
): TimeZone {
  if (written.zone !== null) return written.zone;
  if (written.offset !== null) return fixedZone(written.offset);
  if (options?.timeZone !== undefined) return findZone(options.timeZone);
  const advice = 'pass timeZone to say where, such as "UTC", "Europe/Berlin" or "local"';
  throw fault("MISSING_TIME_ZONE", "a time with an offset", input, advice);
}

/** The instant that text names. A date alone names its first. */
export function instantOf(
  written: WrittenTime,
  options: ZoneOptions | undefined,
  input: unknown,
): number {
  const { epochDay, time, offset } = written;
  if (time !== null && offset !== null) return epochDay * DAY + time - offset;
  const zone = zoneOf(written, options, input);
  if (time === null) return startOfDay(epochDay, zone);
  // 24:00 is the end of the day, even where the clocks skip or repeat midnight.
  if (time === DAY) return startOfDay(epochDay + 1, zone);
  return resolveWallTime(epochDay * DAY + time, zone, options?.disambiguation);
}
