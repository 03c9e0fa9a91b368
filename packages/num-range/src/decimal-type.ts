import type { NumberOptions } from "@x/value";
import type { RangeType } from "@x/value/range";
import Big from "big.js";
import { readDecimal } from "./decimal-text.js";
import { NUMBER_OPTIONS } from "./options.js";

const END_METHODS = {
  // big.js's own changes the sign of its receiver for a moment, and so fails on a frozen one.
  mod: {
    value(this: Big, divisor: Big.BigSource): Big {
      return new Big(this).mod(divisor);
    },
  },
  // So that the text of an end's `Value` has no exponent, whatever Big.PE and Big.NE are.
  toString: {
    value(this: Big): string {
      return this.toFixed();
    },
  },
};

/** Makes a `Big` safe to share between ranges and to hand out. */
function freeze(big: Big): Big {
  Object.freeze(big.c);
  return Object.freeze(Object.defineProperties(big, END_METHODS));
}

/** `Big#cmp` without its copy of the argument. Neither is -0. */
function compare(a: Big, b: Big): number {
  if (a.s !== b.s) return a.s;
  if (a.c[0] === 0 || b.c[0] === 0) return a.c[0]! - b.c[0]!;
  let order = a.e - b.e;
  const shared = Math.min(a.c.length, b.c.length);
  for (let at = 0; order === 0 && at < shared; at++) order = a.c[at]! - b.c[at]!;
  return a.s * (order || a.c.length - b.c.length);
}

const KEY_DIGITS = 12;
/** Makes every exponent positive, as none is read beyond ±1,000. */
const EXPONENT_OFFSET = 2000;

/** The exponent and then the first digits, as one exact integer. `toNumber` would go through text. */
function sortKey({ s: sign, e: exponent, c: digits }: Big): number {
  if (digits[0] === 0) return 0;
  let key = exponent + EXPONENT_OFFSET;
  for (let at = 0; at < KEY_DIGITS; at++) key = key * 10 + (digits[at] ?? 0);
  return sign * key;
}

export const decimalType: RangeType<Big, NumberOptions> = {
  name: "DecimalRange",
  examples: "[0,9.5), [1,) or 0.5..9.5",
  options: NUMBER_OPTIONS,
  readEnd(input, { inText }, options) {
    const isEnd = input instanceof Big && input.mod === END_METHODS.mod.value;
    return isEnd ? input : freeze(readDecimal(input, inText, options));
  },
  readPoint: (input, options) => readDecimal(input, false, options),
  compare,
  sortKey,
  distance: (from, to) => to.minus(from),
  print: (value) => value.toFixed(),
};
