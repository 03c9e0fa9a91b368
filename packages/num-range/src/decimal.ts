import {
  callReader,
  createConverter,
  type NumberOptions,
  type SchemaConverter,
  type StandardSchema,
  standardSchema,
  type Value,
} from "@x/value";
import Big from "big.js";
import { checkDecimalOptions, convertDecimal, formatDecimal, isBig } from "./decimal-text.js";
import { illegal } from "./options.js";

// A plain `Big`, so that users keep its arithmetic and their own values pass in and out.
// Neither an alias nor a re-export will do: tsc would name an inferred type by its path into
// @types/big.js, which a project that uses pnpm cannot reach (TS2883).
/**
 * An exact decimal number. It is a `Big` of big.js, with all of its methods, and each of the two
 * types is assignable to the other. Compare with `lt`, `gt` or `Decimal.compare`: the operator `<`
 * compares the text of two `Big`s, by which 9 is not below 10.
 */
export interface Decimal extends Big {
  /** The value without its sign. */
  abs(): Decimal;
  /** The value with the opposite sign. */
  neg(): Decimal;
  /** The exact sum. */
  plus(n: Big.BigSource): Decimal;
  /** The same as `plus`. */
  add(n: Big.BigSource): Decimal;
  /** The exact difference. */
  minus(n: Big.BigSource): Decimal;
  /** The same as `minus`. */
  sub(n: Big.BigSource): Decimal;
  /** The exact product. */
  times(n: Big.BigSource): Decimal;
  /** The same as `times`. */
  mul(n: Big.BigSource): Decimal;
  /** The quotient, rounded as `Big.DP` and `Big.RM` say. */
  div(n: Big.BigSource): Decimal;
  /** The remainder, which has this value's sign. */
  mod(n: Big.BigSource): Decimal;
  /** The value to an integer power. A negative one rounds as `div` does. */
  pow(exp: number): Decimal;
  /** The square root, rounded as `Big.DP` and `Big.RM` say. */
  sqrt(): Decimal;
  /** The value rounded to `dp` decimal places, or to none. The default mode is `Big.RM`. */
  round(dp?: number, rm?: Big.RoundingMode): Decimal;
  /** The value rounded to `sd` significant digits. The default mode is `Big.RM`. */
  prec(sd: number, rm?: Big.RoundingMode): Decimal;
}

/** What is read as a decimal. A number is read as it prints, so 0.1 is exactly 0.1. */
export type DecimalInput = Decimal | string | number | bigint | Value;

/** How to read and write a decimal. */
export interface DecimalOptions extends NumberOptions {
  /**
   * The number of decimal places, from 0 to 1,000. Writing pads to it. A value that needs more is
   * refused, in reading and in writing, and never rounded.
   */
  places?: number;
}

/** The type of the `Decimal` object. */
export interface DecimalConverter {
  /**
   * A new `Big` with exactly the input's value. Text may be written as people do: `1,234.50`,
   * `1.234,50 €` and `(5)` are read, but `1,234` has two readings and needs `decimalMark`.
   *
   * @throws `ValueException` for input that is empty, no number or ambiguous, or that has more
   * than 1,000 digits or an exponent beyond ±1,000.
   */
  from(input: DecimalInput): Decimal;
  /** The same with options: `1.234` is 1234 if `decimalMark` is `","`. */
  from(input: DecimalInput, options?: DecimalOptions): Decimal;
  /** The exact value as text without an exponent: `0.00000001`, where `toString` gives `1e-8`. */
  format(value: Decimal): string;
  /**
   * A converter that reads and writes with these options, which are checked at once.
   *
   * @example
   * `Decimal.with({ decimalMark: ",", places: 2 })` writes 19.9 as `19,90`.
   */
  with(options: DecimalOptions): SchemaConverter<DecimalInput, Decimal>;
  /** -1 if `a` is less than `b`, 0 if they are equal, and otherwise 1. It suits `Array.sort`. */
  compare(a: DecimalInput, b: DecimalInput): number;
  /**
   * The exact sum, which is 0 for no values.
   *
   * @throws `ValueException` for a value that `from` refuses, such as null.
   */
  sum(values: Iterable<DecimalInput>): Decimal;
  /** Makes `Decimal` a Standard Schema. */
  readonly "~standard": StandardSchema<DecimalInput, Decimal>;
  /** Makes `x instanceof Decimal` hold for a `Big` of any copy of big.js. */
  [Symbol.hasInstance](input: unknown): input is Decimal;
}

function readWithOptions(input: DecimalInput, options?: DecimalOptions): Big {
  return convertDecimal(input, options === undefined ? undefined : checkDecimalOptions(options));
}

function sum(values: Iterable<DecimalInput>, ...others: unknown[]): Big {
  // Text is iterable too, and the sum of "12" would be 3.
  if (typeof values !== "object" || !values?.[Symbol.iterator]) {
    throw illegal("an array or another iterable of decimals", values);
  }
  // A number is the index that `lists.map(Decimal.sum)` passes.
  if (others.length > 0 && typeof others[0] !== "number") {
    throw illegal("one iterable of decimals and nothing after it", others[0]);
  }
  let total = new Big("0");
  for (const value of values) total = total.plus(convertDecimal(value));
  return total;
}

/** Reads and writes exact decimals. It is a converter, as in `value.as(Decimal)`. */
export const Decimal: DecimalConverter = /* @__PURE__ */ Object.freeze({
  from: (input: DecimalInput, options?: DecimalOptions) =>
    callReader(readWithOptions, input, options),
  format: (value: Big) => formatDecimal(value),
  with(options: DecimalOptions) {
    const kept = checkDecimalOptions(options);
    return createConverter(
      (input: DecimalInput) => convertDecimal(input, kept),
      (value) => formatDecimal(value, kept),
    );
  },
  compare: (a: DecimalInput, b: DecimalInput) => convertDecimal(a).cmp(convertDecimal(b)),
  sum,
  "~standard": /* @__PURE__ */ standardSchema<DecimalInput, Big>(convertDecimal),
  [Symbol.hasInstance]: isBig,
});
