import { describeInput, IllegalArgumentException, type NumberOptions, Value } from "@x/value";
import Big from "big.js";
import { NUMBER_OPTIONS, numberText } from "./number-text.js";

/** An exact decimal number: a `Big` of big.js. */
export type Decimal = Big;

/** What is read as a decimal. A number is read as it prints, so 0.1 is exactly 0.1. */
export type DecimalInput = Big | string | number | bigint | Value;

/** The type of the {@link (Decimal:variable)} object. */
export interface DecimalConverter {
  /**
   * A new `Big` with exactly the input's value. Text may be written as people do: `1,234.50`,
   * `1.234,50 €` and `(5)` are read, but `1,234` has two readings and needs `decimalMark`.
   *
   * @throws `ValueException` for input that is empty, no number or ambiguous, or that has more
   * than 1,000 digits or an exponent beyond ±1,000.
   */
  from(input: DecimalInput, options?: NumberOptions): Big;
  /** A converter that applies these options, such as `Decimal.with({ decimalMark: "," })`. */
  with(options: NumberOptions): { from(input: DecimalInput): Big };
  /** Makes `x instanceof Decimal` hold for a `Big` of any copy of big.js. */
  [Symbol.hasInstance](input: unknown): input is Big;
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

function checked(options: NumberOptions): NumberOptions {
  const isObject = typeof options === "object" && options !== null;
  const stray = isObject ? Object.keys(options).find((key) => key !== "decimalMark") : options;
  if (!isObject || stray !== undefined) {
    throw new IllegalArgumentException(
      `Expected an object with the option decimalMark, but found ${describeInput(stray)}`,
    );
  }
  NUMBER_OPTIONS.decimalMark(options.decimalMark);
  return { decimalMark: options.decimalMark };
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
    return convert(input, isGiven ? checked(options) : undefined);
  },
  with(options: NumberOptions) {
    const kept = checked(options);
    return { from: (input: DecimalInput) => convert(input, kept) };
  },
  [Symbol.hasInstance](input: unknown): input is Big {
    // Only big.js keeps DP on the constructor. bignumber.js has a `c` too.
    const big = input as { c?: unknown; constructor?: { DP?: unknown } } | null | undefined;
    return Array.isArray(big?.c) && big.constructor?.DP !== undefined;
  },
});
