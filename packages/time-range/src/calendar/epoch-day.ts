// Proleptic Gregorian arithmetic on days since 1970-01-01. `Date.UTC` would misread years below 100.

export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

/** 0001-01-01 and 9999-12-31. */
export const FIRST_DAY = -719_162;
export const LAST_DAY = 2_932_896;
/** The first and the last millisecond of those years in UTC. */
export const FIRST_INSTANT = -62_135_596_800_000;
export const LAST_INSTANT = 253_402_300_799_999;

/** Days from 0000-03-01 to 1970-01-01. Years counted from March have their leap day last. */
const MARCH_EPOCH = 719_468;

export interface DateFields {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** The remainder that is never negative. */
export function modulo(number: number, divisor: number): number {
  return number - Math.floor(number / divisor) * divisor;
}

export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

export function isRealDay(year: number, month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

function daysBeforeMarchYear(year: number): number {
  return year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

function daysBeforeMarchMonth(month: number): number {
  return Math.floor((153 * month + 2) / 5);
}

export function toEpochDay(year: number, month: number, day: number): number {
  const days =
    month > 2
      ? daysBeforeMarchYear(year) + daysBeforeMarchMonth(month - 3)
      : daysBeforeMarchYear(year - 1) + daysBeforeMarchMonth(month + 9);
  return days + day - 1 - MARCH_EPOCH;
}

export function toFields(epochDay: number): DateFields {
  const days = epochDay + MARCH_EPOCH;
  // The estimate is right or one too high.
  let year = Math.floor((days + 2) / 365.2425);
  if (daysBeforeMarchYear(year) > days) year--;
  const dayOfYear = days - daysBeforeMarchYear(year);
  const month = Math.floor((5 * dayOfYear + 2) / 153);
  const day = dayOfYear - daysBeforeMarchMonth(month) + 1;
  return month < 10 ? { year, month: month + 3, day } : { year: year + 1, month: month - 9, day };
}

/** 1 for Monday to 7 for Sunday. */
export function weekdayOf(epochDay: number): number {
  return modulo(epochDay + 3, 7) + 1;
}

/** The same day so many months on, or the last of that month if it is shorter. */
export function addMonths(epochDay: number, months: number): number {
  const from = toFields(epochDay);
  const count = from.year * 12 + from.month - 1 + months;
  const year = Math.floor(count / 12);
  const month = modulo(count, 12) + 1;
  return toEpochDay(year, month, Math.min(from.day, daysInMonth(year, month)));
}

export function pad(number: number, digits: number): string {
  return String(number).padStart(digits, "0");
}

export function printFields({ year, month, day }: DateFields): string {
  return `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`;
}
