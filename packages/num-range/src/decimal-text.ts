import { describeInput, type NumberOptions, Value, ValueException } from "@x/value";
import Big from "big.js";
import type { DecimalOptions } from "./decimal.js";
import { numberText } from "./number-text.js";
import { copyOptions, illegal, NUMBER_OPTIONS } from "./options.js";

// Short plain text, which is nearly all of it, needs none of the general reader's work.
const SHORT = /^-?\d{1,20}(?:\.\d{1,20})?$/;
const MOST_DIGITS = 1000;

export function isBig(input: unknown): input is Big {
  // Only big.js keeps DP on the constructor. bignumber.js has a `c` too.
  const big = input as { c?: unknown; constructor?: { DP?: unknown } } | null | undefined;
  return Array.isArray(big?.c) && big.constructor?.DP !== undefined;
}

function checkPlaces(places: number): void {
  if (Number.isInteger(places) && places >= 0 && places <= MOST_DIGITS) return;
  throw illegal("places to be an integer from 0 to 1,000", places);
}

export function checkDecimalOptions(options: DecimalOptions): DecimalOptions {
  return copyOptions(options, { ...NUMBER_OPTIONS, places: checkPlaces });
}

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

function readWithinPlaces(input: unknown, options?: DecimalOptions): Big {
  const big = readDecimal(input, false, options);
  const places = options?.places;
  if (places === undefined || big.round(places, Big.roundDown).eq(big)) return big;
  throw new ValueException(
    `Expected a number with at most ${places} decimal places, but found ${describeInput(big.toFixed())}`,
    { code: "TOO_MANY_PLACES" },
  );
}

export function convertDecimal(input: unknown, options?: DecimalOptions): Big {
  if (!(input instanceof Value)) return readWithinPlaces(input, options);
  // `as` throws for an empty value, and names its key.
  return input.as({ from: () => readWithinPlaces(input.getObject(), options) });
}

export function formatDecimal(value: Big, options?: DecimalOptions): string {
  // Text is refused, as "1.234" would be a thousand to a converter whose mark is the comma.
  if (!isBig(value)) throw illegal("a Decimal to write", value);
  const text = readWithinPlaces(value, options).toFixed(options?.places);
  return options?.decimalMark === "," ? text.replace(".", ",") : text;
}
