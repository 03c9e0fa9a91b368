import type { Value } from "../value.js";
import type { AbstractRange } from "./abstract-range.js";

/** Which ends belong to a range: `[` and `]` include an end, `(` and `)` leave it out. */
export type Bounds = "[]" | "[)" | "(]" | "()";

/** What the constructor of every range takes besides its ends. */
export interface RangeOptions {
  /** Which ends belong to the range. The default is `"[]"`: both. */
  bounds?: Bounds;
}

/** A range's JSON form. Both ends are required, and null is an open one. */
export interface RangeJSON<End = string | number> {
  /** The start, or null if it is open. */
  start: End | null;
  /** The end, or null if it is open. */
  end: End | null;
  /** Written only when an end is exclusive. */
  bounds?: Bounds;
}

/** What a range class's `from` takes: a range, range text, a `Value` or the JSON form. */
export type RangeInput<R extends AbstractRange> = R | string | Value | RangeJSON<PointOf<R>>;

/**
 * What a method takes in place of a range `R`: all that {@link RangeInput} has, but for a range of
 * another class, whose `start` and `end` would pass for JSON.
 */
export type RangeLike<R extends AbstractRange, End = PointOf<R>> =
  | R
  | string
  | Value
  | (RangeJSON<End> & {
      /** Never present: it tells a range from JSON. */
      getStart?: never;
    });

/**
 * The options `O` with which a method reads a range from text. A number is passed over, since it is
 * the index that an array's method passes to a callback.
 */
export type ReadingOptions<O> = O | number;

/** What the class of `R` reads as an end or as a point. */
export type PointOf<R extends AbstractRange> = Parameters<R["contains"]>[0];

/** The options with which the class of `R` reads text, such as `decimalMark` or `timeZone`. */
export type OptionsOf<R extends AbstractRange> = Parameters<R["contains"]>[1];

/** A class of ranges, such as `IntegerRange`, as the collections take it. */
export interface RangeClass<R extends AbstractRange = AbstractRange> {
  /** Makes a range. */
  new (start: never, end: never, options?: RangeOptions): R;
  /** The description of the values in the class's ranges. */
  readonly rangeType: RangeType;
  /** Reads range text. */
  parse(text: string, options?: never): R;
}

/** Where the input of {@link RangeType.readEnd} stands. */
export interface EndPlace {
  /** Which end it is. */
  readonly side: "start" | "end";
  /** Whether it is left out of the range. */
  readonly exclusive: boolean;
  /** Whether it is a part of range text, such as `[1,5)`, rather than an argument. */
  readonly inText: boolean;
}

/** What a type has if each of its values has a next one. */
export interface DiscreteType<T = unknown> {
  /** The next or the previous value, or null beyond the type's limits. */
  step(value: T, by: 1 | -1): T | null;
  /** How many values there are from `first` to `last`, both included. */
  count(first: T, last: T): number | bigint;
  /** The count of no values: `0` or `0n`. */
  readonly zero: number | bigint;
  /** An integer that rises with the value, for sorting. Beyond ±2^52 it may be rounded. */
  ordinal(value: T): number;
}

/**
 * The values `T` of a range class, which it reads with the options `O`. The class names its
 * description in a static `rangeType`, declared before any constant range.
 */
export interface RangeType<T = unknown, O = object> {
  /** The class's name. Two copies of a class that have one name work together. */
  readonly name: string;
  /** Range text for error messages, such as `[1,5] or 1..5`. */
  readonly examples: string;
  /** For each option's name, a function that throws if a defined value of it is bad. */
  readonly options: Readonly<Record<string, (value: never) => unknown>>;
  /** Present if exclusive ends are to be stored as inclusive ones. */
  readonly discrete?: DiscreteType<T>;
  /**
   * Reads an end that is not open, or throws. A `Value` has been unwrapped. For an exclusive end, a
   * discrete type gives the nearest value inside the range, or null if it has none. The results of
   * algebra pass through here, so a `T` should be returned quickly.
   */
  readEnd(input: unknown, place: EndPlace, options?: O): T | null;
  /** Reads the argument of `contains`, or throws. It is never null, blank or a `Value`. */
  readPoint(input: unknown, options?: O): T;
  /** Negative if `a` is before `b`, positive if it is after, and otherwise 0. */
  compare(a: T, b: T): number;
  /**
   * A number that never falls as the value rises, by which the collections search faster. Values
   * with the same number are told apart by `compare`. A discrete type has its `ordinal` instead.
   */
  sortKey?(value: T): number;
  /**
   * How far `to` is above `from`, as a value that `compare` orders. `RangeIndex.nearest` needs it of
   * a type that is not discrete.
   */
  distance?(from: T, to: T): T;
  /**
   * Is asked before ends are refused as holding no value. If they are apart, but too close for the
   * type to tell, it gives the one value that stands for them, and otherwise null. The ends are as
   * they were given, and may be `Value`s.
   */
  sliver?(given: Required<RangeJSON<unknown>>, inText: boolean, options?: O): T | null;
  /** The one text of all equal values. It has no comma, quote or bracket. */
  print(value: T): string;
  /**
   * Reads a form of range text of the type's own, and is tried first. It gives the constructor's
   * arguments, or null if the text, which is trimmed, is not in that form.
   */
  parse?(text: string, options?: O): RangeJSON<unknown> | null;
}
