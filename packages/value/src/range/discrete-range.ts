import { AbstractRange } from "./abstract-range.js";
import { refuseArguments } from "./errors.js";
import { typeOf } from "./range-class.js";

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
  /**
   * The first value after the range: 6 for `[1,5]`, and 10:00 for the hour from 09:00. It is null
   * if the end is open or the last value of its type, as 9999-12-31 is.
   */
  get endExclusive(): T | null {
    return this.end === null ? null : typeOf(this).discrete!.step(this.end, 1);
  }

  /** How many values the range holds, or null if an end is open. `[1,5]` has 5. It takes no unit. */
  size(...args: []): S | null {
    refuseArguments("size", args);
    const { start, end } = this;
    return start === null || end === null ? null : (typeOf(this).discrete!.count(start, end) as S);
  }
}
