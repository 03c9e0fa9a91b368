import { invalidRange } from "../errors.js";

// The inner brackets are those of a time zone's name.
const RANGE = String.raw`[[(][^[\])]*(?:\[[^\]]*\][^[\])]*){0,4}[\])]`;
const PIECE = String.raw`\s*(?:empty|(${RANGE}))\s*(?:,(?!$)|\}$)`;

/** The text of each range in `{[1,3],[7,9]}`, or in text that is one range or `empty`. */
export function splitSet(input: string): string[] {
  if (typeof input !== "string") throw invalidRange("the text of a set of ranges", input);
  const text = input.trim();
  if (/^(?:empty|\{\s*\})$/i.test(text)) return [];
  if (text[0] !== "{") return [text];
  const piece = new RegExp(PIECE, "iy");
  const ranges: string[] = [];
  let offset = 1;
  do {
    piece.lastIndex = offset;
    const match = piece.exec(text);
    if (!match) {
      const expected = `a range and then "," or a last "}" at offset ${offset}`;
      throw invalidRange(expected, text.slice(offset));
    }
    if (match[1]) ranges.push(match[1]);
    offset = piece.lastIndex;
  } while (offset < text.length);
  return ranges;
}
