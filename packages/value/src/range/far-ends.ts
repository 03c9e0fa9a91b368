// An end such as `infinity` or the year 20000 is read from a column as an open one. PostgreSQL tells
// them apart, so the range keeps that end's text, and a row that is saved again stays as it was.
import type { Ends } from "./cuts.js";
import { illegal } from "./errors.js";

/** PostgreSQL's text, bracket included, of the ends that a range holds only as open ones. */
export interface FarEnds {
  /** Such as `["-infinity"`. */
  readonly start?: string;
  /** Such as `"infinity")`. */
  readonly end?: string;
}

const FORMS = { start: /^[[(]"[^",\\]+"$/, end: /^"[^",\\]+"[\])]$/ };

/** An infinity, or a day at or beyond the edge of the years 1 to 9999. */
const FAR = {
  start: /^."(?:-infinity"|0001-01-01|.* BC")/i,
  end: /^"(?:infinity"|nan"|9999-12-31|[1-9]\d{4,}-\d\d-)/i,
};

/**
 * A frozen copy, less each side that is not open, as when a copy of the fields was given an end.
 * Throws unless each text is one end of a literal.
 */
export function readFarEnds(given: FarEnds, ends: Ends): FarEnds | undefined {
  const entries = Object.entries(Object(given) as FarEnds) as [keyof FarEnds, string][];
  const fits = entries.every(
    ([side, text]) => Object.hasOwn(FORMS, side) && FORMS[side].test(text),
  );
  if (entries.length === 0 || !fits) throw illegal("farEnds as a column's range has them", given);
  const open = entries.filter(([side]) => ends[side] === null);
  return open.length > 0 ? Object.freeze(Object.fromEntries(open)) : undefined;
}

/** JSON holds no other texts, or a range could pass for open and be stored with any end at all. */
export function areFar(farEnds: FarEnds): boolean {
  const { start, end } = Object(farEnds) as FarEnds;
  return (start === undefined || FAR.start.test(start)) && (end === undefined || FAR.end.test(end));
}

/** A range's literal with its far ends in place of the open ones. */
export function withFarEnds(literal: string, farEnds: FarEnds | undefined): string {
  if (farEnds === undefined) return literal;
  const [opening, closing] = literal.split(",");
  return `${farEnds.start ?? opening!},${farEnds.end ?? closing!}`;
}
