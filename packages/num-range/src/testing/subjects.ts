import Big from "big.js";
import { DecimalRange, IntegerRange, LongRange } from "../index.js";

const classAndComparators = (rangeClass) => ({
  rangeClass,
  comparators: [rangeClass.LOWEST_FIRST_COMPARATOR, rangeClass.HIGHEST_FIRST_COMPARATOR],
});

export const integers = {
  ...classAndComparators(IntegerRange),
  at: (n) => n - 2,
  amount: Number,
  text: String,
  json: Number,
  discrete: {
    size: Number,
    hasValues: true,
    lowest: [-2147483648, -2147483647, -2147483646],
    highest: [2147483645, 2147483646, 2147483647],
  },
};

export const longsAround = (middle) => ({
  ...classAndComparators(LongRange),
  at: (n) => middle + BigInt(n),
  amount: BigInt,
  text: String,
  discrete: {
    size: BigInt,
    hasValues: true,
    lowest: [-9223372036854775808n, -9223372036854775807n, -9223372036854775806n],
    highest: [9223372036854775805n, 9223372036854775806n, 9223372036854775807n],
  },
});

export const decimalsAround = (middle, unit) => ({
  ...classAndComparators(DecimalRange),
  at: (n) => new Big(unit).times(n).plus(middle),
  amount: (n) => new Big(unit).times(n),
  text: (value) => value.toFixed(),
});
