import type { NumberOptions, Value } from "@x/value";
import type { RangeType } from "@x/value/range";
import { numberText, outOfRange } from "./number-text.js";
import { NUMBER_OPTIONS } from "./options.js";

/** What is read as an integer. A fraction is refused, never rounded. */
export type IntegerInput = number | bigint | string | Value;

/** What differs between the 32-bit and the 64-bit integers. */
interface IntegerKind<T> {
  name: string;
  /** What a value beyond the limits is said not to be. */
  description: string;
  min: T;
  max: T;
  zero: T;
  /** Whether the input is an integer of the right type already, within the limits or not. */
  is(input: unknown): input is T;
  convert(text: string): T;
  add(value: T, amount: 1 | -1): T;
  count(first: T, last: T): T;
}

export function integerType<T extends number | bigint>(
  kind: IntegerKind<T>,
): RangeType<T, NumberOptions> {
  const { name, min, max, zero, is, convert, add, count } = kind;
  const read = (input: unknown, inText: boolean, options?: NumberOptions): T =>
    // Falling back on `zero` turns -0 into 0.
    is(input) ? input || zero : convert(numberText(input, true, inText, options));
  const fits = (value: T): boolean => value >= min && value <= max;
  const step = (value: T, by: 1 | -1): T | null => {
    const next = add(value, by);
    return fits(next) ? next : null;
  };
  return {
    name,
    examples: "[1,5], [1,) or 1..5",
    options: NUMBER_OPTIONS,
    discrete: { step, count, zero, ordinal: Number },
    readEnd(input, { side, exclusive, inText }, options) {
      const value = read(input, inText, options);
      // An exclusive end may lie just beyond the limits.
      const inside = exclusive ? step(value, side === "start" ? 1 : -1) : null;
      if (inside !== null) return inside;
      if (fits(value)) return exclusive ? null : value;
      throw outOfRange(kind.description, input);
    },
    readPoint: (input, options) => read(input, false, options),
    compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0),
    print: String,
  };
}
