import { NAME, NAME_TOKEN } from "../../syntax/names.js";
import { rangesOfBlock } from "./blocks.js";

/** Says whether a code point belongs to the set. */
export type CharacterSet = (code: number) => boolean;

export function range(first: number, last = first): CharacterSet {
  return (code) => code >= first && code <= last;
}

export function anyOf(sets: readonly CharacterSet[]): CharacterSet {
  return (code) => sets.some((set) => set(code));
}

export function complement(set: CharacterSet): CharacterSet {
  return (code) => !set(code);
}

function matching(expression: RegExp): CharacterSet {
  return (code) => expression.test(String.fromCodePoint(code));
}

export const DOT = matching(/[^\n\r]/);

/** The sets of `\s`, `\i`, `\c`, `\d` and `\w`. A capital stands for the complement. */
export const ESCAPED_SETS = new Map([
  ["s", matching(/[ \t\n\r]/)],
  ["i", matching(new RegExp(`^${NAME}$`))],
  ["c", matching(new RegExp(`^${NAME_TOKEN}$`))],
  ["d", matching(/\p{Nd}/u)],
  ["w", matching(/[^\p{P}\p{Z}\p{C}]/u)],
]);

const CATEGORY = /^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/;

/** The set of `\p{name}`; undefined for an unknown name. */
export function propertySet(name: string): CharacterSet | undefined {
  if (CATEGORY.test(name)) return matching(new RegExp(`\\p{${name}}`, "u"));
  const ranges = name.startsWith("Is") ? rangesOfBlock(name.slice(2)) : undefined;
  return ranges && anyOf(ranges.map(([first, last]) => range(first!, last)));
}
