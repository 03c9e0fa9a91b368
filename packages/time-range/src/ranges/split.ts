import { IllegalArgumentException } from "@x/value";
import type { AbstractRange } from "@x/value/range";
import { type CalendarUnit, startOfNextUnit } from "../calendar/calendar-unit.js";
import type { TimeZone } from "../zones/time-zone.js";
import { dayAt, startOfDay } from "../zones/wall-time.js";

/** One end of a range, for a method that cannot do without it. */
export function definedEnd<T>(range: AbstractRange<T>, side: "start" | "end"): T {
  const value = range[side];
  if (value !== null) return value;
  const message = `Expected a range with a defined ${side}, but found "${range.toString()}"`;
  throw new IllegalArgumentException(message, { code: "OPEN_RANGE" });
}

/** A range of the same class, which may be a subclass, with other ends. */
export function withEnds<T, R extends AbstractRange<T>>(
  like: R,
  start: T | null,
  end: T | null,
): R {
  return new (like.constructor as new (start: T | null, end: T | null) => R)(start, end);
}

/** Cuts the integers from `first` to `last` at each boundary that `next` gives. */
export function* split<R>(
  first: number,
  last: number,
  next: (from: number) => number,
  create: (start: number, end: number) => R,
): IterableIterator<R> {
  for (let start = first; start <= last;) {
    const boundary = next(start);
    yield create(start, Math.min(boundary - 1, last));
    start = boundary;
  }
}

/** The first instant after `instant` at which a unit of the zone's calendar begins. */
export function nextUnitInZone(
  instant: number,
  unit: CalendarUnit,
  zone: TimeZone,
  weekStartsOn: number | undefined,
): number {
  // Clocks that go back just after midnight show a day whose successor has already begun.
  for (let day = dayAt(instant, zone); ;) {
    day = startOfNextUnit(day, unit, weekStartsOn);
    const boundary = startOfDay(day, zone);
    if (boundary > instant) return boundary;
  }
}
