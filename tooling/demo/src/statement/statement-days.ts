// Which days a statement is about, by its period (`FrToDt`) or else by the dates of its balances.
import { type PlainDate, PlainDateRange } from "@x/time-range";
import type { Period } from "./camt-shapes.js";
import { type Balance, BOOKED_BALANCES, dayOf } from "./figures.js";
import type { DayView, Page } from "./page.js";

export interface StatementDays {
  /** The days that it touches. */
  own: PlainDateRange;
  /** The days that it lists from their start to their end, if any. */
  whole: PlainDateRange | undefined;
  isByPeriod: boolean;
}

const START_OF_DAY = /^[^T ]*($|[T ]00:00)/;
const END_OF_DAY = /^[^T ]*($|[T ]23:59)/;

function between(first: PlainDate, last: PlainDate): PlainDateRange | undefined {
  return first.compareTo(last) <= 0 ? new PlainDateRange(first, last) : undefined;
}

function byPeriod({ from = "", to = "" }: Period, balances: Balance[]): StatementDays | undefined {
  const first = dayOf(from);
  let last = dayOf(to);
  if (!first || !last || first.compareTo(last) > 0) return undefined;
  let endsWhole = END_OF_DAY.test(to);
  if (!endsWhole && START_OF_DAY.test(to)) {
    // Midnight ends the day before, unless the closing balance shows that its own day is meant.
    const isNamed = balances.some(
      ({ type, day, isAtMidnight }) => type === "CLBD" && day?.equals(last) && !isAtMidnight,
    );
    endsWhole = isNamed || !first.equals(last);
    if (!isNamed && !first.equals(last)) last = last.plus({ days: -1 });
  }
  const own = new PlainDateRange(first, last);
  const skipped = { start: START_OF_DAY.test(from) ? 0 : 1, end: endsWhole ? 0 : 1 };
  const whole =
    first.daysUntil(last) >= skipped.start + skipped.end
      ? between(first.plus({ days: skipped.start }), last.plus({ days: -skipped.end }))
      : undefined;
  return { own, whole, isByPeriod: true };
}

function byBalances(balances: Balance[]): StatementDays | undefined {
  const booked = balances.filter(({ type }) => BOOKED_BALANCES.has(type));
  // A forward balance is dated after the statement.
  const dated = booked.length > 0 ? booked : balances.filter(({ type }) => type !== "FWAV");
  const days = dated.flatMap(({ day }) => day ?? []).sort((a, b) => a.compareTo(b));
  const last = days.at(-1);
  if (last === undefined) return undefined;
  // The previous closing balance is dated before the statement.
  const isPrevious = dated.some(({ type, day }) => type === "PRCD" && day?.equals(days[0]));
  const first = isPrevious && !days[0]!.equals(last) ? days[0]!.plus({ days: 1 }) : days[0]!;
  const own = new PlainDateRange(first, last);
  const isClosed = dated.some(({ type, day }) => type === "CLBD" && day?.equals(last));
  return { own, whole: isClosed ? own : undefined, isByPeriod: false };
}

export function statementDays(
  period: Period | undefined,
  balances: Balance[],
): StatementDays | undefined {
  const stated = period && byPeriod(period, balances);
  const dated = byBalances(balances);
  // The bank's one day touches two if the period is written in another zone, such as UTC.
  const isShifted = stated?.whole === undefined && stated?.own.size() === 2 && onlyDay(dated);
  return isShifted ? dated : (stated ?? dated);
}

/** The statement's day, if it has only one. */
export function onlyDay(days: StatementDays | undefined): PlainDate | undefined {
  return days?.own.start!.equals(days.own.end) ? days.own.start! : undefined;
}

export function coverOf(
  day: string,
  kind: Page["kind"],
  days: StatementDays | undefined,
): DayView["cover"] {
  if (days === undefined) return "part";
  if (!days.own.contains(day)) return "outside";
  if (kind === "notification") return "part";
  if (day !== String(days.own.start) && day !== String(days.own.end)) return "inner";
  // A report may list only what is new since the last one, whatever its period says.
  return kind === "statement" && days.whole?.contains(day) ? "edge" : "part";
}

/** The days of the period on which a booking that the statement lacks is a fault. */
export function coveredDays(
  days: StatementDays | undefined,
  period: PlainDateRange,
): Page["covered"] {
  if (days?.whole === undefined) return undefined;
  const last = days.whole.end!;
  let first = days.whole.start!;
  // Many banks date the opening balance on the day before.
  if (!days.isByPeriod && !first.equals(last)) first = first.plus({ days: 1 });
  const kept = new PlainDateRange(first, last).intersection(period);
  return kept ? { first: String(kept.start), last: String(kept.end) } : undefined;
}
