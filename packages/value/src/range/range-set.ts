import { brand } from "../brand.js";
import type { AbstractRange } from "./abstract-range.js";
import {
  checkClass,
  firstReaching,
  indexOfPoint,
  readRanges,
  seal,
  sweep,
  toArray,
} from "./collection.js";
import { compareEnds, encloses, meets, overlaps, precedes } from "./cuts.js";
import { checkOptions, illegal } from "./errors.js";
import { invalidRange } from "./parse-range.js";
import { adopt, between, join } from "./pieces.js";
import type { OptionsOf, PointOf, RangeClass, RangeInput, RangeType } from "./range-type.js";
import { orderByStart } from "./sort-keys.js";

/** The text of each range in `{[1,3],[7,9]}`, or in text that is one range or `empty`. */
function splitSet(input: string): string[] {
  if (typeof input !== "string") throw invalidRange("the text of a set of ranges", input);
  const text = input.trim();
  if (/^(?:empty|\{\s*\})$/i.test(text)) return [];
  if (text[0] !== "{") return [text];
  // The inner brackets are those of a time zone's name.
  const piece = /\s*(?:empty|([[(][^[\])]*(?:\[[^\]]*\][^[\])]*){0,4}[\])]))\s*(?:,(?!$)|\}$)/iy;
  const pieces: string[] = [];
  let at = 1;
  do {
    piece.lastIndex = at;
    const match = piece.exec(text);
    if (!match) {
      throw invalidRange(`a range and then "," or a last "}" at offset ${at}`, text.slice(at));
    }
    if (match[1]) pieces.push(match[1]);
    at = piece.lastIndex;
  } while (at < text.length);
  return pieces;
}

/** Everything, as soon as a range with an open start meets one with an open end. */
function everythingIn<R extends AbstractRange>(type: RangeType, ranges: readonly R[]): R | null {
  let low: R | undefined;
  let high: R | undefined;
  for (let at = 0; at < ranges.length; at++) {
    const range = ranges[at]!;
    if (range.start !== null && range.end !== null) continue;
    if (range.start === null && !(low && encloses(type, low, range))) low = range;
    if (range.end === null && !(high && encloses(type, high, range))) high = range;
    if (low && high && !precedes(type, low, high)) return join(low, high);
  }
  return null;
}

function merged<R extends AbstractRange>(type: RangeType, ranges: readonly R[]): R[] {
  const everything = everythingIn(type, ranges);
  if (everything) return [everything];
  const order = orderByStart(type, ranges, true);
  const result: R[] = [];
  for (let at = 0; at < order.length;) {
    const first = ranges[order[at]!]!;
    let last = first;
    while (++at < order.length) {
      const next = ranges[order[at]!]!;
      if (precedes(type, last, next) && !meets(type, last, next)) break;
      if (compareEnds(type, last, next) < 0) last = next;
    }
    result.push(join(first, last)!);
  }
  return result;
}

/**
 * An immutable set of values, held as sorted ranges that neither overlap nor are adjacent. It
 * iterates over those ranges. A method that takes a range or a set throws for one of another class.
 */
export class RangeSet<R extends AbstractRange> implements Iterable<R> {
  static {
    brand(this, "RangeSet");
  }

  /** The ranges in rising order. */
  declare readonly ranges: readonly R[];
  /** The class of the ranges. */
  declare readonly rangeClass: RangeClass<R>;

  private constructor(rangeClass: RangeClass<R>, ranges: R[]) {
    this.ranges = Object.freeze(ranges);
    seal(this, { rangeClass });
  }

  /**
   * The set of all values in the ranges, which may come in any order and in any form that the
   * class's `from` takes. It so reads the result of {@link RangeSet.toJSON}.
   *
   * @example Of the integers `[4,6]` and `[1,3]`, the set is `{[1,6]}`.
   */
  static of<R extends AbstractRange>(
    rangeClass: RangeClass<R>,
    ranges: Iterable<RangeInput<NoInfer<R>>>,
  ): RangeSet<R> {
    const type = checkClass(rangeClass);
    const read = readRanges(rangeClass, toArray(ranges), (range) => range);
    return new RangeSet(rangeClass, merged(type, read));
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
    const checked = checkOptions(options, type.options) as never;
    const ranges = splitSet(text).map((piece) => rangeClass.parse(piece, checked));
    return new RangeSet(rangeClass, merged(type, ranges));
  }

  /** Whether the set holds no value. */
  isEmpty(): boolean {
    return this.ranges.length === 0;
  }

  /** Whether one of the ranges contains the value. False for null. */
  contains(value: PointOf<R>, options?: OptionsOf<R>): boolean {
    return indexOfPoint(this.rangeClass.rangeType, this.ranges, value, options) >= 0;
  }

  /** Whether each range of `other` is enclosed by one of this set's. True for the empty set. */
  encloses(other: R | RangeSet<R>): boolean {
    return rangesOf(this, other).every((range) => holdsForNearest(this, range, encloses));
  }

  /** Whether the two share a value. */
  overlaps(other: R | RangeSet<R>): boolean {
    return rangesOf(this, other).some((range) => holdsForNearest(this, range, overlaps));
  }

  /** Whether `other` is a set of this class with equal ranges, or the set's one range. */
  equals(other: unknown): boolean {
    if (!(other instanceof RangeSet)) return this.ranges.length === 1 && this.span()!.equals(other);
    return (
      other.rangeClass.rangeType.name === this.rangeClass.rangeType.name &&
      other.ranges.length === this.ranges.length &&
      this.ranges.every((range, index) => range.equals(other.ranges[index]))
    );
  }

  /** The smallest range that encloses the set, or null if the set is empty. */
  span(): R | null {
    return this.isEmpty() ? null : join(this.ranges[0]!, this.ranges.at(-1)!);
  }

  /**
   * How many values the set holds, or null if it has an open end.
   *
   * @throws `IllegalArgumentException` if the values cannot be counted, as decimals cannot.
   */
  size(): R extends Record<"size", () => infer Size> ? Size : never {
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
  union(other: R | RangeSet<R>): RangeSet<R> {
    const all = [...this.ranges, ...rangesOf(this, other)];
    return new RangeSet(this.rangeClass, merged(this.rangeClass.rangeType, all));
  }

  /** The values in both. */
  intersection(other: R | RangeSet<R>): RangeSet<R> {
    return new RangeSet(this.rangeClass, select(this.ranges, rangesOf(this, other), true));
  }

  /** The values that are not in `other`. */
  difference(other: R | RangeSet<R>): RangeSet<R> {
    return new RangeSet(this.rangeClass, select(this.ranges, rangesOf(this, other), false));
  }

  /** The values of the type that are not in the set: of `{[1,3]}`, `{(,0],[4,)}`. */
  complement(): RangeSet<R> {
    const everything = new this.rangeClass(null as never, null as never);
    return new RangeSet(this.rangeClass, select([everything], this.ranges, false));
  }

  /** The values between the set's ranges: of `{[1,3],[7,9]}`, `{[4,6]}`. */
  gaps(): RangeSet<R> {
    const gaps = this.ranges.slice(1).map((range, index) => between(this.ranges[index]!, range)!);
    return new RangeSet(this.rangeClass, gaps);
  }

  /** The ranges in rising order. */
  [Symbol.iterator](): IterableIterator<R> {
    return this.ranges.values();
  }

  /** The text that {@link RangeSet.parse} reads: `{[1,3],[7,9]}` or `{}`. */
  toString(): string {
    return `{${this.ranges.join()}}`;
  }

  /** A PostgreSQL multirange literal. node-postgres calls this for a set that is a parameter. */
  toPostgres(): string {
    return `{${this.ranges.map((range) => range.toPostgres()).join()}}`;
  }

  /** The JSON form of each range, which {@link RangeSet.of} takes back. */
  toJSON(): ReturnType<R["toJSON"]>[] {
    return this.ranges.map((range) => range.toJSON() as ReturnType<R["toJSON"]>);
  }
}

function rangesOf<R extends AbstractRange>(set: RangeSet<R>, other: R | RangeSet<R>): readonly R[] {
  const { rangeClass } = set;
  if (!(other instanceof RangeSet)) return [adopt(rangeClass, other)];
  if (other.rangeClass === rangeClass) return other.ranges;
  const [{ name }, found] = [rangeClass.rangeType, other.rangeClass.rangeType.name];
  if (found !== name) throw illegal(`a set of ${name}`, found, "MIXED_RANGES");
  return other.ranges.map((range) => adopt(rangeClass, range));
}

function holdsForNearest<R extends AbstractRange>(
  { rangeClass: { rangeType }, ranges }: RangeSet<R>,
  range: R,
  relation: typeof encloses,
): boolean {
  const nearest = ranges[firstReaching(rangeType, ranges, range)];
  return nearest !== undefined && relation(rangeType, nearest, range);
}

/** The parts of `ranges` that are inside, or else outside, `others`. */
function select<R extends AbstractRange>(
  ranges: readonly R[],
  others: readonly R[],
  inside: boolean,
): R[] {
  const result: R[] = [];
  sweep(ranges, others, (piece, index, otherIndex) => {
    if (index >= 0 && otherIndex >= 0 === inside) result.push(piece);
  });
  return result;
}
