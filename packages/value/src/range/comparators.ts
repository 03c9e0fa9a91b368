import type { AbstractRange } from "./abstract-range.js";
import { compareEnds, compareStarts } from "./cuts.js";
import { checkFunction, illegal } from "./errors.js";
import { adopt, classOf, rangeName, typeOf } from "./range-class.js";

/** A function for `Array.sort`: negative if `a` comes first, positive if `b` does, else 0. */
export type Comparator<T> = (a: T, b: T) => number;

function partner<R extends AbstractRange>(a: R, b: R): R {
  if (!rangeName(a)) throw illegal("a range", a);
  return adopt(classOf(a), b);
}

/**
 * Orders ranges by rising start and then by rising end. An open start is the lowest and an open end
 * the highest. Throws for null and for ranges of two classes.
 */
export function lowestFirst<R extends AbstractRange>(a: R, b: R): number {
  const other = partner(a, b);
  return Math.sign(compareStarts(typeOf(a), a, other) || compareEnds(typeOf(a), a, other));
}

/**
 * Orders ranges by falling end and then by falling start, which is not the reverse of
 * {@link lowestFirst}. Throws for null and for ranges of two classes.
 */
export function highestFirst<R extends AbstractRange>(a: R, b: R): number {
  const other = partner(a, b);
  return Math.sign(compareEnds(typeOf(a), other, a) || compareStarts(typeOf(a), other, a));
}

function withNulls<T>(
  comparator: Comparator<T>,
  place: "first" | "last",
): Comparator<T | null | undefined> {
  checkFunction("the comparator", comparator);
  const nullAgainstValue = place === "first" ? -1 : 1;
  return (a, b) => {
    if (a == null) return b == null ? 0 : nullAgainstValue;
    return b == null ? -nullAgainstValue : comparator(a, b);
  };
}

/**
 * Extends a comparator to put null and undefined before everything else. `Array.sort` itself puts
 * undefined elements last, without asking.
 */
export function nullsFirst<T>(comparator: Comparator<T>): Comparator<T | null | undefined> {
  return withNulls(comparator, "first");
}

/** Extends a comparator to put null and undefined after everything else. */
export function nullsLast<T>(comparator: Comparator<T>): Comparator<T | null | undefined> {
  return withNulls(comparator, "last");
}

/** The opposite order of a comparator. */
export function reversed<T>(comparator: Comparator<T>): Comparator<T> {
  checkFunction("the comparator", comparator);
  return (a, b) => comparator(b, a);
}
