// Which time a statement is about, by its period (`FrToDt`) and by the dates of its balances.
import { PlainDate } from "@x/time-range";
import { dayOf, type Period } from "./camt-shapes.js";
import { type Balance, BOOKED_BALANCES } from "./figures.js";
import type { Span } from "./page.js";

const MIDNIGHT = "00:00:00";

export const dayIn = (time: string): string => time.slice(0, 10);

export function plusDays(day: string, days: number): string {
  return String(PlainDate.from(day).plus({ days }));
}

export function wholeDays(first: string, last = first): Span {
  return { from: `${first}T${MIDNIGHT}`, to: `${last}T23:59:59` };
}

/** A date or time as the bank's clock showed it. A date alone is taken at the end of its day. */
export function timeOf(text: string | undefined, clock = "23:59:59"): string | undefined {
  const written = /[T ](\d\d:\d\d(?::\d\d)?)/.exec(text ?? "")?.[1]!.padEnd(8, ":00");
  return dayOf(text) && `${dayOf(text)}T${written ?? clock}`;
}

/** Between two times, as written. NaN if either is missing. */
export function minutesBetween(a: string | undefined, b: string | undefined): number {
  return Math.abs(Date.parse(`${a?.slice(0, 19)}Z`) - Date.parse(`${b?.slice(0, 19)}Z`)) / 60_000;
}

/** The dates of the booked balances, in order. */
export function balanceDays(balances: Balance[]): string[] {
  const booked = balances.filter(({ type }) => BOOKED_BALANCES.has(type));
  return [...new Set(booked.flatMap(({ day }) => day?.toString() ?? []))].sort();
}

/** The day of the balances, if they have only one. */
function balanceDay(balances: Balance[]): string | undefined {
  const booked = balances.filter(({ type }) => BOOKED_BALANCES.has(type));
  // A forward balance is dated after the statement, and the previous closing balance before it.
  const dated = (booked[0] ? booked : balances).filter(({ type, day }) => day && type !== "FWAV");
  const days = dated.map(({ type, day }) => plusDays(String(day), type === "PRCD" ? 1 : 0));
  const written = dated.map(({ day }) => String(day));
  const last = written.sort().at(-1)!;
  return days.every((day) => day >= last) ? last : undefined;
}

/** In UTC, a European bank's day starts and ends up to three hours before midnight. */
const MIDNIGHT_IN_UTC = /T(?:2[0-2]:59:59|2[1-3]:00:00)(?:\.\d+)?(?:Z|\+00:00)$/;

export function periodOf(period: Period | undefined, balances: Balance[]): Span | undefined {
  let [from, end] = [timeOf(period?.from, MIDNIGHT), timeOf(period?.to)];
  if (from === undefined || end === undefined) return undefined;
  if (MIDNIGHT_IN_UTC.test(period!.to!)) end = wholeDays(dayIn(end)).to;
  if (MIDNIGHT_IN_UTC.test(period!.from!) && dayIn(from) < dayIn(end)) {
    from = wholeDays(plusDays(dayIn(from), 1)).from;
  }
  const [first, last] = [dayIn(from), dayIn(end)];
  let to = end.includes("T23:59") ? wholeDays(last).to : end;
  if (end.endsWith(MIDNIGHT)) {
    // Midnight ends the day before, unless the closing balance shows that its own day is meant.
    const closing = balances.filter(({ type, isAtMidnight }) => type === "CLBD" && !isAtMidnight);
    const isNamed = closing.some(({ day }) => String(day) === last);
    to = wholeDays(isNamed || first === last ? last : plusDays(last, -1)).to;
  } else if (to !== wholeDays(last).to && plusDays(first, 1) === last && balanceDay(balances)) {
    // The bank's one day touches two if the period is written in another zone.
    return wholeDays(balanceDay(balances)!);
  }
  return from < to ? { from, to } : undefined;
}

/** The statement's day, if it has only one. */
export function onlyDay(period: Period | undefined, balances: Balance[]): PlainDate | undefined {
  const written = { from: timeOf(period?.from), to: timeOf(period?.to) };
  const { from, to } = periodOf(period, balances) ?? written;
  if (!from || !to) return dayOf(balanceDay(balances));
  return dayIn(from) === dayIn(to) ? dayOf(from) : undefined;
}
