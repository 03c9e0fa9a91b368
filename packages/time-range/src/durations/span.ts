import { addMonths, DAY, FIRST_DAY, LAST_DAY } from "../calendar/epoch-day.js";
import { fault } from "../date-time-exception.js";
import type { ZoneOptions } from "../options.js";
import { findZone, type TimeZone } from "../zones/time-zone.js";
import { resolveWallTime } from "../zones/wall-time.js";

/**
 * A duration in the three units that do not convert into each other. Months and days are the
 * calendar's, and milliseconds the stopwatch's. They are added in that order.
 */
export interface Span {
  readonly months: number;
  readonly days: number;
  readonly milliseconds: number;
}

/** Adds a span to an epoch day, or to an instant. The result may lie beyond those that exist. */
export type Move = (from: number, span: Span) => number;

export function times({ months, days, milliseconds }: Span, count: number): Span {
  return { months: months * count, days: days * count, milliseconds: milliseconds * count };
}

export function sum(a: Span, b: Span): Span {
  return {
    months: a.months + b.months,
    days: a.days + b.days,
    milliseconds: a.milliseconds + b.milliseconds,
  };
}

function isOnCalendar({ months, days }: Span): boolean {
  return months !== 0 || days !== 0;
}

export function moveDay(epochDay: number, { months, days }: Span): number {
  return (months === 0 ? epochDay : addMonths(epochDay, months)) + days;
}

/** As in Temporal, months and days keep the time on the zone's clocks, and the rest elapses. */
export function moveInstant(
  instant: number,
  span: Span,
  zone: TimeZone,
  disambiguation: ZoneOptions["disambiguation"],
): number {
  if (!isOnCalendar(span)) return instant + span.milliseconds;
  const wall = instant + zone.offsetAt(instant);
  const from = Math.floor(wall / DAY);
  const to = moveDay(from, span);
  const moved = wall + (to - from) * DAY;
  // Intl throws for times far beyond our years, where no offset can matter.
  const isFarOut = to < 2 * FIRST_DAY || to > 2 * LAST_DAY;
  return (isFarOut ? moved : resolveWallTime(moved, zone, disambiguation)) + span.milliseconds;
}

/** The way to move instants by these spans. It throws at once if they need a zone and have none. */
export function moveInZone(options: ZoneOptions | undefined, ...spans: Span[]): Move {
  const { timeZone, disambiguation } = options ?? {};
  if (timeZone === undefined && spans.some(isOnCalendar)) {
    const advice = "the length of a day depends on the zone, and { hours: 24 } needs none";
    throw fault("MISSING_TIME_ZONE", "a timeZone for days and larger units", timeZone, advice);
  }
  const zone = findZone(timeZone ?? "UTC");
  return (instant, span) => moveInstant(instant, span, zone, disambiguation);
}
