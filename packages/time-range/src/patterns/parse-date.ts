import { SECOND } from "../calendar/epoch-day.js";
import { checkInstant } from "../calendar/limits.js";
import { fault } from "../date-time-exception.js";
import { DateTime } from "../date-time.js";
import {
  checkOptions,
  checkWeekday,
  type PlainDateOptions,
  ZONE_OPTIONS,
  type ZoneOptions,
} from "../options.js";
import { type PlainDate, plainDateAt } from "../plain-date.js";
import { instantOf, type WrittenTime } from "../text/written-time.js";
import { matchPattern } from "./match-pattern.js";
import { matchedTime, WAYS_TO_A_DAY } from "./matched-time.js";
import {
  badPattern,
  checkLocale,
  hasField,
  type PatternOptions,
  type Piece,
  readPattern,
  type Settings,
  settingsFor,
  TIMESTAMP_LETTERS,
} from "./pattern.js";

/** How {@link parseDate} reads. */
export interface ParseDateOptions extends PatternOptions, Pick<PlainDateOptions, "weekday"> {}

/** How {@link parseDateTime} reads. */
export interface ParseDateTimeOptions extends ParseDateOptions, ZoneOptions {}

/** What a pattern lacks if its text could stand for more than one day or time; else null. */
function lackOf(pieces: Piece[]): string | null {
  const has = (letters: string): boolean => hasField(pieces, letters);
  const fields = pieces.filter(({ isField }) => isField).map(({ text }) => text);
  if (has("z")) return "with an offset (X) and not a zone's name (z), which can have two readings";
  if (has(TIMESTAMP_LETTERS)) return "in which t or T is the only field, given to parseDateTime";
  if (fields.some((field) => /^([yYRu])\1$/.test(field))) return "with a year of four digits";
  if (!WAYS_TO_A_DAY.some((way) => way.every(has))) return "with a year, a month (MM) and a day";
  if (has("hKHk") && !has("m") && fields.filter((field) => field[0] === "M").length > 1) {
    return "with mm for minutes, as MM is the month";
  }
  if (has("hK") && !has("abBHk")) return "with HH for the hour, or a for AM and PM";
  const skipsUnit = (has("S") && !has("s")) || (has("s") && !has("m"));
  return skipsUnit || (has("mabB") && !has("hKHk")) ? "whose time goes from the hour down" : null;
}

function checkText(text: unknown): void {
  if (typeof text !== "string") throw fault("INVALID_DATE", "text", text);
}

function read(
  text: string,
  pattern: string,
  pieces: Piece[],
  settings: Settings,
  options?: ParseDateOptions,
): WrittenTime {
  const lack = lackOf(pieces);
  if (lack !== null) throw badPattern(lack, pattern);
  return matchedTime(
    matchPattern(text, pieces, settings),
    settings,
    text,
    options?.weekday === "ignore",
  );
}

/**
 * Reads a day by a date-fns pattern, which must name the year, month and day. Where it also has a
 * time or an offset, they are checked and the day is taken as written.
 *
 * @throws {@link DateTimeException} if the text does not fit, its year has fewer than four digits,
 * or its fields contradict each other.
 * @example
 * `parseDate("29.02.2024", "dd.MM.yyyy")` is 2024-02-29; `"29.02.24"` throws.
 */
export function parseDate(text: string, pattern: string, options?: ParseDateOptions): PlainDate {
  checkOptions(options, { locale: checkLocale, weekday: checkWeekday });
  checkText(text);
  const settings = settingsFor(options?.locale);
  const pieces = readPattern(pattern, settings.locale);
  return plainDateAt(read(text, pattern, pieces, settings, options).epochDay);
}

/**
 * Reads an instant by a date-fns pattern. Text with no offset needs `timeZone`, and an offset in
 * the text wins over it. A date alone stands for its first instant.
 *
 * @throws {@link DateTimeException} as {@link parseDate} does, and if the zone is missing.
 * @example
 * `parseDateTime("03.11.2024 01:30", "dd.MM.yyyy HH:mm", { timeZone: "America/New_York" })`,
 * a time that occurs twice, is 05:30Z.
 */
export function parseDateTime(
  text: string,
  pattern: string,
  options?: ParseDateTimeOptions,
): DateTime {
  checkOptions(options, { ...ZONE_OPTIONS, locale: checkLocale, weekday: checkWeekday });
  checkText(text);
  const settings = settingsFor(options?.locale);
  const pieces = readPattern(pattern, settings.locale);
  if (hasField(pieces, TIMESTAMP_LETTERS) && pieces.filter(({ isField }) => isField).length === 1) {
    const { field, value } = matchPattern(text, pieces, settings)[0]!;
    return DateTime.from((value as number) * (field[0] === "t" ? SECOND : 1));
  }
  const written = read(text, pattern, pieces, settings, options);
  return DateTime.at(checkInstant(instantOf(written, options, text), text));
}
