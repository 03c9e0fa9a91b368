import { dateFns } from "#date-fns";
import { fault } from "../date-time-exception.js";
import { millisecondsOf } from "../text/read-clock.js";
import { readOffset } from "../zones/offset.js";
import { isName, matchName, type Meaning } from "./match-name.js";
import { isOf, OFFSET_LETTERS, type Piece, type Settings } from "./pattern.js";

/** A field of the pattern, with the text that it matched. */
export interface Match {
  field: string;
  text: string;
  /** Undefined for a name that stands for several things. */
  value: Meaning | undefined;
}

const OFFSET = /^(?:Z|(?:GMT|UTC)(?:[+\-−]\d\d?(?::?\d\d){0,2})?|[+\-−]\d\d(?::?\d\d){0,2})/;

/** Reads one field from the start of text. */
export function matchField(field: string, from: string, settings: Settings): Match | null {
  // date-fns finds a Z anywhere in the text, takes +99:99, and reads ".5" as 5 milliseconds.
  if (OFFSET_LETTERS.includes(field[0]!)) {
    const [text = ""] = OFFSET.exec(from) ?? [];
    const value = readOffset(text);
    return value === null ? null : { field, text, value };
  }
  if (field[0] === "S") {
    const [text] = /^\d+/.exec(from.slice(0, field.length)) ?? [];
    return text === undefined ? null : { field, text, value: millisecondsOf(text) };
  }
  if (isName(field)) {
    const { text, meanings } = matchName(field, from, settings.locale);
    const value = meanings.length === 1 ? meanings[0] : undefined;
    return meanings.length === 0 ? null : { field, text, value };
  }
  const result = dateFns().parsers[field[0]!]!.run(from, field, settings.locale.match, settings);
  if (result === null) return null;
  const { value } = result.setter as unknown as { value: number | { year: number } };
  const number = typeof value === "number" ? value : value.year;
  const text = from.slice(0, from.length - result.rest.length);
  // date-fns counts months from 0.
  return { field, text, value: "ML".includes(field[0]!) ? number + 1 : number };
}

/** What was expected, if the match has another reading than the one that was found. */
function doubtAbout({ field, text, value }: Match, pieces: Piece[], index: number): string | null {
  if (value === undefined) return `a name with one meaning for ${field}`;
  if (isOf(pieces[index]!, "yYRu") && !/^\d{4}/.test(text)) return "a year of four digits";
  const isShort = !isName(field) && /^([^SXxO])\1/.test(field) && text.length < field.length;
  const [isAfterNumber, isBeforeNumber] = [pieces[index - 1], pieces[index + 1]].map(
    (piece) => piece?.isField && !isName(piece.text) && !isOf(piece, OFFSET_LETTERS),
  );
  // By yyyyMd, 2024111 is both 11 January and 1 November.
  if (isBeforeNumber && /^[MLdwIHhKkms]$/.test(field)) {
    return `${field}${field} in the pattern, as no separator ends ${field},`;
  }
  return isShort && (isAfterNumber || isBeforeNumber)
    ? `${field.length} digits for ${field}, which no separator sets apart`
    : null;
}

/** Matches the whole text, but for spaces around it. */
export function matchPattern(input: string, pieces: Piece[], settings: Settings): Match[] {
  const matches: Match[] = [];
  let rest = /^\s/.test(pieces[0]!.text) ? input : input.trimStart();
  const mismatch = (expected: string): Error =>
    fault("INVALID_DATE", `${expected} at character ${input.length - rest.length + 1}`, input);
  for (const [index, { isField, text }] of pieces.entries()) {
    if (!isField) {
      if (!rest.startsWith(text)) throw mismatch(JSON.stringify(text));
      rest = rest.slice(text.length);
      continue;
    }
    const match = matchField(text, rest, settings);
    if (match === null) throw mismatch(`text for ${text}`);
    const doubt = doubtAbout(match, pieces, index);
    if (doubt !== null) throw mismatch(doubt);
    matches.push(match);
    rest = rest.slice(match.text.length);
  }
  if (rest.trim() !== "") throw mismatch("the end of the text");
  return matches;
}

/** The first match of one of the letters. */
export function findMatch(matches: Match[], letters: string): Match | undefined {
  return matches.find(({ field }) => letters.includes(field[0]!));
}
