// An end cuts the line of values just before or just after its value. Every relation between two
// ranges is a comparison of such cuts.
import type { Bounds, RangeType } from "./range-type.js";

export interface Ends<T = unknown> {
  readonly start: T | null;
  readonly end: T | null;
  readonly bounds: Bounds;
}

export function excludesStart({ bounds }: Pick<Ends, "bounds">): boolean {
  return bounds === "(]" || bounds === "()";
}

export function excludesEnd({ bounds }: Pick<Ends, "bounds">): boolean {
  return bounds === "[)" || bounds === "()";
}

export function toBounds(isStartExcluded: boolean, isEndExcluded: boolean): Bounds {
  if (isStartExcluded) return isEndExcluded ? "()" : "(]";
  return isEndExcluded ? "[)" : "[]";
}

/** Orders false before true. */
function compareFlags(a: boolean, b: boolean): number {
  if (a === b) return 0;
  return a ? 1 : -1;
}

/** An open start comes first. Of two starts at one value, the exclusive one is the later. */
export function compareStarts(type: RangeType, a: Ends, b: Ends): number {
  if (a.start === null) return b.start === null ? 0 : -1;
  if (b.start === null) return 1;
  return type.compare(a.start, b.start) || compareFlags(excludesStart(a), excludesStart(b));
}

/** An open end comes last. Of two ends at one value, the inclusive one is the later. */
export function compareEnds(type: RangeType, a: Ends, b: Ends): number {
  if (a.end === null) return b.end === null ? 0 : 1;
  if (b.end === null) return -1;
  return type.compare(a.end, b.end) || compareFlags(!excludesEnd(a), !excludesEnd(b));
}

/** Whether all of `a` is before all of `b`. */
export function precedes(type: RangeType, a: Ends, b: Ends): boolean {
  if (a.end === null || b.start === null) return false;
  const order = type.compare(a.end, b.start);
  return order < 0 || (order === 0 && (excludesEnd(a) || excludesStart(b)));
}

/** Whether `b` starts exactly where `a` stops. */
export function meets(type: RangeType, a: Ends, b: Ends): boolean {
  if (a.end === null || b.start === null) return false;
  if (!type.discrete) {
    return excludesEnd(a) !== excludesStart(b) && type.compare(a.end, b.start) === 0;
  }
  const next = type.discrete.step(a.end, 1);
  return next !== null && type.compare(next, b.start) === 0;
}

/** Whether all of `a` is before all of `b`, with a value between them. */
export function precedesWithGap(type: RangeType, a: Ends, b: Ends): boolean {
  return precedes(type, a, b) && !meets(type, a, b);
}

export function isEmpty(type: RangeType, ends: Ends): boolean {
  return precedes(type, ends, ends);
}

export function overlaps(type: RangeType, a: Ends, b: Ends): boolean {
  return !precedes(type, a, b) && !precedes(type, b, a);
}

export function encloses(type: RangeType, a: Ends, b: Ends): boolean {
  return compareStarts(type, a, b) <= 0 && compareEnds(type, a, b) >= 0;
}

/** The ends that hold one value alone. */
export function only<T>(value: T): Ends<T> {
  return { start: value, end: value, bounds: "[]" };
}
