// An end such as `infinity` or the year 20000 is read as an open one. PostgreSQL tells them apart,
// so a row that is read and saved again must get its own end back.
import type { AbstractRange } from "../range/index.js";
import type { RangeLiteral } from "./range-types.js";

const literals = new WeakMap<AbstractRange, RangeLiteral>();

/** Remembers the literal that a range was read from, if the range has opened one of its ends. */
export function keepFarEnds(range: AbstractRange, literal: RangeLiteral): void {
  const hasOpened = (side: "start" | "end"): boolean =>
    range[side] === null && literal[side] !== null;
  if (hasOpened("start") || hasOpened("end")) literals.set(range, literal);
}

export function hasFarEnd(range: AbstractRange): boolean {
  return literals.has(range);
}

/** The range's text, with the ends that it was read with in place of its open ones. */
export function restoreFarEnds(range: AbstractRange, text: string): string {
  const literal = literals.get(range);
  if (literal === undefined) return text;
  const { start, end, bounds } = literal;
  let [opening, closing] = text.split(",") as [string, string];
  if (range.start === null && start !== null) opening = `${bounds[0]}"${start}"`;
  if (range.end === null && end !== null) closing = `"${end}"${bounds[1]}`;
  return `${opening},${closing}`;
}
