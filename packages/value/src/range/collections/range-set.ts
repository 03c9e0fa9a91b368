import { brand } from "../../brand.js";
import { inspectAs } from "../../inspect.js";
import type { AbstractRange } from "../abstract-range.js";
import { encloses, only } from "../cuts.js";
import { illegal, readOptions, refuseArguments } from "../errors.js";
import { readOperand } from "../parse-range.js";
import { between, join } from "../pieces.js";
import { adopt } from "../range-class.js";
import type {
  OptionsOf,
  PointOf,
  RangeClass,
  RangeInput,
  RangeLike,
  ReadingOptions,
} from "../range-type.js";
import { readPoint } from "../read-ends.js";
import { firstPieces, hide, showContents } from "./appearance.js";
import { areOfClass, checkClass, readRanges, toArray } from "./read-items.js";
import {
  ALL_RANGES,
  endingBefore,
  NO_RANGES,
  overlappingRun,
  startingBy,
  touchingRun,
} from "./runs.js";
import { inside, merged, outside } from "./set-algebra.js";
import { splitSet } from "./set-text.js";
import { SortedList } from "./sorted-list.js";

/**
 * An immutable set of values, held as sorted ranges that neither overlap nor are adjacent. It
 * iterates over those ranges. A method that takes a range or a set also takes a range's JSON and the
 * text of either, and throws for one of another class.
 *
 * A change by one range shares the rest with the original set. It takes logarithmic time, plus that
 * for the ranges it touches.
 */
export class RangeSet<R extends AbstractRange> implements Iterable<R> {
  static {
    brand(this, "RangeSet");
    inspectAs(this, (set) => `RangeSet {${firstPieces(set, set.list.length, String).join()}}`);
  }

  /** The ranges in rising order. The first reading after a change takes linear time. */
  declare readonly ranges: readonly R[];
  /** The class of the ranges. */
  declare readonly rangeClass: RangeClass<R>;
  /** @internal */
  declare readonly list: SortedList<R>;

  private constructor(rangeClass: RangeClass<R>, list: SortedList<R>) {
    showContents<RangeSet<R>, "ranges">(this, "ranges", listRanges);
    hide(this, "rangeClass", rangeClass);
    hide(this, "list", list);
    Object.freeze(this);
  }

  /**
   * The set of all values in the ranges, which may come in any order and in any form that the
   * class's `from` takes with the options. It so reads the result of {@link RangeSet.toJSON}.
   *
   * @example
   * Of the integers `[4,6]` and `[1,3]`, the set is `{[1,6]}`.
   */
  static of<R extends AbstractRange>(
    rangeClass: RangeClass<R>,
    ranges: Iterable<RangeInput<NoInfer<R>>>,
    options?: OptionsOf<NoInfer<R>>,
  ): RangeSet<R> {
    const type = checkClass(rangeClass);
    const checked = readOptions(options, type.options);
    const given = toArray(ranges);
    const read = areOfClass(rangeClass, given)
      ? given
      : readRanges(rangeClass, given, itself, checked);
    return new RangeSet(rangeClass, listOf(rangeClass, merged(type, read)));
  }

  /**
   * Reads a PostgreSQL multirange such as `{[1,3],[7,9]}` or `{}`, the text of one range, or `empty`.
   *
   * @throws `IllegalArgumentException` that quotes the part which cannot be read.
   */
  static parse<R extends AbstractRange>(
    rangeClass: RangeClass<R>,
    text: string,
    options?: OptionsOf<R>,
  ): RangeSet<R> {
    const type = checkClass(rangeClass);
    const checked = readOptions(options, type.options) as never;
    const ranges = splitSet(text).map((piece) => rangeClass.parse(piece, checked));
    return new RangeSet(rangeClass, listOf(rangeClass, merged(type, ranges)));
  }

  /** Whether the set holds no value. */
  isEmpty(): boolean {
    return this.list.length === 0;
  }

  /** Whether one of the ranges contains the value. False for null. */
  contains(value: PointOf<R>, options?: OptionsOf<R>): boolean {
    return this.rangeContaining(value, options) !== null;
  }

  /** The range that contains the point, or null if none does. */
  rangeContaining(point: PointOf<R>, options?: OptionsOf<R>): R | null {
    const type = this.rangeClass.rangeType;
    const value = readPoint(type, point, options);
    if (value === null) return null;
    return this.list.firstOverlapping(only(value)) ?? null;
  }

  /** The first range wholly after the point, or null: in `{[1,3],[7,9]}`, `[7,9]` for 1 to 6. */
  next(point: PointOf<R>, options?: OptionsOf<R>): R | null {
    const type = this.rangeClass.rangeType;
    const value = readPoint(type, point, options);
    if (value === null) return null;
    return this.list.firstAfter(startingBy(type, only(value))) ?? null;
  }

  /** The last range wholly before the point, or null: in `{[1,3],[7,9]}`, `[1,3]` for 4 to 9. */
  previous(point: PointOf<R>, options?: OptionsOf<R>): R | null {
    const type = this.rangeClass.rangeType;
    const value = readPoint(type, point, options);
    if (value === null) return null;
    return this.list.lastWithin(endingBefore(type, only(value))) ?? null;
  }

  /** Whether each range of `other` is enclosed by one of this set's. True for the empty set. */
  encloses(other: RangeLike<R> | RangeSet<R>, options?: ReadingOptions<OptionsOf<R>>): boolean {
    const type = this.rangeClass.rangeType;
    return rangesOf(this.rangeClass, other, options).every((range) => {
      const own = this.list.firstOverlapping(range);
      return own !== undefined && encloses(type, own, range);
    });
  }

  /** Whether the two share a value. */
  overlaps(other: RangeLike<R> | RangeSet<R>, options?: ReadingOptions<OptionsOf<R>>): boolean {
    return rangesOf(this.rangeClass, other, options).some(
      (range) => this.list.firstOverlapping(range) !== undefined,
    );
  }

  /** Whether `other` is a set of this class with equal ranges, or the set's one range. */
  equals(other: unknown): boolean {
    if (!(other instanceof RangeSet)) return this.list.length === 1 && this.span()!.equals(other);
    const others: readonly unknown[] = other.ranges;
    return (
      other.rangeClass.rangeType.name === this.rangeClass.rangeType.name &&
      others.length === this.list.length &&
      this.ranges.every((range, index) => range.equals(others[index]))
    );
  }

  /** The smallest range that encloses the set, or null if the set is empty. */
  span(...args: []): R | null {
    refuseArguments("span", args);
    const first = this.list.firstAfter(NO_RANGES);
    const last = this.list.lastWithin(ALL_RANGES);
    return first && last ? join(first, last) : null;
  }

  /**
   * How many values the set holds, or null if it has an open end.
   *
   * @throws `IllegalArgumentException` if the values cannot be counted, as decimals cannot.
   */
  size(...args: []): R extends Record<"size", () => infer Size> ? Size : never {
    refuseArguments("size", args);
    const { discrete, name } = this.rangeClass.rangeType;
    if (!discrete) throw illegal("a class whose values can be counted", name);
    let total = discrete.zero as number;
    for (const { start, end } of this.ranges) {
      if (start === null || end === null) return null as never;
      total += discrete.count(start, end) as number;
    }
    return total as never;
  }

  /** The values in either. */
  union(other: RangeLike<R> | RangeSet<R>, options?: ReadingOptions<OptionsOf<R>>): RangeSet<R> {
    const { rangeClass, list } = this;
    const type = rangeClass.rangeType;
    const others = rangesOf(rangeClass, other, options);
    if (others.length === 0) return this;
    const run = touchingRun(type, spanOf(others));
    return new RangeSet(
      rangeClass,
      list.rewrite(run, (own) => merged(type, own.concat(others))),
    );
  }

  /** The values in both. */
  intersection(
    other: RangeLike<R> | RangeSet<R>,
    options?: ReadingOptions<OptionsOf<R>>,
  ): RangeSet<R> {
    const { rangeClass, list } = this;
    const others = rangesOf(rangeClass, other, options);
    if (others.length === 0) return new RangeSet(rangeClass, listOf(rangeClass, []));
    const own = list.itemsIn(overlappingRun(rangeClass.rangeType, spanOf(others)));
    return new RangeSet(rangeClass, listOf(rangeClass, inside(own, others)));
  }

  /** The values that are not in `other`. */
  difference(
    other: RangeLike<R> | RangeSet<R>,
    options?: ReadingOptions<OptionsOf<R>>,
  ): RangeSet<R> {
    const { rangeClass, list } = this;
    const others = rangesOf(rangeClass, other, options);
    if (others.length === 0) return this;
    const run = overlappingRun(rangeClass.rangeType, spanOf(others));
    return new RangeSet(
      rangeClass,
      list.rewrite(run, (own) => outside(own, others)),
    );
  }

  /** The values of the type that are not in the set: of `{[1,3]}`, `{(,0],[4,)}`. */
  complement(...args: []): RangeSet<R> {
    refuseArguments("complement", args);
    const everything = new this.rangeClass(null as never, null as never);
    return new RangeSet(
      this.rangeClass,
      listOf(this.rangeClass, outside([everything], this.ranges)),
    );
  }

  /** The values between the set's ranges: of `{[1,3],[7,9]}`, `{[4,6]}`. */
  gaps(...args: []): RangeSet<R> {
    refuseArguments("gaps", args);
    const { ranges } = this;
    const gaps = ranges.slice(1).map((range, index) => between(ranges[index]!, range)!);
    return new RangeSet(this.rangeClass, listOf(this.rangeClass, gaps));
  }

  /** The ranges in rising order. */
  [Symbol.iterator](): IterableIterator<R> {
    return this.list.values();
  }

  /** The text that {@link RangeSet.parse} reads: `{[1,3],[7,9]}` or `{}`. */
  toString(): string {
    return `{${this.ranges.join()}}`;
  }

  /**
   * A PostgreSQL multirange literal, with the options of its ranges' own `toPostgres`. node-postgres
   * calls this for a set that is a parameter.
   */
  toPostgres(options?: Parameters<R["toPostgres"]>[0]): string {
    const ranges: readonly { toPostgres(options: unknown): string }[] = this.ranges;
    return `{${ranges.map((range) => range.toPostgres(options)).join()}}`;
  }

  /** The JSON form of each range, which {@link RangeSet.of} takes back. */
  toJSON(): ReturnType<R["toJSON"]>[] {
    return this.ranges.map((range) => range.toJSON() as ReturnType<R["toJSON"]>);
  }
}

function itself<R>(range: R): R {
  return range;
}

function listOf<R extends AbstractRange>(
  rangeClass: RangeClass<R>,
  ranges: readonly R[],
): SortedList<R> {
  return SortedList.of<R>(ranges, { type: rangeClass.rangeType, rangeOf: itself });
}

function listRanges<R extends AbstractRange>(this: RangeSet<R>): readonly R[] {
  return this.list.toArray();
}

function spanOf<R extends AbstractRange>(ranges: readonly R[]): R {
  return join(ranges[0]!, ranges.at(-1)!)!;
}

/** The ranges of a method's argument. A set may be another version's, so only its public side is used. */
function rangesOf<R extends AbstractRange>(
  rangeClass: RangeClass<R>,
  other: unknown,
  options?: ReadingOptions<OptionsOf<R>>,
): readonly R[] {
  const type = rangeClass.rangeType;
  const checked = readOptions(options, type.options);
  if (typeof other === "string") return RangeSet.parse(rangeClass, other, checked).ranges;
  if (Array.isArray(other))
    throw illegal("a range or a set (RangeSet.of makes one of an array)", other);
  if (!(other instanceof RangeSet)) return [readOperand(rangeClass, other, checked)];
  if (other.rangeClass === rangeClass) return other.ranges;
  const found = other.rangeClass.rangeType.name;
  if (found !== type.name) throw illegal(`a set of ${type.name}`, found, "MIXED_RANGES");
  return other.ranges.map((range) => adopt(rangeClass, range));
}
