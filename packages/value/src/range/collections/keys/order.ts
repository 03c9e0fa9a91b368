// The orders in which the collections take their ranges, as lists of indexes.
import { compareStarts, type Ends } from "../../cuts.js";
import type { RangeType } from "../../range-type.js";
import { allIndexes, type Extent, extentOf, sortByKey } from "./radix-sort.js";
import { type Keys, ordinalKeys } from "./sort-keys.js";

type Order = Uint32Array | number[];

/** Up to this many ranges are sorted by comparing them, which needs no setting up. */
export const FEW = 64;
const BUCKETS = 1024;

function orderByComparing(type: RangeType, ranges: readonly Ends[]): number[] {
  return ranges
    .map((_, index) => index)
    .sort((a, b) => compareStarts(type, ranges[a]!, ranges[b]!));
}

/** By rising start. */
export function orderByStart(type: RangeType, ranges: readonly Ends[]): Order {
  const keys = ranges.length > FEW ? ordinalKeys(type, ranges) : undefined;
  return keys ? sortByKey(keys.starts, allIndexes(ranges.length)) : orderByComparing(type, ranges);
}

/** By rising start, and without some ranges that others enclose, since those add nothing to a set. */
export function orderForMerging(type: RangeType, ranges: readonly Ends[]): Order {
  const keys = ranges.length > FEW ? ordinalKeys(type, ranges) : undefined;
  if (!keys) return orderByComparing(type, ranges);
  const extent = extentOf(keys.starts);
  return sortByKey(keys.starts, outermost(keys, extent), extent);
}

/** Puts ranges in buckets by their starts, and drops one if a range of an earlier bucket reaches as far. */
function outermost({ starts, ends }: Keys, { least, most }: Extent): Uint32Array {
  const scale = BUCKETS / (most - least + 1);
  // Open starts have bucket 0, and rounding may use one more at the top.
  const reachBefore = new Float64Array(BUCKETS + 3).fill(-Infinity);
  for (let index = 0; index < ends.length; index++) {
    const next = bucketOf(starts[index]!, least, scale) + 1;
    if (ends[index]! > reachBefore[next]!) reachBefore[next] = ends[index]!;
  }
  for (let bucket = 1; bucket < reachBefore.length; bucket++) {
    reachBefore[bucket] = Math.max(reachBefore[bucket]!, reachBefore[bucket - 1]!);
  }
  const kept = new Uint32Array(ends.length);
  let count = 0;
  for (let index = 0; index < ends.length; index++) {
    if (ends[index]! > reachBefore[bucketOf(starts[index]!, least, scale)]!) kept[count++] = index;
  }
  return kept.subarray(0, count);
}

/** A number that never falls as the key rises: 0 below `least`, and `scale` buckets to a key from 1 on. */
export function bucketOf(key: number, least: number, scale: number): number {
  return key < least ? 0 : ((key - least) * scale + 1) | 0;
}
