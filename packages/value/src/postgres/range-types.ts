import { describeInput } from "../describe-input.js";
import { IllegalArgumentException } from "../exceptions.js";
import { withFarEnds } from "../range/far-ends.js";
import {
  type AbstractRange,
  type Bounds,
  type RangeClass,
  rangeFrom,
  RangeSet,
} from "../range/index.js";
import { createWithFarEnds } from "../range/range-class.js";
import { badLiteral, splitMultirange } from "./literals.js";
import { columnTypes, type WithArray } from "./postgres-type.js";

/** What becomes of PostgreSQL's `empty`, which is no range here. */
export type EmptyChoice = "null" | "keep" | "throw";

/** How range columns are read. */
export interface EmptyOptions<Empty extends EmptyChoice = EmptyChoice> {
  /**
   * By default `empty` is read as null, which is also what `intersection` gives for nothing. With
   * `"keep"` it is the text `"empty"`, which differs from NULL and can be saved again. With
   * `"throw"` it fails the query.
   */
  empty?: Empty;
}

/** What `empty` is read as. */
export type EmptyAs<Empty extends EmptyChoice> = Empty extends "null"
  ? null
  : Empty extends "keep"
    ? "empty"
    : never;

/** A range as PostgreSQL writes it, without the quotes round its ends. */
export interface RangeLiteral {
  /** The text of the lower bound, or null if there is none. */
  start: string | null;
  /** The text of the upper bound, or null if there is none. */
  end: string | null;
  /** The two brackets. */
  bounds: Bounds;
}

/** What {@link rangeTypes} takes. */
export interface RangeDescription<R extends AbstractRange> {
  /** The class of the ranges. */
  readonly rangeClass: RangeClass<R>;
  /** The OIDs of the range type, its array type, its multirange type, and that one's array type. */
  readonly oids: readonly [range: number, ranges: number, multirange: number, multiranges: number];
  /** Makes the range, or gives null if the class has none of its values. */
  read(literal: RangeLiteral): R | null;
  /** The text to send, if that is not what `toPostgres()` gives. */
  print?(range: R): string;
  /**
   * Whether node-postgres must send all ranges and sets of the class through this type, or none. By
   * default it sends those that were read with an end that the class holds only as an open one.
   */
  readonly claimsParameters?: boolean;
}

/** A range type, its multirange type, and the arrays of both, by name. */
export type RangeTypes<
  Prefix extends string,
  R extends AbstractRange,
  Empty extends EmptyChoice,
> = WithArray<`${Prefix}range`, R | EmptyAs<Empty>> & WithArray<`${Prefix}multirange`, RangeSet<R>>;

const RANGE = /^([[(])(?:"([^"]+)"|([^",]+))?,(?:"([^"]+)"|([^",]+))?([\])])$/;

function splitRange(text: string): RangeLiteral {
  const parts = RANGE.exec(text);
  if (parts === null) throw badLiteral("a PostgreSQL range", text);
  const bounds = (parts[1]! + parts[6]!) as Bounds;
  return { start: parts[2] ?? parts[3] ?? null, end: parts[4] ?? parts[5] ?? null, bounds };
}

/** The range with the text of each end that it has opened. */
function keepingFarEnds<R extends AbstractRange>(
  rangeClass: RangeClass<R>,
  range: R,
  { start, end, bounds }: RangeLiteral,
): R {
  const farEnds: { start?: string; end?: string } = {};
  if (range.start === null && start !== null) farEnds.start = `${bounds[0]}"${start}"`;
  if (range.end === null && end !== null) farEnds.end = `"${end}"${bounds[1]}`;
  return farEnds.start || farEnds.end ? createWithFarEnds(rangeClass, range, farEnds) : range;
}

function hasFarEnd(range: AbstractRange): boolean {
  return range.farEnds !== undefined;
}

function readEmpty(choice: EmptyChoice, name: string, text: string): "empty" | null {
  if (choice !== "throw") return choice === "keep" ? "empty" : null;
  throw new IllegalArgumentException(
    `Expected a ${name} that holds a value, as empty is "throw", but found ${describeInput(text)}`,
    { code: "EMPTY_RANGE" },
  );
}

/**
 * The four column types of one range class. With the prefix `"date"` they are `daterange`,
 * `datemultirange` and their arrays. An end's text may hold no bracket, comma or quote.
 */
export function rangeTypes<
  Prefix extends string,
  R extends AbstractRange,
  Empty extends EmptyChoice = "null",
>(
  prefix: Prefix,
  { rangeClass, oids, read, print, claimsParameters }: RangeDescription<R>,
  empty: Empty | undefined,
): RangeTypes<Prefix, R, Empty> {
  if (empty !== undefined && !["null", "keep", "throw"].includes(empty)) {
    const message = `Expected empty to be "null", "keep" or "throw", but found ${describeInput(empty)}`;
    throw new IllegalArgumentException(message);
  }
  const name = `${prefix}range`;
  const readRange = (text: string): R | null => {
    if (text === "empty") return null;
    const literal = splitRange(text);
    const range = read(literal);
    return range && keepingFarEnds(rangeClass, range, literal);
  };
  const printRange = (range: R): string =>
    withFarEnds(print ? print(range) : range.toPostgres(), range.farEnds);
  const isOurs = (found: unknown): boolean =>
    (found as RangeClass | undefined)?.rangeType?.name === rangeClass.rangeType.name;
  const claimsRange = (value: unknown): boolean =>
    isOurs(value?.constructor) && (claimsParameters ?? hasFarEnd(value as R));
  const claimsSet = (value: unknown): boolean =>
    value instanceof RangeSet &&
    isOurs(value.rangeClass) &&
    (claimsParameters ?? value.ranges.some(hasFarEnd));

  const ranges = columnTypes<string, unknown>(name, {
    oids: [oids[0], oids[1]],
    parse: (text) => readRange(text) ?? readEmpty(empty ?? "null", name, text),
    print: (range) => printRange(rangeFrom(rangeClass, range)),
    claims: claimsRange,
  });
  const multiranges = columnTypes<string, RangeSet<R>>(`${prefix}multirange`, {
    oids: [oids[2], oids[3]],
    parse: (text) =>
      RangeSet.of(
        rangeClass,
        splitMultirange(text).flatMap((range) => readRange(range) ?? []),
      ),
    print(set) {
      if (!(set instanceof RangeSet)) throw badLiteral(`a RangeSet for a ${prefix}multirange`, set);
      return `{${Array.from(set, (range) => printRange(rangeFrom(rangeClass, range))).join()}}`;
    },
    claims: claimsSet,
  });
  return { ...ranges, ...multiranges } as RangeTypes<Prefix, R, Empty>;
}
