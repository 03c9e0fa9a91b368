import { checkOptions, type OptionChecks } from "../check-options.js";
import { trimText } from "../content-text.js";
import { IllegalArgumentException } from "../exceptions.js";
import { Value } from "../value.js";
import { type Ends, excludesEnd, excludesStart, isEmpty, only, toBounds } from "./cuts.js";
import { illegal, readOptions } from "./errors.js";
import type { Bounds, EndPlace, RangeOptions, RangeType } from "./range-type.js";

/** Tests the type first, as `instanceof` by brand is slow for the many ends that are numbers. */
function isValue(input: unknown): input is Value {
  return typeof input === "object" && input instanceof Value;
}

function isNothing(input: unknown): boolean {
  return input === null || (typeof input === "string" && trimText(input) === "");
}

/** Reads through `as`, so that an error names the key of a value from a `ValueMap`. */
function readContent<R>(value: Value, read: (content: unknown) => R): R | null {
  return value.asOrNull({ from: () => read(value.getObject()) });
}

/** The end's value: null if it is open, and undefined if the type has none inside the range. */
function readEnd<T>(
  type: RangeType<T>,
  input: unknown,
  place: EndPlace,
  options?: object,
): T | null | undefined {
  if (isValue(input)) {
    return readContent(input, (content) => readEnd(type, content, place, options));
  }
  if (input === undefined) throw illegal(`the ${place.side}, or null for an open one`, input);
  if (isNothing(input) || input === (place.side === "end" ? Infinity : -Infinity)) return null;
  return type.readEnd(input, place, options) ?? undefined;
}

function checkBounds(bounds: Bounds): Bounds {
  if (bounds === "[]" || bounds === "[)" || bounds === "(]" || bounds === "()") return bounds;
  throw illegal('bounds to be "[]", "[)", "(]" or "()"', bounds);
}

/** The checks of each type's constructor, made once as it is called often. */
const constructorChecks = new WeakMap<RangeType, OptionChecks>();

/** Checks a constructor's options, and gives the bounds that they name. */
export function readBounds(
  type: RangeType,
  options: RangeOptions | undefined,
  otherwise: Bounds,
): Bounds {
  let checks = constructorChecks.get(type);
  if (checks === undefined) {
    checks = { ...type.options, bounds: checkBounds };
    // Only copies pass `farEnds`, so messages do not list it.
    Object.defineProperty(checks, "farEnds", { value: null });
    constructorChecks.set(type, checks);
  }
  checkOptions(options, checks);
  return options?.bounds ?? otherwise;
}

/** The ends as a range stores them. Throws unless they hold a value. */
export function readEnds<T>(
  type: RangeType<T>,
  given: Ends<unknown>,
  inText: boolean,
  options?: object,
): Ends<T> {
  const { bounds } = given;
  const startPlace: EndPlace = { side: "start", exclusive: excludesStart(given), inText };
  const endPlace: EndPlace = { side: "end", exclusive: excludesEnd(given), inText };
  const start = readEnd(type, given.start, startPlace, options);
  const end = readEnd(type, given.end, endPlace, options);
  if (start !== undefined && end !== undefined) {
    // A discrete type has already moved an exclusive end inwards, so that `[1,5)` and `[1,4]` have
    // one form. An open end excludes nothing.
    const stored = type.discrete
      ? "[]"
      : toBounds(startPlace.exclusive && start !== null, endPlace.exclusive && end !== null);
    const ends = { start, end, bounds: stored };
    if (!isEmpty(type, ends)) return ends;
  }
  const sliver = type.sliver?.(given, inText, options) ?? null;
  if (sliver !== null) return only(sliver);
  throw emptyRange(type, start, end, bounds);
}

function emptyRange<T>(
  type: RangeType<T>,
  start: T | null | undefined,
  end: T | null | undefined,
  bounds: Bounds,
): IllegalArgumentException {
  const show = (value: T): string => type.print(value).slice(0, 40);
  const found =
    start == null || end == null
      ? "an exclusive end at the limit of its type"
      : `that it would start at ${show(start)} and end at ${show(end)}`;
  const given = bounds === "[]" ? "" : ` with bounds "${bounds}"`;
  return new IllegalArgumentException(
    `Expected a range that holds a value${given}, but found ${found}`,
    { code: "EMPTY_RANGE" },
  );
}

/** The argument of `contains` as a value, or null for null, blank text and an empty `Value`. */
export function readPoint<T>(type: RangeType<T>, input: unknown, options?: object): T | null {
  if (isValue(input)) {
    return readContent(input, (content) => readPoint(type, content, options));
  }
  if (input === undefined) throw illegal("a value or null", input);
  const checked = readOptions(options, type.options);
  return isNothing(input) ? null : type.readPoint(input, checked);
}
