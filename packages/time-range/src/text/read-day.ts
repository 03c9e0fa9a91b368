import { startOfUnit } from "../calendar/calendar-unit.js";
import {
  daysInMonth,
  isRealDay,
  printFields,
  toEpochDay,
  weekdayOf,
} from "../calendar/epoch-day.js";
import { fault } from "../date-time-exception.js";
import type { PlainDateOptions } from "../options.js";

// prettier-ignore
const MONTHS = [
  "January", "February", "March", "April", "May", "June",
  "July", "August", "September", "October", "November", "December",
];
const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

export const WEEKDAY_ADVICE = 'the option weekday: "ignore" goes by the date alone';

/** The day at the start of date text. */
export interface LeadingDay {
  epochDay: number;
  /** Some spellings of a time or a zone have one reading only after a date of their own standard. */
  standard: "iso" | "iso-basic" | "rfc2822" | undefined;
  /** The text after the day. */
  rest: string;
}

interface Form {
  pattern: RegExp;
  standard?: LeadingDay["standard"];
}

// Years beyond four digits are read because the end of 9999 is written as the start of 10000.
const FORMS: Form[] = [
  { pattern: /^(?<year>\d{4}|10000|\+0\d{5})-(?<month>\d\d)-(?<day>\d\d)(?!\d)/, standard: "iso" },
  { pattern: /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?!\d)/, standard: "iso-basic" },
  // XMLTV puts nothing before the time. Twelve digits with no zone may be epoch milliseconds.
  {
    pattern: /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?=\d{6}(?!\d)|\d{4} ?[+\-A-Z])/,
    standard: "iso-basic",
  },
  { pattern: /^(?<year>\d{4})-W(?<week>\d\d)-(?<day>\d)(?!\d)/, standard: "iso" },
  { pattern: /^(?<year>\d{4})W(?<week>\d\d)(?<day>\d)(?!\d)/, standard: "iso-basic" },
  { pattern: /^(?<year>\d{4})-(?<ordinal>\d{3})(?!\d)/, standard: "iso" },
  { pattern: /^(?<year>\d{4})([-/.])(?<month>\d\d?|[a-z]+)\2(?<day>\d\d?)(?!\d)/i },
  { pattern: /^(?<first>\d\d?)([-/.])(?<second>\d\d?)\2(?<year>\d+)/ },
  // Only the time and the zone show that this is RFC 2822, which gives two digits their century.
  {
    pattern:
      /^(?<day>\d\d?) (?<month>[a-z]{3}) (?<shortYear>\d\d)(?= \d\d:\d\d(?::\d\d)? (?:[+-]\d{4}|(?![ap]m)[a-z]+)(?: \(|$))/i,
    standard: "rfc2822",
  },
  { pattern: /^(?<day>\d\d?) (?<month>[a-z]+) (?<year>\d+)/i, standard: "rfc2822" },
  { pattern: /^(?<day>\d\d?)([-/]?)(?<month>[a-z]+)\2(?<year>\d+)/i },
  { pattern: /^(?<day>\d\d?)(?:st|nd|rd|th|\.)? (?<month>[a-z]+)\.?,? (?<year>\d+)/i },
  { pattern: /^(?<month>[a-z]+)\.? (?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?| )(?<year>\d+)/i },
];

/** The place, from 1, of the English name that starts with three or more letters; else 0. */
function placeOf(word: string, names: string[]): number {
  const start = word.toLowerCase();
  return word.length < 3 ? 0 : names.findIndex((name) => name.toLowerCase().startsWith(start)) + 1;
}

/** The epoch day of fields that must name a real day. */
export function realDay(year: number, month: number, day: number, input: unknown): number {
  if (isRealDay(year, month, day)) return toEpochDay(year, month, day);
  const name = MONTHS[month - 1];
  const expected =
    name === undefined
      ? "a month from 1 to 12"
      : `a day from 1 to ${daysInMonth(year, month)} in ${name} ${year}`;
  throw fault("INVALID_DATE", expected, input);
}

function weekDay(year: number, week: number, day: number, input: string): number {
  const firstMonday = (of: number): number => startOfUnit(toEpochDay(of, 1, 4), "week");
  const weeks = (firstMonday(year + 1) - firstMonday(year)) / 7;
  if (week < 1 || week > weeks || day < 1 || day > 7) {
    throw fault("INVALID_DATE", `a week from 1 to ${weeks} and a weekday from 1 to 7`, input);
  }
  return firstMonday(year) + (week - 1) * 7 + day - 1;
}

export function ordinalDay(year: number, ordinal: number, input: string): number {
  const days = 337 + daysInMonth(year, 2);
  if (ordinal >= 1 && ordinal <= days) return toEpochDay(year, 1, ordinal);
  throw fault("INVALID_DATE", `a day of the year from 1 to ${days}`, input);
}

function dayInOrder(
  [year, first, second]: [number, number, number],
  order: PlainDateOptions["order"],
  input: string,
): number {
  const dmy = { year, month: second, day: first };
  const mdy = { year, month: first, day: second };
  const fitsDmy = isRealDay(year, second, first);
  const fitsMdy = isRealDay(year, first, second);
  if (order === undefined && fitsDmy && fitsMdy && first !== second) {
    const advice = `order "dmy" reads it as ${printFields(dmy)} and "mdy" as ${printFields(mdy)}`;
    throw fault("AMBIGUOUS_DATE", "a date with one reading", input, advice);
  }
  if (order !== undefined && fitsDmy !== fitsMdy && fitsDmy !== (order === "dmy")) {
    throw fault("INVALID_DATE", `a date in the order "${order}"`, input);
  }
  const { month, day } = (order ?? (second > 12 ? "mdy" : "dmy")) === "dmy" ? dmy : mdy;
  return realDay(year, month, day, input);
}

function yearOf({ year, shortYear }: Record<string, string | undefined>, input: string): number {
  if (shortYear !== undefined) return Number(shortYear) + (Number(shortYear) < 50 ? 2000 : 1900);
  if (/^(?:\d{4}|10000|\+\d+)$/.test(year!)) return Number(year);
  throw fault("INVALID_DATE", "a year of four digits", input);
}

function dayOf(
  parts: Record<string, string | undefined>,
  isBC: boolean,
  order: PlainDateOptions["order"],
  input: string,
): number | null {
  const { first, second, week, ordinal, day, month = "1" } = parts;
  const isNamed = /^\D/.test(month);
  const monthNumber = isNamed ? placeOf(month, MONTHS) : Number(month);
  if (isNamed && monthNumber === 0) return null;
  const year = isBC ? 1 - yearOf(parts, input) : yearOf(parts, input);
  if (first !== undefined) return dayInOrder([year, Number(first), Number(second)], order, input);
  if (week !== undefined) return weekDay(year, Number(week), Number(day), input);
  if (ordinal !== undefined) return ordinalDay(year, Number(ordinal), input);
  return realDay(year, monthNumber, Number(day), input);
}

/**
 * Reads the day, and any weekday before it, from text whose spaces are single and plain. Gives null
 * if it starts with no known form. `input` is the text as it was given, for messages.
 */
export function readDay(
  text: string,
  options: PlainDateOptions | undefined,
  input: string,
): LeadingDay | null {
  const [prefix = "", word = ""] = /^([a-z]+)\.?(?:, ?| )/i.exec(text) ?? [];
  const weekday = placeOf(word, WEEKDAYS);
  // PostgreSQL writes the first hours of year 1 with "BC" in zones west of Greenwich.
  const isBC = text.endsWith(" BC");
  const date = text.slice(weekday === 0 ? 0 : prefix.length, isBC ? -3 : undefined);
  for (const { pattern, standard } of FORMS) {
    const match = pattern.exec(date);
    if (match === null) continue;
    const epochDay = dayOf(match.groups!, isBC, options?.order, input);
    if (epochDay === null) return null;
    if (weekday !== 0 && weekday !== weekdayOf(epochDay) && options?.weekday !== "ignore") {
      const actual = WEEKDAYS[weekdayOf(epochDay) - 1]!;
      throw fault(
        "CONTRADICTORY_DATE",
        `the weekday of that date, ${actual}`,
        input,
        WEEKDAY_ADVICE,
      );
    }
    return { epochDay, standard, rest: date.slice(match[0].length) };
  }
  return null;
}
