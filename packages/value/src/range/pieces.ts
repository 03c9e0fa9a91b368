// Ranges that are cut from others. A piece that would hold no value is null.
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
import { illegal } from "./errors.js";
import type { RangeClass, RangeType } from "./range-type.js";

export function classOf<R extends AbstractRange>(range: R): RangeClass<R> {
  return range.constructor as RangeClass<R>;
}

export function typeOf<T>(range: AbstractRange<T>): RangeType<T> {
  return classOf(range).rangeType as RangeType<T>;
}

/** The name of the input's range class, from any copy of this package, if it is a range. */
export function rangeName(input: unknown): string | undefined {
  return ((input as object | null)?.constructor as RangeClass | undefined)?.rangeType?.name;
}

export function create<R extends AbstractRange>(rangeClass: RangeClass<R>, ends: Ends): R {
  const { start, end, bounds } = ends;
  return new rangeClass(start as never, end as never, bounds === "[]" ? undefined : { bounds });
}

/** The range as an instance of the class, which may be another copy of its own. Else throws. */
export function adopt<R extends AbstractRange>(rangeClass: RangeClass<R>, range: unknown): R {
  if ((range as R | null)?.constructor === rangeClass) return range as R;
  const { name } = rangeClass.rangeType;
  const found = rangeName(range);
  if (found === name) return create(rangeClass, range as R);
  throw illegal(`an instance of ${name}`, range, found && "MIXED_RANGES");
}

function piece<R extends AbstractRange>(
  like: R,
  start: unknown,
  noStart: boolean,
  end: unknown,
  noEnd: boolean,
): R | null {
  const type = typeOf(like);
  const { discrete } = type;
  if (discrete && noStart && (start = discrete.step(start, 1)) === null) return null;
  if (discrete && noEnd && (end = discrete.step(end, -1)) === null) return null;
  const ends = { start, end, bounds: discrete ? "[]" : toBounds(noStart, noEnd) };
  return isEmpty(type, ends) ? null : create(classOf(like), ends);
}

/** From the start of `a` to the end of `b`. */
export function join<R extends AbstractRange>(a: R, b: R): R | null {
  return a === b ? a : piece(a, a.start, excludesStart(a), b.end, excludesEnd(b));
}

/** From the start of `a` up to the start of `b`. */
export function below<R extends AbstractRange>(a: R, b: R): R | null {
  return b.start === null ? null : piece(a, a.start, excludesStart(a), b.start, !excludesStart(b));
}

/** From after the end of `b` to the end of `a`. */
export function above<R extends AbstractRange>(a: R, b: R): R | null {
  return b.end === null ? null : piece(a, b.end, !excludesEnd(b), a.end, excludesEnd(a));
}

/** From after the end of `a` up to the start of `b`. */
export function between<R extends AbstractRange>(a: R, b: R): R | null {
  if (a.end === null || b.start === null) return null;
  return piece(a, a.end, !excludesEnd(a), b.start, !excludesStart(b));
}

export function common<R extends AbstractRange>(a: R, b: R): R | null {
  const type = typeOf(a);
  return join(compareStarts(type, a, b) < 0 ? b : a, compareEnds(type, a, b) > 0 ? b : a);
}
