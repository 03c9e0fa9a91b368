// Ranges as pairs of inclusive integers, which sort and compare far faster than objects.
import { countWhile } from "./collection.js";
import { compareStarts, type Ends, excludesEnd, excludesStart } from "./cuts.js";
import { extent, MOST_EXACT, sortByKey } from "./radix-sort.js";
import type { RangeType } from "./range-type.js";

/** Gives the key of a value, or of the place just after (1) or before (-1) it. */
type KeyOf = (value: unknown, side: number) => number;

/** The keys of a list of ranges. An open end's is infinite. */
export interface Keys {
  starts: Float64Array;
  ends: Float64Array;
  keyOf: KeyOf;
}

export function startKey(keyOf: KeyOf, range: Ends): number {
  return range.start === null ? -Infinity : keyOf(range.start, +excludesStart(range));
}

export function endKey(keyOf: KeyOf, range: Ends): number {
  return range.end === null ? Infinity : keyOf(range.end, -excludesEnd(range));
}

/** The type's own ordinals, if they are exact for all of these ends. */
export function ordinalKeys({ discrete }: RangeType, ranges: readonly Ends[]): Keys | undefined {
  if (!discrete) return undefined;
  const starts = new Float64Array(ranges.length);
  const ends = new Float64Array(ranges.length);
  for (let at = 0; at < ranges.length; at++) {
    const { start, end } = ranges[at]!;
    if (start === null) starts[at] = -Infinity;
    else if (Math.abs((starts[at] = discrete.ordinal(start))) >= MOST_EXACT) return;
    if (end === null) ends[at] = Infinity;
    else if (Math.abs((ends[at] = discrete.ordinal(end))) >= MOST_EXACT) return;
  }
  return { starts, ends, keyOf: (value) => discrete.ordinal(value) };
}

/**
 * Keys for values that a double cannot tell apart: even ones for the ends of these ranges, by rank,
 * and odd ones for all that lies between two of them.
 */
export function rankKeys(type: RangeType, ranges: readonly Ends[]): Keys {
  const all = [...ranges.map(({ start }) => start), ...ranges.map(({ end }) => end)];
  const keys = new Float64Array(all.length).fill(-Infinity).fill(Infinity, ranges.length);
  const defined = [...all.keys()].filter((at) => all[at] !== null);
  const values: unknown[] = [];
  for (const at of defined.sort((a, b) => type.compare(all[a], all[b]))) {
    if (values.length === 0 || type.compare(values.at(-1), all[at]) !== 0) values.push(all[at]);
    const range = ranges[at % ranges.length]!;
    const side = at < ranges.length ? +excludesStart(range) : -excludesEnd(range);
    keys[at] = 2 * (values.length - 1) + side;
  }
  const starts = keys.subarray(0, ranges.length);
  return { starts, ends: keys.subarray(ranges.length), keyOf: ranker(type, values) };
}

function ranker(type: RangeType, values: unknown[]): KeyOf {
  return (value, side) => {
    const rank = countWhile(values.length, (index) => type.compare(values[index], value) < 0);
    const isEnd = rank < values.length && type.compare(values[rank], value) === 0;
    return 2 * rank + (isEnd ? side : -1);
  };
}

const BUCKETS = 1024;

function bucketOf(start: number, least: number, scale: number): number {
  return start < least ? 0 : ((start - least) * scale + 1) | 0;
}

/**
 * The indexes of the ranges, without most of those that another encloses. Ranges are put in buckets
 * by their starts, and one is dropped if a range in an earlier bucket reaches as far.
 */
function outermost({ starts, ends }: Keys, least: number, most: number): Uint32Array {
  const scale = BUCKETS / (most - least + 1);
  const reach = new Float64Array(BUCKETS + 3).fill(-Infinity);
  for (let at = 0; at < ends.length; at++) {
    const after = bucketOf(starts[at]!, least, scale) + 1;
    if (ends[at]! > reach[after]!) reach[after] = ends[at]!;
  }
  for (let at = 1; at < reach.length; at++) reach[at] = Math.max(reach[at]!, reach[at - 1]!);
  const kept = new Uint32Array(ends.length);
  let count = 0;
  for (let at = 0; at < ends.length; at++) {
    if (ends[at]! > reach[bucketOf(starts[at]!, least, scale)]!) kept[count++] = at;
  }
  return kept.subarray(0, count);
}

/** The indexes of the ranges by rising start. Enclosed ones may be left out if they do not matter. */
export function orderByStart(
  type: RangeType,
  ranges: readonly Ends[],
  dropEnclosed: boolean,
): Uint32Array | number[] {
  const keys = ranges.length > 64 && ordinalKeys(type, ranges);
  if (!keys) return [...ranges.keys()].sort((a, b) => compareStarts(type, ranges[a]!, ranges[b]!));
  const limits = extent(keys.starts);
  return sortByKey(keys.starts, dropEnclosed ? outermost(keys, ...limits) : undefined, limits);
}
