import { countWhile } from "./collection.js";
import { sortByKey } from "./radix-sort.js";

/** Scanning this many neighbours is faster than descending to each. */
const LEAF = 16;

/** Finds the pairs of keys that overlap a pair. Both keys of a pair are inclusive. */
export interface OverlapTree {
  /** The index of each pair, by start and then by end. */
  order: Uint32Array;
  /** The items of the pairs that overlap, from a list of items that follows `order`. */
  find<Item>(items: readonly Item[], start: number, end: number): Item[];
  count(start: number, end: number): number;
}

function gather(keys: Float64Array, order: Uint32Array): Float64Array {
  const sorted = new Float64Array(keys.length);
  for (let at = 0; at < sorted.length; at++) sorted[at] = keys[order[at]!]!;
  return sorted;
}

/**
 * Sorts the pairs and lays a binary heap over runs of them, in which each node has the greatest end
 * below it. A search skips every node that ends too early, so nesting cannot make it linear.
 */
export function overlapTree(startKeys: Float64Array, endKeys: Float64Array): OverlapTree {
  const byEnd = sortByKey(endKeys);
  const order = sortByKey(startKeys, byEnd);
  const risingEnds = gather(endKeys, byEnd);
  const starts = gather(startKeys, order);
  const ends = gather(endKeys, order);
  const { length } = order;

  let leaves = 1;
  while (leaves * LEAF < length) leaves *= 2;
  // Node n has its greatest end at 2n and its least start at 2n + 1, to share a cache line.
  const nodes = new Float64Array(4 * leaves);
  for (let node = 2 * leaves - 1; node > 0; node--) {
    const first = (node - leaves) * LEAF;
    let greatest = first < 0 ? Math.max(nodes[4 * node]!, nodes[4 * node + 2]!) : -Infinity;
    for (let at = first; at >= 0 && at < Math.min(first + LEAF, length); at++) {
      greatest = Math.max(greatest, ends[at]!);
    }
    nodes[2 * node] = greatest;
    nodes[2 * node + 1] = first < 0 ? nodes[4 * node + 1]! : (starts[first] ?? Infinity);
  }

  return {
    order,
    find<Item>(items: readonly Item[], start: number, end: number): Item[] {
      const found: Item[] = [];
      for (let node = 1; nodes[2 * node + 1]! <= end;) {
        if (nodes[2 * node]! >= start) {
          if (node < leaves) {
            node *= 2;
            continue;
          }
          const first = (node - leaves) * LEAF;
          const stop = Math.min(first + LEAF, length);
          for (let at = first; at < stop && starts[at]! <= end; at++) {
            if (ends[at]! >= start) found.push(items[at]!);
          }
        }
        // Climb while this is a right child, then go on to the next sibling.
        while (node & 1) node >>= 1;
        if (node++ === 0) break;
      }
      return found;
    },
    count: (start, end) =>
      countWhile(length, (at) => starts[at]! <= end) -
      countWhile(length, (at) => risingEnds[at]! < start),
  };
}
