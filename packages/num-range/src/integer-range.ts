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
  rangeValues,
} from "@x/value/range";
import { type IntegerInput, integerType } from "./integer-type.js";
import { outOfRange } from "./number-text.js";
import { rangeConverter } from "./range-converter.js";

const MIN = -(2 ** 31);
const MAX = 2 ** 31 - 1;

/**
 * An immutable range of 32-bit integers, whose ends are numbers. Text may be grouped, as in
 * `"1,234"`. `contains` and `forceIntoRange` also take integers beyond 32 bits.
 *
 * @example `new IntegerRange(1, 5, { bounds: "[)" })` equals `new IntegerRange(1, 4)`.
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

  /** The integers in rising order, one at a time. Throws if the start is open. */
  values(): IterableIterator<number> {
    return rangeValues(this);
  }
}
