import {
  type NumberOptions,
  type SchemaConverter,
  type StandardSchema,
  standardSchema,
} from "@x/value";
import {
  AbstractRange,
  type Comparator,
  highestFirst,
  lowestFirst,
  parseRange,
  type RangeClass,
  rangeFrom,
  type RangeInput,
  type RangeOptions,
  type RangeType,
} from "@x/value/range";
import type { Decimal, DecimalInput } from "./decimal.js";
import { convertDecimal } from "./decimal-text.js";
import { decimalType } from "./decimal-type.js";
import { checkNumberOptions } from "./options.js";
import { rangeConverter } from "./range-converter.js";

/**
 * An immutable range of exact decimals, whose ends are frozen copies of what was given, and text in
 * JSON. Ends compare by value and print without an exponent. It is the one class that keeps an
 * exclusive end.
 *
 * @example
 * `new DecimalRange("0", "9.50", { bounds: "[)" })` prints `[0,9.5)` and contains 9.499.
 */
export class DecimalRange extends AbstractRange<Decimal, DecimalInput, NumberOptions, string> {
  /** The description of the values, through which the collections work. */
  static readonly rangeType: RangeType<Decimal, NumberOptions> = decimalType;

  /** Makes the class a Standard Schema, which reads what `from` does. */
  static readonly "~standard": StandardSchema<RangeInput<DecimalRange>, DecimalRange> =
    standardSchema(DecimalRange.from);

  /** An open end. */
  static readonly OPEN: null = null;
  /** `(,)`: every decimal. */
  static readonly BOTH_OPEN: DecimalRange = new DecimalRange(null, null);
  /** `[0,)`. */
  static readonly NON_NEGATIVE: DecimalRange = new DecimalRange("0", null);
  /** `(,0]`. */
  static readonly NON_POSITIVE: DecimalRange = new DecimalRange(null, "0");
  /** By rising start and then by rising end, with an open start first and an open end last. */
  static readonly LOWEST_FIRST_COMPARATOR: Comparator<DecimalRange> = lowestFirst;
  /** By falling end and then by falling start, with an open end first and an open start last. */
  static readonly HIGHEST_FIRST_COMPARATOR: Comparator<DecimalRange> = highestFirst;

  /** The decimals up to and including `end`. */
  static createWithOpenStart(
    end: DecimalInput | null,
    options?: RangeOptions & NumberOptions,
  ): DecimalRange {
    return new DecimalRange(null, end, options);
  }

  /** The decimals from `start` on, including it. */
  static createWithOpenEnd(
    start: DecimalInput | null,
    options?: RangeOptions & NumberOptions,
  ): DecimalRange {
    return new DecimalRange(start, null, options);
  }

  /**
   * Reads `[0,9.5)`, `(0,)`, `0.5..9.5`, `1..`, `..5` or a PostgreSQL `numrange`.
   *
   * @throws `IllegalArgumentException` that quotes the text, if it is no range or an empty one.
   */
  static parse(text: string): DecimalRange;
  /** The same with ends as people write them, such as `0,5..9,5` with `decimalMark: ","`. */
  static parse(text: string, options?: NumberOptions): DecimalRange;
  static parse(text: string, options?: NumberOptions): DecimalRange {
    return parseRange(DecimalRange, text, options);
  }

  /**
   * Reads a range, range text, a `Value` or `{ start, end, bounds? }`, which makes the class a
   * converter.
   */
  static from(input: RangeInput<DecimalRange>): DecimalRange;
  /** The same with options for reading the ends. */
  static from(input: RangeInput<DecimalRange>, options?: NumberOptions): DecimalRange;
  static from(input: RangeInput<DecimalRange>, options?: NumberOptions): DecimalRange {
    return rangeFrom(DecimalRange, input, options);
  }

  /** A converter that applies the options, which are checked at once. */
  static with(options: NumberOptions): SchemaConverter<RangeInput<DecimalRange>, DecimalRange> {
    return rangeConverter(DecimalRange, options);
  }

  /** The range moved up by an amount, or down by a negative one, exactly and with the same bounds. */
  shift(amount: DecimalInput, options?: NumberOptions): this {
    const by = convertDecimal(amount, checkNumberOptions(options));
    return moveEnds(this, by, by);
  }

  /**
   * The range widened at its start and its end, which by default gets the same: `[3,5)` padded by
   * 0.5 is `[2.5,5.5)`. A negative amount narrows it.
   *
   * @throws `IllegalArgumentException` if no value is left.
   */
  pad(before: DecimalInput, after: DecimalInput = before, options?: NumberOptions): this {
    const checked = checkNumberOptions(options);
    return moveEnds(this, convertDecimal(before, checked).neg(), convertDecimal(after, checked));
  }
}

function moveEnds<R extends DecimalRange>(range: R, startBy: Decimal, endBy: Decimal): R {
  const start = range.start?.plus(startBy) ?? null;
  const end = range.end?.plus(endBy) ?? null;
  const rangeClass = range.constructor as RangeClass<R>;
  return new rangeClass(start as never, end as never, { bounds: range.bounds });
}
