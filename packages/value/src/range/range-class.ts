// The way from a range to its class, and from a class to its ranges.
import type { AbstractRange } from "./abstract-range.js";
import type { Ends } from "./cuts.js";
import { illegal } from "./errors.js";
import type { FarEnds } from "./far-ends.js";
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

/** The same with the far ends of a range that was read from a column. */
export function createWithFarEnds<R extends AbstractRange>(
  rangeClass: RangeClass<R>,
  { start, end, bounds }: Ends,
  farEnds: FarEnds,
): R {
  const options = { bounds, farEnds };
  return new rangeClass(start as never, end as never, options);
}

export function isOfClass<R extends AbstractRange>(
  rangeClass: RangeClass<R>,
  input: unknown,
): input is R {
  return (input as object | null | undefined)?.constructor === rangeClass;
}

/** The range as an instance of the class, which may be another copy of its own. Else throws. */
export function adopt<R extends AbstractRange>(rangeClass: RangeClass<R>, range: unknown): R {
  if (isOfClass(rangeClass, range)) return range;
  const { name } = rangeClass.rangeType;
  const found = rangeName(range);
  if (found === name) {
    const other = range as R;
    return other.farEnds
      ? createWithFarEnds(rangeClass, other, other.farEnds)
      : create(rangeClass, other);
  }
  throw illegal(`an instance of ${name}`, range, found === undefined ? undefined : "MIXED_RANGES");
}
