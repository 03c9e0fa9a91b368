import {
  type NumberOptions,
  type SchemaConverter,
  type StandardSchema,
  standardSchema,
} from "@x/value";
import {
  type Comparator,
  DiscreteRange,
  highestFirst,
  lowestFirst,
  parseRange,
  rangeFrom,
  type RangeInput,
  type RangeOptions,
  type RangeType,
  type ValuesOptions,
} from "@x/value/range";
import {
  type Integers,
  type IntegerSplitOptions,
  integerValues,
  padIntegers,
  shiftIntegers,
  splitIntegers,
} from "./integer-steps.js";
import { type IntegerInput, integerType } from "./integer-type.js";
import { rangeConverter } from "./range-converter.js";

const MIN = -(2n ** 63n);
const MAX = 2n ** 63n - 1n;
const INTEGERS: Integers<bigint> = { min: MIN, max: MAX, convert: BigInt };

/**
 * An immutable range of 64-bit integers, whose ends are bigints, and text in JSON. A number is read
 * only if it is a safe integer. `contains` and `forceIntoRange` also take integers beyond 64 bits.
 *
 * @example
 * `new LongRange("9007199254740993", null).start` is `9007199254740993n`.
 */
export class LongRange extends DiscreteRange<bigint, IntegerInput, NumberOptions, string, bigint> {
  /** The description of the values, through which the collections work. */
  static readonly rangeType: RangeType<bigint, NumberOptions> = integerType<bigint>({
    name: "LongRange",
    description: "a 64-bit integer (DecimalRange holds larger ones)",
    min: MIN,
    max: MAX,
    zero: 0n,
    is: (input) => typeof input === "bigint",
    convert: BigInt,
    add: (value, amount) => (amount > 0 ? value + 1n : value - 1n),
    count: (first, last) => last - first + 1n,
  });

  /** Makes the class a Standard Schema, which reads what `from` does. */
  static readonly "~standard": StandardSchema<RangeInput<LongRange>, LongRange> = standardSchema(
    LongRange.from,
  );

  /** An open end. */
  static readonly OPEN: null = null;
  /** `(,)`: every integer. */
  static readonly BOTH_OPEN: LongRange = new LongRange(null, null);
  /** From −2^63 to 2^63 − 1: unlike {@link LongRange.BOTH_OPEN}, it has both ends. */
  static readonly MIN_TO_MAX_LONG: LongRange = new LongRange(MIN, MAX);
  /** `[1,)`. */
  static readonly POSITIVE: LongRange = new LongRange(1n, null);
  /** `[0,)`. */
  static readonly NON_NEGATIVE: LongRange = new LongRange(0n, null);
  /** `(,0]`. */
  static readonly NON_POSITIVE: LongRange = new LongRange(null, 0n);
  /** `(,-1]`. */
  static readonly NEGATIVE: LongRange = new LongRange(null, -1n);
  /** By rising start and then by rising end, with an open start first and an open end last. */
  static readonly LOWEST_FIRST_COMPARATOR: Comparator<LongRange> = lowestFirst;
  /** By falling end and then by falling start, with an open end first and an open start last. */
  static readonly HIGHEST_FIRST_COMPARATOR: Comparator<LongRange> = highestFirst;

  /** The integers up to and including `end`. */
  static createWithOpenStart(
    end: IntegerInput | null,
    options?: RangeOptions & NumberOptions,
  ): LongRange {
    return new LongRange(null, end, options);
  }

  /** The integers from `start` on. */
  static createWithOpenEnd(
    start: IntegerInput | null,
    options?: RangeOptions & NumberOptions,
  ): LongRange {
    return new LongRange(start, null, options);
  }

  /**
   * Reads `[1,5]`, `[1,6)`, `[1,)`, `1..5`, `1..`, `..5` or a PostgreSQL `int8range`.
   *
   * @throws `IllegalArgumentException` that quotes the text, if it is no range or an empty one.
   */
  static parse(text: string): LongRange;
  /** The same with ends as people write them, such as `1,000..2,000` with `decimalMark: "."`. */
  static parse(text: string, options?: NumberOptions): LongRange;
  static parse(text: string, options?: NumberOptions): LongRange {
    return parseRange(LongRange, text, options);
  }

  /** Reads a range, range text, a `Value` or `{ start, end }`, which makes the class a converter. */
  static from(input: RangeInput<LongRange>): LongRange;
  /** The same with options for reading the ends. */
  static from(input: RangeInput<LongRange>, options?: NumberOptions): LongRange;
  static from(input: RangeInput<LongRange>, options?: NumberOptions): LongRange {
    return rangeFrom(LongRange, input, options);
  }

  /** A converter that applies the options, which are checked at once. */
  static with(options: NumberOptions): SchemaConverter<RangeInput<LongRange>, LongRange> {
    return rangeConverter(LongRange, options);
  }

  /** The first integer after the range, also beyond the type's limit: 6 for `[1,5]`. Null if open. */
  override get endExclusive(): bigint | null {
    return this.end === null ? null : this.end + 1n;
  }

  /**
   * The range moved up by an amount, or down by a negative one. An open end stays open.
   *
   * @throws `ValueException` if an end would leave the type's limits.
   */
  shift(amount: IntegerInput, options?: NumberOptions): this {
    return shiftIntegers(this, amount, options);
  }

  /**
   * The range widened at its start and its end, which by default gets the same: `[3,5]` padded by 1
   * is `[2,6]`. A negative amount narrows it.
   *
   * @throws `IllegalArgumentException` if no value is left, or an end would leave the type's limits.
   */
  pad(before: IntegerInput, after: IntegerInput = before, options?: NumberOptions): this {
    return padIntegers(this, before, after, options);
  }

  /**
   * Pieces of `size` integers from the start on, one at a time: `[1,5]` by 2 gives `[1,2]`, `[3,4]`
   * and `[5,5]`. With an open end they run to the type's limit.
   *
   * @throws `IllegalArgumentException` at once if the start is open, or the size or step is below 1.
   */
  splitBy(size: IntegerInput, options?: IntegerSplitOptions): IterableIterator<this> {
    return splitIntegers(this, INTEGERS, size, options);
  }

  /**
   * The integers one at a time, in rising order unless `reverse` is set.
   *
   * @throws `IllegalArgumentException` at once if the end that they begin at is open.
   */
  values(options?: ValuesOptions<IntegerInput>): IterableIterator<bigint> {
    return integerValues(this, INTEGERS, options);
  }
}
