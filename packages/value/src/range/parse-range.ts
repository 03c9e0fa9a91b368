import { callReader } from "../converter.js";
import { describeInput } from "../describe-input.js";
import { Value } from "../value.js";
import type { AbstractRange } from "./abstract-range.js";
import type { Ends } from "./cuts.js";
import { illegal, invalidRange, located, readOptions } from "./errors.js";
import { areFar, type FarEnds } from "./far-ends.js";
import { adopt, create, isOfClass, rangeName } from "./range-class.js";
import type { Bounds, RangeClass, RangeJSON, RangeOptions } from "./range-type.js";
import { readEnds } from "./read-ends.js";

// An end is either in quotes, as PostgreSQL writes one with a space, or bare.
const END = String.raw`(?:\s*"([^"]+)"\s*|([^",]*))`;
const BRACKETED = new RegExp(String.raw`^([[(])${END},${END}([\])])$`);

function endText(text: string, infinity: RegExp): string | null {
  const trimmed = text.trim();
  return infinity.test(trimmed) ? null : trimmed;
}

function toEnds(start: string, end: string, bounds: string): Ends {
  return {
    start: endText(start, /^-infinity$/i),
    end: endText(end, /^\+?infinity$/i),
    bounds: bounds as Bounds,
  };
}

/** The text of the ends of `[a,b)` or `a..b`, or null for any other form. */
function splitEnds(text: string): Ends | null {
  const parts = BRACKETED.exec(text);
  if (parts) {
    const [, opening, quotedStart, bareStart, quotedEnd, bareEnd, closing] = parts;
    return toEnds(quotedStart ?? bareStart!, quotedEnd ?? bareEnd!, opening! + closing!);
  }
  const dots = text.indexOf("..");
  // Of three dots, either outer one could be a decimal point.
  if (dots < 0 || text.includes("..", dots + 1)) return null;
  return toEnds(text.slice(0, dots), text.slice(dots + 2), "[]");
}

function fromJSON<R extends AbstractRange>(
  rangeClass: RangeClass<R>,
  { start, end, bounds, farEnds }: RangeJSON<unknown> & { farEnds?: FarEnds },
  options?: RangeOptions,
): R {
  if (farEnds !== undefined && !areFar(farEnds)) {
    throw invalidRange("farEnds that are infinite, or outside the years 1 to 9999", farEnds);
  }
  const all =
    bounds === undefined && farEnds === undefined ? options : { ...options, bounds, farEnds };
  return new rangeClass(start as never, end as never, all);
}

/**
 * Reads range text, for a class's static `parse`: `[1,5)`, `1..5`, `1..`, `..5`, PostgreSQL's quoted
 * and infinite ends, and the type's own form.
 *
 * @throws `IllegalArgumentException` that quotes the text, if it is no range or an empty one.
 */
export function parseRange<R extends AbstractRange>(
  rangeClass: RangeClass<R>,
  text: string,
  options?: object,
): R {
  return callReader((input, given) => readText(rangeClass, input, given), text, options);
}

function readText<R extends AbstractRange>(
  rangeClass: RangeClass<R>,
  text: string,
  options?: object,
): R {
  const type = rangeClass.rangeType;
  const checked = readOptions(options, type.options);
  const trimmed = typeof text === "string" ? text.trim() : "";
  try {
    const own = type.parse?.(trimmed, checked);
    if (own) return fromJSON(rangeClass, own, checked);
    const ends = splitEnds(trimmed);
    if (ends) return create(rangeClass, readEnds(type, ends, true, checked));
  } catch (error) {
    throw located(`Range ${describeInput(text)}`, error);
  }
  if (/^empty$/i.test(trimmed)) {
    throw illegal("a range that holds a value (RangeSet.parse takes none)", text, "EMPTY_RANGE");
  }
  throw invalidRange(`range text such as ${type.examples}`, text);
}

/**
 * Reads a range, range text, a `Value` or the JSON form, for a class's static `from`.
 *
 * @throws `IllegalArgumentException` for anything else, such as a range of another class, or an
 * object that lacks `start` or `end` or has a key that no range has.
 */
export function rangeFrom<R extends AbstractRange>(
  rangeClass: RangeClass<R>,
  input: unknown,
  options?: object,
): R {
  return callReader((content, given) => readRange(rangeClass, content, given), input, options);
}

function readRange<R extends AbstractRange>(
  rangeClass: RangeClass<R>,
  input: unknown,
  options?: object | number,
): R {
  const checked = readOptions(options, rangeClass.rangeType.options);
  if (rangeName(input)) return adopt(rangeClass, input);
  if (typeof input === "string") return rangeClass.parse(input, checked as never);
  if (input instanceof Value) {
    // `as` throws for an empty value, and names its key.
    return input.as({ from: () => readRange(rangeClass, input.getObject(), checked) });
  }
  if (typeof input !== "object" || input === null || !("start" in input && "end" in input)) {
    throw invalidRange("a range, range text or an object with both start and end", input);
  }
  for (const key in input) {
    if (key !== "start" && key !== "end" && key !== "bounds" && key !== "farEnds") {
      throw invalidRange("only the keys start, end and bounds", key);
    }
  }
  return fromJSON(rangeClass, input, checked);
}

/** The argument of a method that takes a range, or whatever the class's `from` reads. */
export function readOperand<R extends AbstractRange>(
  rangeClass: RangeClass<R>,
  input: unknown,
  options?: object | number,
): R {
  if (options === undefined && isOfClass(rangeClass, input)) return input;
  if (input === null || (typeof input !== "object" && typeof input !== "string")) {
    throw illegal(`an instance of ${rangeClass.rangeType.name}, or its text or JSON`, input);
  }
  // The `parse` that a subclass inherits gives an instance of its parent.
  return adopt(rangeClass, readRange(rangeClass, input, options));
}
