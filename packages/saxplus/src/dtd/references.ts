import { describeInput } from "@x/value";
import type { Faults } from "../sax-exception.js";
import { isCharacter, isForbidden } from "../syntax/characters.js";

export const PREDEFINED = new Map([
  ["amp", "&"],
  ["lt", "<"],
  ["gt", ">"],
  ["quot", '"'],
  ["apos", "'"],
]);

const HIGH_HALF =
  "#(?:x0*[dD][89abAB][\\da-fA-F]{2}|0*(?:5529[6-9]|55[3-9]\\d\\d|56[0-2]\\d\\d|563[01]\\d))";
/** Matches what stands between "&" and ";" in a reference to a high surrogate and in the next. */
export const TWO_HALVES = `${HIGH_HALF};&#\\w+`;

/** The number in a name such as "#xE9", or NaN. */
function codeOf(name: string): number {
  return /^#(?:\d+|x[\da-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : NaN;
}

/** Whether a name such as "#xD83D" stands for the first half of a surrogate pair. */
export function isHighHalf(name: string): boolean {
  const code = codeOf(name);
  return code >= 0xd800 && code < 0xdc00;
}

/** Reports a "&" that starts no reference, and gives the text as it is written. */
export function bareAmpersand(after: string, faults: Faults): string {
  const written = `&${after}`;
  faults.mend(
    "MALFORMED_XML",
    `Expected a reference such as &amp;, but found ${describeInput(written)}; write "&" itself as &amp;`,
    "keeps it as written",
  );
  return written;
}

/** The character for what stands between "&" and ";", such as "#xE9" or "#55357;&#56832". */
export function referencedCharacter(name: string, isXml11: boolean, faults: Faults): string {
  const [first, second] = name.split(";&") as [string, string?];
  const code = codeOf(first);
  if (Number.isNaN(code)) return bareAmpersand(`${name};`, faults);
  if (isCharacter(code) || (isXml11 && code > 0 && code < 0x20)) return String.fromCodePoint(code);
  const problem = (written: string): string =>
    `Expected a character that XML allows, but found ${describeInput(`&${written};`)}`;
  if (isForbidden(code)) {
    faults.mend("MALFORMED_XML", problem(name), "keeps the character");
    return String.fromCharCode(code);
  }
  const low = codeOf(second ?? "");
  if (!isHighHalf(first) || !(low >= 0xdc00 && low < 0xe000)) {
    faults.refuse("MALFORMED_XML", problem(first));
  }
  faults.mend("MALFORMED_XML", problem(name), "joins the two halves into their character");
  return String.fromCharCode(code, low);
}
