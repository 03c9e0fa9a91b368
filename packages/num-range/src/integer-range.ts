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
import { outOfRange } from "./number-text.js";
import { rangeConverter } from "./range-converter.js";

const MIN = -(2 ** 31);
const MAX = 2 ** 31 - 1;
const INTEGERS: Integers<number> = { min: MIN, max: MAX, convert: Number };

/**
 * An immutable range of 32-bit integers, whose ends are numbers. Text may be grouped, as in
 * `"1,234"`. `contains` and `forceIntoRange` also take integers beyond 32 bits.
 *
 * @example
 * `new IntegerRange(1, 5, { bounds: "[)" })` equals `new IntegerRange(1, 4)`.
 */
export class IntegerRange extends DiscreteRange<
  number,
  IntegerInput,
  NumberOptions,
  number,
  number
> {
  /** The description of the values, through which the collections work. */
  static readonly rangeType: RangeType<number, NumberOptions> = integerType<number>({
    name: "IntegerRange",
    description: "a 32-bit integer (LongRange holds larger ones)",
    min: MIN,
    max: MAX,
    zero: 0,
    is: (input): input is number => Number.isInteger(input),
    convert: Number,
    add: (value, amount) => value + amount,
    count: (first, last) => last - first + 1,
  });

  /** Makes the class a Standard Schema, which reads what `from` does. */
  static readonly "~standard": StandardSchema<RangeInput<IntegerRange>, IntegerRange> =
    standardSchema(IntegerRange.from);

  /** An open end. */
  static readonly OPEN: null = null;
  /** `(,)`: every integer. */
  static readonly BOTH_OPEN: IntegerRange = new IntegerRange(null, null);
  /** `[-2147483648,2147483647]`: unlike {@link IntegerRange.BOTH_OPEN}, it has both ends. */
  static readonly MIN_TO_MAX_INT: IntegerRange = new IntegerRange(MIN, MAX);
  /** `[1,)`. */
  static readonly POSITIVE: IntegerRange = new IntegerRange(1, null);
  /** `[0,)`. */
  static readonly NON_NEGATIVE: IntegerRange = new IntegerRange(0, null);
  /** `(,0]`. */
  static readonly NON_POSITIVE: IntegerRange = new IntegerRange(null, 0);
  /** `(,-1]`. */
  static readonly NEGATIVE: IntegerRange = new IntegerRange(null, -1);
  /** By rising start and then by rising end, with an open start first and an open end last. */
  static readonly LOWEST_FIRST_COMPARATOR: Comparator<IntegerRange> = lowestFirst;
  /** By falling end and then by falling start, with an open end first and an open start last. */
  static readonly HIGHEST_FIRST_COMPARATOR: Comparator<IntegerRange> = highestFirst;

  /** The integers up to and including `end`. */
  static createWithOpenStart(
    end: IntegerInput | null,
    options?: RangeOptions & NumberOptions,
  ): IntegerRange {
    return new IntegerRange(null, end, options);
  }

  /** The integers from `start` on. */
  static createWithOpenEnd(
    start: IntegerInput | null,
    options?: RangeOptions & NumberOptions,
  ): IntegerRange {
    return new IntegerRange(start, null, options);
  }

  /**
   * Reads `[1,5]`, `[1,6)`, `[1,)`, `1..5`, `1..`, `..5` or a PostgreSQL `int4range`.
   *
   * @throws `IllegalArgumentException` that quotes the text, if it is no range or an empty one.
   */
  static parse(text: string): IntegerRange;
  /** The same with ends as people write them, such as `1,000..2,000` with `decimalMark: "."`. */
  static parse(text: string, options?: NumberOptions): IntegerRange;
  static parse(text: string, options?: NumberOptions): IntegerRange {
    return parseRange(IntegerRange, text, options);
  }

  /** Reads a range, range text, a `Value` or `{ start, end }`, which makes the class a converter. */
  static from(input: RangeInput<IntegerRange>): IntegerRange;
  /** The same with options for reading the ends. */
  static from(input: RangeInput<IntegerRange>, options?: NumberOptions): IntegerRange;
  static from(input: RangeInput<IntegerRange>, options?: NumberOptions): IntegerRange {
    return rangeFrom(IntegerRange, input, options);
  }

  /** A converter that applies the options, which are checked at once. */
  static with(options: NumberOptions): SchemaConverter<RangeInput<IntegerRange>, IntegerRange> {
    return rangeConverter(IntegerRange, options);
  }

  /**
   * The value if it is in the range, and otherwise the nearest end.
   *
   * @throws `IllegalArgumentException` if the value is null or blank, or if an open end lets
   * through an integer that a number cannot hold exactly.
   */
  override forceIntoRange(value: IntegerInput, options?: NumberOptions): number {
    const forced = super.forceIntoRange(value, options);
    if (Number.isSafeInteger(forced)) return forced;
    throw outOfRange("a safe integer", value);
  }

  /** The first integer after the range, also beyond the type's limit: 6 for `[1,5]`. Null if open. */
  override get endExclusive(): number | null {
    return this.end === null ? null : this.end + 1;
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
  values(options?: ValuesOptions<IntegerInput>): IterableIterator<number> {
    return integerValues(this, INTEGERS, options);
  }
}
