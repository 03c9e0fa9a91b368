import { dateFns } from "#date-fns";
// The CommonJS declarations of date-fns re-export ES modules, which TypeScript 5.4 refuses.
import type { Locale } from "date-fns/locale" with { "resolution-mode": "import" };
import { type DateTimeException, fault } from "../date-time-exception.js";
import { misuse } from "../options.js";

/** The language of a pattern's names. */
export interface PatternOptions {
  /** A date-fns locale, such as `de` from `date-fns/locale/de`. The default is `enUS`. */
  locale?: Locale;
}

/** A field such as `MMM`, or text that stands for itself. */
export interface Piece {
  isField: boolean;
  text: string;
}

export const DATE_LETTERS = "GyYRuQqMLwIdDEeci";
export const TIME_LETTERS = "abBhHKkmsS";
export const OFFSET_LETTERS = "XxO";
export const TIMESTAMP_LETTERS = "tT";
const LETTERS = `${DATE_LETTERS}${TIME_LETTERS}${OFFSET_LETTERS}${TIMESTAMP_LETTERS}z`;

const PIECE = /''|'(?:''|[^'])*'(?!')|P+p+|[yYQqMLwIdDecihHKkms]o|([a-zA-Z])\1*|[^]/g;

/** Every option that date-fns would otherwise take from `setDefaultOptions`. */
export interface Settings {
  locale: Locale;
  weekStartsOn: 0 | 1 | 2 | 3 | 4 | 5 | 6;
  firstWeekContainsDate: 1 | 4;
  useAdditionalWeekYearTokens: true;
  useAdditionalDayOfYearTokens: true;
}

export function checkLocale(value: unknown): void {
  const locale = value as Locale | null;
  if (!locale?.localize || !locale.match || !locale.formatLong) {
    throw misuse('locale to be a date-fns locale, such as de from "date-fns/locale/de"', locale);
  }
}

export function settingsFor(locale: Locale = dateFns().enUS): Settings {
  return {
    locale,
    weekStartsOn: locale.options?.weekStartsOn ?? 0,
    firstWeekContainsDate: locale.options?.firstWeekContainsDate ?? 1,
    // readPattern refuses their misuse, where date-fns would write to the console.
    useAdditionalWeekYearTokens: true,
    useAdditionalDayOfYearTokens: true,
  };
}

export function badPattern(expected: string, pattern: unknown): DateTimeException {
  return fault("INVALID_PATTERN", `a pattern ${expected}`, pattern);
}

/** Whether the piece is a field of one of the letters. */
export function isOf({ isField, text }: Piece, letters: string): boolean {
  return isField && letters.includes(text[0]!);
}

export function hasField(pieces: Piece[], letters: string): boolean {
  return pieces.some((piece) => isOf(piece, letters));
}

function split(pattern: string, locale: Locale): Piece[] {
  return (pattern.match(PIECE) ?? []).flatMap((text): Piece[] => {
    const first = text[0]!;
    if (first === "P" || first === "p") {
      return split(dateFns().longFormatters[first]!(text, locale.formatLong), locale);
    }
    if (text === "'") throw badPattern("whose quotes are closed", pattern);
    if (first === "'") {
      const quoted = text === "''" ? text : text.slice(1, -1);
      return [{ isField: false, text: quoted.replaceAll("''", "'") }];
    }
    const isField = /[a-zA-Z]/.test(first);
    if (isField && !LETTERS.includes(first)) {
      throw badPattern(`in which ${first}, being no field, is quoted`, pattern);
    }
    return [{ isField, text }];
  });
}

/** Splits a date-fns pattern, with `P` and `p` spelt out, and refuses the well-known slips. */
export function readPattern(pattern: string, locale: Locale): Piece[] {
  if (typeof pattern !== "string" || pattern === "") {
    throw badPattern('such as "dd.MM.yyyy"', pattern);
  }
  const pieces = split(pattern, locale);
  if (hasField(pieces, "Y") && !hasField(pieces, "w")) {
    throw badPattern("with yyyy for the year, as YYYY is the year of the week w", pattern);
  }
  const days = pieces.find((piece) => isOf(piece, "D"));
  const isBesideMonth = hasField(pieces, "ML") && !hasField(pieces, "d");
  if (days !== undefined && (days.text.length < 3 || isBesideMonth)) {
    throw badPattern("with dd for the day of the month, or DDD for that of the year", pattern);
  }
  return pieces;
}
