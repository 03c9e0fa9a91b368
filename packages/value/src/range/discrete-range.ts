import { AbstractRange } from "./abstract-range.js";
import { illegal } from "./errors.js";
import { typeOf } from "./pieces.js";

/**
 * A range whose values can be counted. Its {@link RangeType} has `discrete`.
 *
 * @typeParam S - a count: a number or a bigint.
 */
export abstract class DiscreteRange<
  T = unknown,
  I = unknown,
  O extends object = object,
  J extends string | number = string | number,
  S = number | bigint,
> extends AbstractRange<T, I, O, J> {
  /** How many values the range holds, or null if an end is open. `[1,5]` has 5. */
  size(): S | null {
    const { start, end } = this;
    return start === null || end === null ? null : (typeOf(this).discrete!.count(start, end) as S);
  }
}

function* walk<T>(range: AbstractRange<T>): IterableIterator<T> {
  const type = typeOf(range);
  for (let value = range.start; value !== null; value = type.discrete!.step(value, 1)) {
    yield value;
    if (range.end !== null && type.compare(value, range.end) === 0) return;
  }
}

/**
 * A range's values in rising order, one at a time, for a class's `values` method. With an open end
 * they run to the last value of the type.
 *
 * @throws `IllegalArgumentException` at once if the start is open.
 */
export function rangeValues<T>(range: DiscreteRange<T>): IterableIterator<T> {
  if (range.start === null) throw illegal("a range with a start", range.toString(), "OPEN_RANGE");
  return walk(range);
}
