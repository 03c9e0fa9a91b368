import { countWhile } from "../count-while.js";
import { bucketOf, FEW } from "./order.js";
import { allIndexes, type Extent, extentOf, sortByKey } from "./radix-sort.js";
import type { Keys } from "./sort-keys.js";

const NONE = -1;
const PAIRS_PER_BUCKET = 2;

function gather(keys: Float64Array, order: Uint32Array): Float64Array {
  const sorted = new Float64Array(order.length);
  for (let position = 0; position < order.length; position++) {
    sorted[position] = keys[order[position]!]!;
  }
  return sorted;
}

/** Sorts the positions from `from` up to `to` by their ends, in `order` and in `ends` alike. */
function sortRunByEnd(order: Uint32Array, ends: Float64Array, from: number, to: number): void {
  if (to - from > FEW) {
    const runEnds = ends.slice(from, to);
    const runOrder = order.slice(from, to);
    sortByKey(runEnds, allIndexes(to - from)).forEach((index, offset) => {
      ends[from + offset] = runEnds[index]!;
      order[from + offset] = runOrder[index]!;
    });
    return;
  }
  for (let position = from + 1; position < to; position++) {
    const end = ends[position]!;
    const index = order[position]!;
    let place = position;
    for (; place > from && ends[place - 1]! > end; place--) {
      ends[place] = ends[place - 1]!;
      order[place] = order[place - 1]!;
    }
    ends[place] = end;
    order[place] = index;
  }
}

function sortTiesByEnd(order: Uint32Array, starts: Float64Array, ends: Float64Array): void {
  let from = 0;
  for (let to = 1; to <= starts.length; to++) {
    if (to < starts.length && starts[to] === starts[from]) continue;
    if (to - from > 1) sortRunByEnd(order, ends, from, to);
    from = to;
  }
}

/**
 * Finds the pairs of inclusive keys that overlap a pair.
 *
 * The pairs are sorted by start. A search finds the last that starts early enough, and walks back
 * from there. When it meets a pair that ends too early, it goes on to that pair's *parent*, the
 * nearest earlier pair that ends later, since all between them end too early as well. Each pair also
 * has a *jump* to a further ancestor, so that deep nesting is climbed in logarithmic time.
 */
export class OverlapSearch {
  /** The index of the pair at each position: by start, then by end, and then as given. */
  readonly order: Uint32Array;
  private readonly starts: Float64Array;
  private readonly ends: Float64Array;
  private readonly parents: Int32Array;
  private readonly jumps: Int32Array;
  private readonly extent: Extent;
  private readonly scale: number;
  /** The first position of each bucket of starts, which narrows the search for a start. */
  private readonly buckets: Uint32Array;
  /** Room for the positions that one search finds. */
  private readonly hits: Uint32Array;
  private risingEnds: Float64Array | undefined;

  constructor(keys: Keys) {
    const { length } = keys.starts;
    this.extent = extentOf(keys.starts);
    this.order = sortByKey(keys.starts, allIndexes(length), this.extent);
    this.starts = gather(keys.starts, this.order);
    this.ends = gather(keys.ends, this.order);
    sortTiesByEnd(this.order, this.starts, this.ends);

    const bucketCount = Math.ceil(length / PAIRS_PER_BUCKET);
    this.scale = bucketCount / (this.extent.most - this.extent.least + 1);
    // Open starts have bucket 0, and rounding may use one more at the top.
    this.buckets = new Uint32Array(bucketCount + 3);
    this.fillBuckets();

    this.parents = new Int32Array(length);
    this.jumps = new Int32Array(length);
    this.linkAncestors();
    this.hits = new Uint32Array(length);
  }

  /** The items of the pairs that overlap, from a list of items that follows `order`. */
  find<Item>(items: readonly Item[], start: number, end: number): Item[] {
    const { ends, parents, jumps, hits } = this;
    let count = 0;
    let position = this.countStartingBy(end) - 1;
    while (position !== NONE) {
      if (ends[position]! >= start) {
        hits[count++] = position--;
      } else {
        const jump = jumps[position]!;
        position = jump !== NONE && ends[jump]! < start ? jump : parents[position]!;
      }
    }
    const found = new Array<Item>(count);
    for (let index = 0; index < count; index++) found[index] = items[hits[count - 1 - index]!]!;
    return found;
  }

  count(start: number, end: number): number {
    this.risingEnds ??= gather(this.ends, sortByKey(this.ends, allIndexes(this.ends.length)));
    return this.countStartingBy(end) - countWhile(this.risingEnds, (other) => other < start);
  }

  /** How many pairs start at or before the key. */
  private countStartingBy(key: number): number {
    const { starts, buckets, extent } = this;
    if (key >= extent.most) return starts.length;
    const bucket = bucketOf(key, extent.least, this.scale);
    let low = buckets[bucket]!;
    let high = buckets[bucket + 1]!;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (starts[middle]! <= key) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private fillBuckets(): void {
    const { starts, buckets, scale } = this;
    const { least } = this.extent;
    for (let position = 0; position < starts.length; position++) {
      buckets[bucketOf(starts[position]!, least, scale) + 1]!++;
    }
    for (let bucket = 1; bucket < buckets.length; bucket++)
      buckets[bucket]! += buckets[bucket - 1]!;
  }

  /** The jumps are those of a skew-binary list: two of equal length are followed by one over both. */
  private linkAncestors(): void {
    const { ends, parents, jumps } = this;
    const jumpLengths = new Int32Array(ends.length);
    for (let position = 0; position < ends.length; position++) {
      let parent = position - 1;
      while (parent !== NONE && ends[parent]! <= ends[position]!) parent = parents[parent]!;
      parents[position] = parent;
      const next = parent === NONE ? NONE : jumps[parent]!;
      if (next !== NONE && jumpLengths[parent] === jumpLengths[next]) {
        jumps[position] = jumps[next]!;
        jumpLengths[position] = 2 * jumpLengths[parent]! + 1;
      } else {
        jumps[position] = parent;
        jumpLengths[position] = 1;
      }
    }
  }
}
