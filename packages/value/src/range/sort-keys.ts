// Ranges as pairs of inclusive integers, which sort and compare far faster than objects.
import { countWhile } from "./collection.js";
import { compareStarts, type Ends, excludesEnd, excludesStart } from "./cuts.js";
import type { RangeType } from "./range-type.js";

/** Up to here, the difference of two keys is exact. */
const MOST_EXACT = 2 ** 52;

/** Gives the key of a value, or of the place just after (1) or before (-1) it. */
export type KeyOf = (value: unknown, side: number) => number;

export function startKey(keyOf: KeyOf, ends: Ends): number {
  return ends.start === null ? -Infinity : keyOf(ends.start, +excludesStart(ends));
}

export function endKey(keyOf: KeyOf, ends: Ends): number {
  return ends.end === null ? Infinity : keyOf(ends.end, -excludesEnd(ends));
}

export function toKeys(ranges: readonly Ends[], keyOf: KeyOf, key: typeof endKey): Float64Array {
  const keys = new Float64Array(ranges.length);
  for (let index = 0; index < keys.length; index++) keys[index] = key(keyOf, ranges[index]!);
  return keys;
}

/** The type's own ordinals, if they are exact for all of these ends. */
export function ordinalKeys({ discrete }: RangeType, ranges: readonly Ends[]): KeyOf | undefined {
  if (!discrete) return undefined;
  const keyOf: KeyOf = (value) => discrete.ordinal(value);
  const isExact = (value: unknown): boolean =>
    value === null || Math.abs(discrete.ordinal(value)) < MOST_EXACT;
  return ranges.every(({ start, end }) => isExact(start) && isExact(end)) ? keyOf : undefined;
}

/**
 * Keys for values that a double cannot tell apart: even ones for the ends of these ranges, by rank,
 * and odd ones for all that lies between two of them.
 */
export function rankKeys(type: RangeType, ranges: readonly Ends[]): KeyOf {
  const values = ranges
    .flatMap(({ start, end }) => [start, end])
    .filter((value) => value !== null)
    .sort((a, b) => type.compare(a, b))
    .filter((value, index, all) => index === 0 || type.compare(all[index - 1], value) !== 0);
  return (value, side) => {
    const rank = countWhile(values.length, (index) => type.compare(values[index], value) < 0);
    const isEnd = rank < values.length && type.compare(values[rank], value) === 0;
    return 2 * rank + (isEnd ? side : -1);
  };
}

/** The indexes of integer or infinite keys, by rising key and otherwise as in `order`: a radix sort. */
export function sortByKey(keys: Float64Array, order?: Uint32Array): Uint32Array {
  const { length } = keys;
  let [least, most] = [MOST_EXACT, -MOST_EXACT];
  for (let index = 0; index < length; index++) {
    const key = keys[index]!;
    if (key < least && key > -Infinity) least = key;
    if (key > most && key < Infinity) most = key;
  }
  // The infinities take the places next to the finite keys.
  const top = Math.max(most - least, 0) + 2;
  let from = order?.slice() ?? new Uint32Array(length).map((_, index) => index);
  let to = new Uint32Array(length);
  let fromKeys = new Float64Array(length);
  let toKeys = new Float64Array(length);
  for (let at = 0; at < length; at++) {
    fromKeys[at] = Math.min(Math.max(keys[from[at]!]! - least + 1, 0), top);
  }
  const radix = length < 500 ? 16 : 2048;
  for (let unit = 1; unit <= top; unit *= radix) {
    const next = new Uint32Array(radix + 1);
    for (let at = 0; at < length; at++) next[((fromKeys[at]! / unit) & (radix - 1)) + 1]!++;
    for (let digit = 1; digit < radix; digit++) next[digit]! += next[digit - 1]!;
    for (let at = 0; at < length; at++) {
      const place = next[(fromKeys[at]! / unit) & (radix - 1)]!++;
      to[place] = from[at]!;
      toKeys[place] = fromKeys[at]!;
    }
    [from, to, fromKeys, toKeys] = [to, from, toKeys, fromKeys];
  }
  return from;
}

/** The indexes of the ranges, by rising start. */
export function orderByStart(type: RangeType, ranges: readonly Ends[]): Uint32Array | number[] {
  const keyOf = ranges.length > 64 && ordinalKeys(type, ranges);
  if (keyOf) return sortByKey(toKeys(ranges, keyOf, startKey));
  return [...ranges.keys()].sort((a, b) => compareStarts(type, ranges[a]!, ranges[b]!));
}
