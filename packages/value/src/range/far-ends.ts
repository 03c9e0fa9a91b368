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

/** A frozen copy. Throws unless each text is one end of a literal, and stands for an open end. */
export function readFarEnds(given: FarEnds, ends: Ends): FarEnds {
  const entries = Object.entries(Object(given) as FarEnds);
  const fits = ([side, text]: [string, string]): boolean =>
    (side === "start" || side === "end") && ends[side] === null && FORMS[side].test(text);
  if (entries.length > 0 && entries.every(fits)) return Object.freeze({ ...given });
  throw illegal("farEnds as a range that was read from a column has them, for open ends", given);
}

/** A range's literal with its far ends in place of the open ones. */
export function withFarEnds(literal: string, farEnds: FarEnds | undefined): string {
  if (farEnds === undefined) return literal;
  const [opening, closing] = literal.split(",");
  return `${farEnds.start ?? opening!},${farEnds.end ?? closing!}`;
}
