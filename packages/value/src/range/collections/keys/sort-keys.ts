// Ranges as pairs of inclusive integers, which sort and compare far faster than objects.
import { type Ends, excludesEnd, excludesStart } from "../../cuts.js";
import type { RangeType } from "../../range-type.js";
import { countWhile } from "../count-while.js";

/** Keys of less than this size have exact differences. */
const MOST_EXACT = 2 ** 52;

// Where an end lies in relation to its value.
const JUST_BEFORE = -1;
const AT = 0;
const JUST_AFTER = 1;

/** Gives the key of a value, or of the place just before or just after it. */
export type KeyOf = (value: unknown, offset: number) => number;

/** The keys of a list of ranges. An open end's is infinite. */
export interface Keys {
  starts: Float64Array;
  ends: Float64Array;
  keyOf: KeyOf;
}

function startOffset(range: Ends): number {
  return excludesStart(range) ? JUST_AFTER : AT;
}

function endOffset(range: Ends): number {
  return excludesEnd(range) ? JUST_BEFORE : AT;
}

export function startKey(keyOf: KeyOf, range: Ends): number {
  return range.start === null ? -Infinity : keyOf(range.start, startOffset(range));
}

export function endKey(keyOf: KeyOf, range: Ends): number {
  return range.end === null ? Infinity : keyOf(range.end, endOffset(range));
}

/** The type's own ordinals, if it has them and they are exact for all of these ends. */
export function ordinalKeys({ discrete }: RangeType, ranges: readonly Ends[]): Keys | undefined {
  if (!discrete) return undefined;
  const starts = new Float64Array(ranges.length);
  const ends = new Float64Array(ranges.length);
  for (let index = 0; index < ranges.length; index++) {
    const { start, end } = ranges[index]!;
    const first = start === null ? -Infinity : discrete.ordinal(start);
    const last = end === null ? Infinity : discrete.ordinal(end);
    if (start !== null && Math.abs(first) >= MOST_EXACT) return undefined;
    if (end !== null && Math.abs(last) >= MOST_EXACT) return undefined;
    starts[index] = first;
    ends[index] = last;
  }
  return { starts, ends, keyOf: (value) => discrete.ordinal(value) };
}

/**
 * Keys for values that a double cannot tell apart: even ones for the ends of these ranges, by rank,
 * and odd ones for all that lies between two of them.
 */
export function rankKeys(type: RangeType, ranges: readonly Ends[]): Keys {
  const starts = new Float64Array(ranges.length).fill(-Infinity);
  const ends = new Float64Array(ranges.length).fill(Infinity);
  const defined: { value: unknown; offset: number; keys: Float64Array; index: number }[] = [];
  ranges.forEach((range, index) => {
    const { start, end } = range;
    if (start !== null)
      defined.push({ value: start, offset: startOffset(range), keys: starts, index });
    if (end !== null) defined.push({ value: end, offset: endOffset(range), keys: ends, index });
  });
  defined.sort((a, b) => type.compare(a.value, b.value));
  const distinct: unknown[] = [];
  for (const { value, offset, keys, index } of defined) {
    if (distinct.length === 0 || type.compare(distinct.at(-1), value) !== 0) distinct.push(value);
    keys[index] = 2 * (distinct.length - 1) + offset;
  }
  return { starts, ends, keyOf: keyByRank(type, distinct) };
}

function keyByRank(type: RangeType, distinct: readonly unknown[]): KeyOf {
  return (value, offset) => {
    const rank = countWhile(distinct, (other) => type.compare(other, value) < 0);
    const isAnEnd = rank < distinct.length && type.compare(distinct[rank], value) === 0;
    return 2 * rank + (isAnEnd ? offset : JUST_BEFORE);
  };
}
