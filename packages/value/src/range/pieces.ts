// Ranges that are cut from others. A piece that would hold no value is null: an empty range
// would need a special case in every member, whereas the compiler makes callers handle a null.
import type { AbstractRange } from "./abstract-range.js";
import {
  compareEnds,
  compareStarts,
  type Ends,
  excludesEnd,
  excludesStart,
  isEmpty,
  toBounds,
} from "./cuts.js";
import { classOf, create, typeOf } from "./range-class.js";
import type { DiscreteType } from "./range-type.js";

/** The same values between inclusive ends, or null if an end would leave the type. */
function inclusiveEnds(discrete: DiscreteType, ends: Ends): Ends | null {
  const start = excludesStart(ends) ? discrete.step(ends.start, 1) : ends.start;
  if (start === null && ends.start !== null) return null;
  const end = excludesEnd(ends) ? discrete.step(ends.end, -1) : ends.end;
  if (end === null && ends.end !== null) return null;
  return { start, end, bounds: "[]" };
}

/** A range of the same class as `like`. */
function piece<R extends AbstractRange>(like: R, wanted: Ends): R | null {
  const type = typeOf(like);
  const ends = type.discrete ? inclusiveEnds(type.discrete, wanted) : wanted;
  return ends === null || isEmpty(type, ends) ? null : create(classOf(like), ends);
}

/** From the start of `a` to the end of `b`. */
export function join<R extends AbstractRange>(a: R, b: R): R | null {
  if (a === b) return a;
  const bounds = toBounds(excludesStart(a), excludesEnd(b));
  return piece(a, { start: a.start, end: b.end, bounds });
}

/** From the start of `a` up to the start of `b`. */
export function below<R extends AbstractRange>(a: R, b: R): R | null {
  if (b.start === null) return null;
  const bounds = toBounds(excludesStart(a), !excludesStart(b));
  return piece(a, { start: a.start, end: b.start, bounds });
}

/** From after the end of `b` to the end of `a`. */
export function above<R extends AbstractRange>(a: R, b: R): R | null {
  if (b.end === null) return null;
  const bounds = toBounds(!excludesEnd(b), excludesEnd(a));
  return piece(a, { start: b.end, end: a.end, bounds });
}

/** From after the end of `a` up to the start of `b`. */
export function between<R extends AbstractRange>(a: R, b: R): R | null {
  if (a.end === null || b.start === null) return null;
  const bounds = toBounds(!excludesEnd(a), !excludesStart(b));
  return piece(a, { start: a.end, end: b.start, bounds });
}

/** The values in both. */
export function common<R extends AbstractRange>(a: R, b: R): R | null {
  const type = typeOf(a);
  const startsLater = compareStarts(type, a, b) < 0 ? b : a;
  const endsEarlier = compareEnds(type, a, b) > 0 ? b : a;
  return join(startsLater, endsEarlier);
}
