import { dateFns } from "#date-fns";
import { DAY, HOUR, MINUTE, modulo, SECOND, weekdayOf } from "../calendar/epoch-day.js";
import { checkDay } from "../calendar/limits.js";
import { fault } from "../date-time-exception.js";
import { ordinalDay, realDay, WEEKDAY_ADVICE } from "../text/read-day.js";
import { writtenDay, type WrittenTime } from "../text/written-time.js";
import { formatFields } from "./format-date.js";
import type { Meaning } from "./match-name.js";
import { findMatch, type Match, matchField } from "./match-pattern.js";
import { DATE_LETTERS, OFFSET_LETTERS, type Settings } from "./pattern.js";

/** The ways to name a day. Each takes one field from each group of letters. */
export const WAYS_TO_A_DAY = [
  ["yu", "ML", "d"],
  ["yu", "D"],
  ["R", "I", "iecE"],
  ["Y", "w", "iecE"],
];

function dayOf(matches: Match[], settings: Settings, input: string): number {
  const named = WAYS_TO_A_DAY.map((way) => way.map((letters) => findMatch(matches, letters))).find(
    (found): found is Match[] => !found.includes(undefined),
  )!;
  const [year, part, day] = named.map(({ value }) => value) as [number, number, number];
  const letter = named[1]!.field[0];
  if (letter === "D") return ordinalDay(year, part, input);
  if (letter !== "I" && letter !== "w") return realDay(year, part, day, input);
  const pattern = letter === "I" ? "R I" : "Y w";
  const { parse, UTCDateMini } = dateFns();
  const week = parse(`${year} ${part}`, pattern, new UTCDateMini(0), settings).getTime() / DAY;
  if (Number.isNaN(week)) throw fault("INVALID_DATE", "a week from 1 to 53", input);
  return week + modulo(day - weekdayOf(week), 7);
}

function isAfterNoon(period: Meaning | undefined, hourOnDial: number): boolean {
  return period === "night" ? hourOnDial >= 6 : period === "pm";
}

function timeOf(matches: Match[], input: string): number | null {
  const numberOf = (letter: string, least: number, most: number): number | undefined => {
    const match = findMatch(matches, letter);
    const value = match?.value as number | undefined;
    if (value === undefined || (value >= least && value <= most)) return value;
    throw fault("INVALID_DATE", `${match!.field} to be from ${least} to ${most}`, input);
  };
  const period = findMatch(matches, "abB")?.value;
  const onDial = numberOf("h", 1, 12) ?? numberOf("K", 0, 11);
  let hours = numberOf("H", 0, 23) ?? numberOf("k", 1, 24);
  if (hours === undefined) {
    if (onDial === undefined) return null;
    hours = (onDial % 12) + (isAfterNoon(period, onDial % 12) ? 12 : 0);
  }
  hours %= 24;
  if (period !== undefined && isAfterNoon(period, hours % 12) !== hours >= 12) {
    throw fault("CONTRADICTORY_DATE", "an hour in the part of the day that is named", input);
  }
  const seconds = (numberOf("s", 0, 59) ?? 0) * SECOND + (numberOf("S", 0, 999) ?? 0);
  return hours * HOUR + (numberOf("m", 0, 59) ?? 0) * MINUTE + seconds;
}

function isWeekday(field: string): boolean {
  return "iecE".includes(field[0]!);
}

/** Refuses a weekday, quarter, era or second mention of a field that disagrees with the result. */
function checkAgreement(matches: Match[], wall: number, settings: Settings, input: string): void {
  const checked = matches.filter(({ field }) => `${DATE_LETTERS}hHKkms`.includes(field[0]!));
  const fields = checked.map(({ field }) => field);
  for (const [index, actual] of formatFields(wall, fields, settings).entries()) {
    const { field, text, value } = checked[index]!;
    if (text !== actual && matchField(field, actual, settings)?.value !== value) {
      const advice = isWeekday(field) ? WEEKDAY_ADVICE : undefined;
      throw fault("CONTRADICTORY_DATE", `${field} to be ${actual} on that date`, input, advice);
    }
  }
}

/** What the matches of a complete pattern say together. */
export function matchedTime(
  matches: Match[],
  settings: Settings,
  input: string,
  ignoresWeekday: boolean,
): WrittenTime {
  const written = writtenDay(checkDay(dayOf(matches, settings, input), input));
  written.time = timeOf(matches, input);
  const binding = ignoresWeekday ? matches.filter(({ field }) => !isWeekday(field)) : matches;
  checkAgreement(binding, written.epochDay * DAY + (written.time ?? 0), settings, input);
  for (const { field, value } of matches) {
    if (!OFFSET_LETTERS.includes(field[0]!)) continue;
    written.offset ??= value as number;
    if (written.offset !== value) throw fault("CONTRADICTORY_DATE", "one offset", input);
  }
  return written;
}
