import { inspectAs } from "../inspect.js";
import { Value } from "../value.js";
import { lowestFirst } from "./comparators.js";
import {
  compareEnds,
  compareStarts,
  encloses,
  excludesEnd,
  excludesStart,
  meets,
  only,
  overlaps,
  precedes,
  toBounds,
} from "./cuts.js";
import { illegal } from "./errors.js";
import { areFar, type FarEnds, readFarEnds, withFarEnds } from "./far-ends.js";
import { readOperand } from "./parse-range.js";
import { above, below, between, common, join } from "./pieces.js";
import { classOf, rangeName, typeOf } from "./range-class.js";
import type { Bounds, RangeJSON, RangeLike, RangeOptions, ReadingOptions } from "./range-type.js";
import { readBounds, readEnds, readPoint } from "./read-ends.js";

/**
 * An immutable range that holds at least one value. An end is *open* (null) if it is missing, and
 * *exclusive* if it is left out of the range. A method that takes another range also takes its text
 * or JSON, with the options for reading that, and throws for a range of another class.
 *
 * A subclass names its {@link RangeType} in a static `rangeType` and keeps this constructor's
 * parameters. Instances are frozen, so it can add methods but no fields.
 *
 * @typeParam T - the values.
 * @typeParam I - what is read as a value.
 * @typeParam O - the options for reading one.
 * @typeParam J - a value in JSON: a number if `T` is, and otherwise text.
 */
export abstract class AbstractRange<
  T = unknown,
  I = unknown,
  O extends object = object,
  J extends string | number = string | number,
> {
  static {
    inspectAs(this, (range) => `${typeOf(range).name} ${range.toString()}`);
  }

  /** The start, or null if it is open. */
  declare readonly start: T | null;
  /** The end, or null if it is open. */
  declare readonly end: T | null;
  /** Which ends are exclusive. An open end never is, and a discrete type always has `"[]"`. */
  declare readonly bounds: Bounds;
  /**
   * Present only if the range was read from a column with an end that it holds as an open one, such
   * as `infinity`. `toPostgres` writes that end again, and JSON and a copy of the fields keep it.
   * Text, `equals` and derived ranges know only the open end.
   */
  declare readonly farEnds?: FarEnds;

  /**
   * Null, blank text, an empty `Value`, `-Infinity` as the start and `Infinity` as the end are open.
   * A discrete type stores an exclusive end as the inclusive one beside it: `[1,5)` is `[1,4]`.
   *
   * @throws `IllegalArgumentException` if an end is undefined or cannot be read, or if the range
   * would hold no value, as when the start is after the end.
   */
  constructor(start: I | Value | null, end: I | Value | null, options?: RangeOptions & O) {
    const type = typeOf(this);
    const bounds = options === undefined ? "[]" : readBounds(type, options, "[]");
    const ends = readEnds(type, { start, end, bounds }, false, options);
    this.start = ends.start as T | null;
    this.end = ends.end as T | null;
    this.bounds = ends.bounds;
    const given = (options as { farEnds?: FarEnds } | undefined)?.farEnds;
    const farEnds = given === undefined ? undefined : readFarEnds(given, ends);
    if (farEnds !== undefined) this.farEnds = farEnds;
    Object.freeze(this);
  }

  /** Whether the start is not open. */
  hasDefinedStart(): boolean {
    return this.start !== null;
  }

  /** Whether the end is not open. */
  hasDefinedEnd(): boolean {
    return this.end !== null;
  }

  /** The start, or null if it is open. */
  getStart(): T | null {
    return this.start;
  }

  /** The end, or null if it is open. */
  getEnd(): T | null {
    return this.end;
  }

  /** The start as text, or null if it is open. */
  getStartString(): string | null {
    return this.start === null ? null : typeOf(this).print(this.start);
  }

  /** The end as text, or null if it is open. */
  getEndString(): string | null {
    return this.end === null ? null : typeOf(this).print(this.end);
  }

  /** The start as a `Value`, which is empty if the start is open. */
  getStartValue(): Value<T | null> {
    return Value.of(this.start);
  }

  /** The end as a `Value`, which is empty if the end is open. */
  getEndValue(): Value<T | null> {
    return Value.of(this.end);
  }

  /** A range with another start, read as by the constructor. See {@link AbstractRange.setEnd}. */
  setStart(start: I | Value | null, options?: RangeOptions & O): this {
    const given = optionsForEnd(this, options);
    const bounds = toBounds(excludesStart(given), excludesEnd(this));
    return new (classOf(this))(start as never, this.end as never, { ...given, bounds });
  }

  /**
   * A range with another end, read as by the constructor. It is exclusive if the option `bounds`
   * says so, or else this range's own `bounds`, which for an open or discrete end never do. The
   * option does not touch the end that is kept.
   *
   * @example
   * Of decimals, `[50,)` with `setEnd(100, { bounds: "[)" })` is `[50,100)`.
   */
  setEnd(end: I | Value | null, options?: RangeOptions & O): this {
    const given = optionsForEnd(this, options);
    const bounds = toBounds(excludesStart(this), excludesEnd(given));
    return new (classOf(this))(this.start as never, end as never, { ...given, bounds });
  }

  /**
   * Whether the value is in the range. False for null, blank text and an empty `Value`; anything
   * else that is no value of the type throws.
   *
   * @example
   * `[1,5]` contains 5, and `[1,5)` does not.
   */
  contains(value: I | Value | null, options?: O): boolean {
    const type = typeOf(this);
    const point = readPoint(type, value, options);
    return point !== null && overlaps(type, this, only(point));
  }

  /**
   * The value if it is in the range, and otherwise the nearest end.
   *
   * @throws `IllegalArgumentException` if the value is null or blank, or that end is exclusive.
   */
  forceIntoRange(value: I | Value, options?: O): T {
    const type = typeOf(this);
    const point = readPoint(type, value, options);
    if (point === null) throw illegal("a value to force into the range", value);
    const isBelow = precedes(type, only(point), this);
    const isAbove = precedes(type, this, only(point));
    if (!isBelow && !isAbove) return point;
    if (isBelow && !excludesStart(this)) return this.start!;
    if (isAbove && !excludesEnd(this)) return this.end!;
    const expected = `an inclusive ${isBelow ? "start" : "end"} to force the value to`;
    throw illegal(expected, this.toString(), "EXCLUSIVE_END");
  }

  /** Whether the two share a value: `[1,3]` overlaps `[3,6]`. */
  overlaps(other: RangeLike<this, I | Value>, options?: ReadingOptions<O>): boolean {
    return overlaps(typeOf(this), this, readOperand(classOf(this), other, options));
  }

  /** Whether `other` reaches beyond neither end. Only an open end encloses an open end. */
  encloses(other: RangeLike<this, I | Value>, options?: ReadingOptions<O>): boolean {
    return encloses(typeOf(this), this, readOperand(classOf(this), other, options));
  }

  /** Whether the two share no value and have none between them, as the integers `[1,3]` and `[4,6]`. */
  isAdjacentTo(other: RangeLike<this, I | Value>, options?: ReadingOptions<O>): boolean {
    const that = readOperand(classOf(this), other, options);
    return meets(typeOf(this), this, that) || meets(typeOf(this), that, this);
  }

  /** The values in both, or null if there are none. */
  intersection(other: RangeLike<this, I | Value>, options?: ReadingOptions<O>): this | null {
    return common(this, readOperand(classOf(this), other, options));
  }

  /** The values between the two, or null if they overlap or are adjacent. */
  gap(other: RangeLike<this, I | Value>, options?: ReadingOptions<O>): this | null {
    const that = readOperand(classOf(this), other, options);
    return between(this, that) ?? between(that, this);
  }

  /** The smallest range that encloses both. */
  span(other: RangeLike<this, I | Value>, options?: ReadingOptions<O>): this {
    const type = typeOf(this);
    const that = readOperand(classOf(this), other, options);
    const first = compareStarts(type, this, that) > 0 ? that : this;
    const last = compareEnds(type, this, that) < 0 ? that : this;
    return join(first, last)!;
  }

  /**
   * The values that are not in `other`, as up to two ranges in rising order.
   *
   * @example
   * Of decimals, `[1,10]` without `[1,5]` is `(5,10]`.
   */
  difference(other: RangeLike<this, I | Value>, options?: ReadingOptions<O>): this[] {
    const that = readOperand(classOf(this), other, options);
    if (!this.overlaps(that)) return [this];
    return [below(this, that), above(this, that)].filter((piece) => piece !== null);
  }

  /** -1, 0 or 1, by start and then by end, with an open start first and an open end last. */
  compareTo(other: RangeLike<this, I | Value>, options?: ReadingOptions<O>): number {
    return lowestFirst(this, readOperand(classOf(this), other, options));
  }

  /** Whether `other` is a range of this class with the same ends. It never throws. */
  equals(other: unknown): boolean {
    return rangeName(other) === typeOf(this).name && this.compareTo(other as this) === 0;
  }

  /** A 32-bit integer that is the same for equal ranges. */
  hashCode(): number {
    let hash = 0;
    for (const character of this.toString()) hash = (hash * 31 + character.charCodeAt(0)) | 0;
    return hash;
  }

  /** This range itself, as it is immutable. */
  clone(): this {
    return this;
  }

  /** The text that `parse` reads: `[1,5]`, `[1,)`, `(,)` or `[0,9.5)`. */
  toString(): string {
    const opening = this.start === null ? "(" : this.bounds[0]! + this.getStartString();
    const closing = this.end === null ? ")" : this.getEndString()! + this.bounds[1];
    return `${opening},${closing}`;
  }

  /** The form that `from` reads. It has `bounds` only if an end is exclusive, and any `farEnds`. */
  toJSON(): RangeJSON<J> {
    const start = (typeof this.start === "number" ? this.start : this.getStartString()) as J | null;
    const end = (typeof this.end === "number" ? this.end : this.getEndString()) as J | null;
    const { bounds, farEnds } = this;
    const json = bounds === "[]" ? { start, end } : { start, end, bounds };
    return farEnds !== undefined && areFar(farEnds) ? Object.assign(json, { farEnds }) : json;
  }

  /** A PostgreSQL range literal. node-postgres calls this for a range that is a query parameter. */
  toPostgres(): string {
    return withFarEnds(this.toString(), this.farEnds);
  }
}

/** The checked options of a setter, with the range's own bounds unless they name others. */
function optionsForEnd(range: AbstractRange, options?: RangeOptions): Required<RangeOptions> {
  const given = typeof options === "number" ? undefined : options;
  return { ...given, bounds: readBounds(typeOf(range), given, range.bounds) };
}
