import { type NumberOptions, Value } from "@x/value";
import Big from "big.js";
import { copyOptions, numberText } from "./number-text.js";

// Neither an alias nor a re-export will do: tsc would name an inferred type by its path into
// @types/big.js, which a project that uses pnpm cannot reach (TS2883).
/**
 * An exact decimal number. It is a `Big` of big.js, with all of its methods, and each of the two
 * types is assignable to the other.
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
  from(input: DecimalInput, options?: NumberOptions): Decimal;
  /** A converter that applies these options, such as `Decimal.with({ decimalMark: "," })`. */
  with(options: NumberOptions): {
    /** Reads a decimal with those options. */
    from(input: DecimalInput): Decimal;
  };
  /** Makes `x instanceof Decimal` hold for a `Big` of any copy of big.js. */
  [Symbol.hasInstance](input: unknown): input is Decimal;
}

// Short plain text, which is nearly all of it, needs none of the general reader's work.
const SHORT = /^-?\d{1,20}(?:\.\d{1,20})?$/;
const MOST_DIGITS = 1000;

/** A new `Big` that is not -0. It is made from text or a `Big`, as `Big.strict` refuses numbers. */
export function readDecimal(input: unknown, inText: boolean, options?: NumberOptions): Big {
  const isReady =
    typeof input === "string"
      ? options?.decimalMark !== "," && SHORT.test(input)
      : input instanceof Big && input.c.length <= MOST_DIGITS && Math.abs(input.e) <= MOST_DIGITS;
  const big = new Big(isReady ? (input as Big) : numberText(input, false, inText, options));
  if (big.c[0] === 0) big.s = 1;
  return big;
}

function convert(input: DecimalInput, options?: NumberOptions): Big {
  if (!(input instanceof Value)) return readDecimal(input, false, options);
  // `as` throws for an empty value, and names its key.
  return input.as({ from: () => readDecimal(input.getObject(), false, options) });
}

/** Reads exact decimals. It is a converter, as in `value.as(Decimal)`. */
export const Decimal: DecimalConverter = /* @__PURE__ */ Object.freeze({
  from(input: DecimalInput, options?: NumberOptions): Big {
    // A number is the index that `texts.map(Decimal.from)` passes.
    const isGiven = options !== undefined && typeof options !== "number";
    return convert(input, isGiven ? copyOptions(options) : undefined);
  },
  with(options: NumberOptions) {
    const kept = copyOptions(options);
    return { from: (input: DecimalInput) => convert(input, kept) };
  },
  [Symbol.hasInstance](input: unknown): input is Big {
    // Only big.js keeps DP on the constructor. bignumber.js has a `c` too.
    const big = input as { c?: unknown; constructor?: { DP?: unknown } } | null | undefined;
    return Array.isArray(big?.c) && big.constructor?.DP !== undefined;
  },
});
