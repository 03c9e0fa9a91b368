// A wall time is what a zone's clocks show, counted in milliseconds as if it were UTC.
import { DAY, HOUR, modulo } from "../calendar/epoch-day.js";
import { fault } from "../date-time-exception.js";
import { findChange, printOffset } from "./offset.js";
import type { TimeZone } from "./time-zone.js";

/** The instants at which the clocks show a wall time, in order: none, one or two. */
export function instantsAt(wall: number, { offsetAt }: TimeZone): number[] {
  const before = offsetAt(wall - DAY);
  const after = offsetAt(wall + DAY);
  if (before === after) return [wall - before];
  return [wall - before, wall - after].filter((instant) => instant + offsetAt(instant) === wall);
}

/** The instant that stands for a wall time, by Temporal's rules. */
export function resolveWallTime(
  wall: number,
  zone: TimeZone,
  disambiguation: "compatible" | "earlier" | "later" | "reject" | undefined,
): number {
  const before = zone.offsetAt(wall - DAY);
  const after = zone.offsetAt(wall + DAY);
  if (before === after) return wall - before;
  const instants = instantsAt(wall, zone);
  if (instants.length === 1) return instants[0]!;
  if (disambiguation === "earlier") return wall - Math.max(before, after);
  if (disambiguation === "later") return wall - Math.min(before, after);
  if (disambiguation !== "reject") return wall - before;
  const isSkipped = instants.length === 0;
  throw fault(
    isSkipped ? "SKIPPED_TIME" : "REPEATED_TIME",
    `a time that occurs once in the zone "${zone.name}"`,
    new Date(wall).toISOString().slice(0, -1),
    `the change from ${printOffset(before)} to ${printOffset(after)} ${isSkipped ? "skips" : "repeats"} it, and disambiguation "earlier" or "later" would choose an instant`,
  );
}

/**
 * The first instant at which the clocks show a wall time or have jumped past it. A later wall time
 * never gives an earlier instant, so stretches of wall time that meet still do.
 */
export function firstReaching(wall: number, zone: TimeZone): number {
  return instantsAt(wall, zone)[0] ?? findChange(zone.offsetAt, wall - DAY, wall + DAY);
}

/** The first instant of a day. For a day that the zone skips, that of the next. */
export function startOfDay(epochDay: number, zone: TimeZone): number {
  return firstReaching(epochDay * DAY, zone);
}

/** The day that the zone's calendars show at an instant. */
export function dayAt(instant: number, zone: TimeZone): number {
  return Math.floor((instant + zone.offsetAt(instant)) / DAY);
}

/** The next instant at which the clocks strike the hour or are changed. */
export function startOfNextHour(instant: number, { offsetAt }: TimeZone): number {
  const offset = offsetAt(instant);
  const next = instant + HOUR - modulo(instant + offset, HOUR);
  return offsetAt(next - 1) === offset ? next : findChange(offsetAt, instant, next);
}
