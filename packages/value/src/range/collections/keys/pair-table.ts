// Pairs of keys, sorted into the rows of one flat array, so that a search touches little memory.
import { bucketOf, FEW } from "./order.js";
import { extentOf, sortByKey } from "./radix-sort.js";
import type { Keys } from "./sort-keys.js";

/** The width of a row: the pair, and two links that are left to the search. */
export const ROW = 4;
const START = 0;
export const END = 1;

const PAIRS_PER_BUCKET = 2;

/**
 * The span of the starts is divided evenly into buckets. Dealing the pairs into them does most of
 * the sorting, and later leads a search straight to the few rows that it must compare.
 */
export class PairTable {
  /** The pairs by start, then by end, and then as given. */
  readonly rows: Float64Array;
  /** For each row, the index at which its pair was given. */
  readonly order: Uint32Array;
  /** The first row of each bucket. */
  private readonly buckets: Uint32Array;
  private readonly least: number;
  private readonly most: number;
  private readonly scale: number;

  constructor(keys: Keys) {
    const { length } = keys.starts;
    const { least, most } = extentOf(keys.starts);
    const bucketCount = Math.ceil(length / PAIRS_PER_BUCKET);
    this.least = least;
    this.most = most;
    this.scale = bucketCount / (most - least + 1);
    // Open starts have bucket 0, rounding may use one more at the top, and a last marks the end.
    this.buckets = new Uint32Array(bucketCount + 3);
    this.rows = new Float64Array(ROW * length);
    this.order = new Uint32Array(length);
    this.sizeBuckets(keys.starts);
    this.deal(keys);
    this.sortBuckets(keys);
  }

  /** How many pairs start at or before the key. */
  countStartingBy(key: number): number {
    const { rows, buckets } = this;
    if (key >= this.most) return this.order.length;
    const bucket = bucketOf(key, this.least, this.scale);
    let low = buckets[bucket]!;
    let high = buckets[bucket + 1]!;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (rows[ROW * middle + START]! <= key) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Leaves in each bucket the row after its last. */
  private sizeBuckets(starts: Float64Array): void {
    const { buckets, least, scale } = this;
    for (let index = 0; index < starts.length; index++) {
      buckets[bucketOf(starts[index]!, least, scale)]!++;
    }
    for (let bucket = 1; bucket < buckets.length; bucket++)
      buckets[bucket]! += buckets[bucket - 1]!;
  }

  /** Fills each bucket from the back, which keeps the given order and leaves its first row in it. */
  private deal({ starts, ends }: Keys): void {
    const { buckets, least, scale } = this;
    for (let index = starts.length - 1; index >= 0; index--) {
      const start = starts[index]!;
      this.put(--buckets[bucketOf(start, least, scale)]!, start, ends[index]!, index);
    }
  }

  private put(row: number, start: number, end: number, index: number): void {
    this.rows[ROW * row + START] = start;
    this.rows[ROW * row + END] = end;
    this.order[row] = index;
  }

  private sortBuckets(keys: Keys): void {
    const { buckets } = this;
    for (let bucket = 1; bucket < buckets.length; bucket++) {
      const from = buckets[bucket - 1]!;
      const to = buckets[bucket]!;
      if (to - from > FEW) this.sortCrowded(keys, from, to);
    }
    this.sortByInsertion();
  }

  private sortCrowded({ starts, ends }: Keys, from: number, to: number): void {
    const sorted = sortByKey(starts, sortByKey(ends, this.order.slice(from, to)));
    for (let offset = 0; offset < sorted.length; offset++) {
      const index = sorted[offset]!;
      this.put(from + offset, starts[index]!, ends[index]!, index);
    }
  }

  /** This takes linear time, as no row is further from its place than its small bucket is long. */
  private sortByInsertion(): void {
    const { rows, order } = this;
    for (let row = 1; row < order.length; row++) {
      const start = rows[ROW * row + START]!;
      const end = rows[ROW * row + END]!;
      const index = order[row]!;
      let place = row;
      for (; place > 0; place--) {
        const otherStart = rows[ROW * (place - 1) + START]!;
        const otherEnd = rows[ROW * (place - 1) + END]!;
        if (otherStart < start || (otherStart === start && otherEnd <= end)) break;
        this.put(place, otherStart, otherEnd, order[place - 1]!);
      }
      if (place < row) this.put(place, start, end, index);
    }
  }
}
