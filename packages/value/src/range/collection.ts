// What the three collections share.
import type { AbstractRange } from "./abstract-range.js";
import { type Ends, only, precedes } from "./cuts.js";
import { illegal, located } from "./errors.js";
import { rangeFrom } from "./parse-range.js";
import { above, below, common, typeOf } from "./pieces.js";
import type { RangeClass, RangeType } from "./range-type.js";
import { readPoint } from "./read-ends.js";

export function checkClass(rangeClass: RangeClass): RangeType {
  const type = rangeClass?.rangeType;
  if (!type) throw illegal("a range class, such as IntegerRange", rangeClass);
  return type;
}

/** Freezes a collection, with members that `console.log` and deep equality pass over. */
export function seal(collection: object, hidden: object): void {
  for (const [key, value] of Object.entries(hidden)) {
    Object.defineProperty(collection, key, { value });
  }
  Object.freeze(collection);
}

export function toArray<Item>(items: Iterable<Item>): readonly Item[] {
  if (Array.isArray(items)) return items;
  if (typeof items !== "object" || !items?.[Symbol.iterator]) {
    throw illegal("an array or another iterable", items);
  }
  return [...items];
}

/** The range of each item. An error names the item's index. */
export function readRanges<R extends AbstractRange, Item>(
  rangeClass: RangeClass<R>,
  items: readonly Item[],
  rangeOf: (item: Item) => unknown,
): readonly R[] {
  // A copy is made only if an item is not its own range.
  let ranges: unknown[] | undefined;
  let index = 0;
  try {
    for (; index < items.length; index++) {
      const found = rangeOf(items[index]!) as R | undefined;
      const range = found?.constructor === rangeClass ? found : rangeFrom(rangeClass, found);
      if (range !== (items[index] as unknown)) (ranges ??= items.slice())[index] = range;
    }
  } catch (error) {
    throw located(`Index ${index}`, error);
  }
  return (ranges ?? items) as readonly R[];
}

/** How many of the first `length` indexes pass a test that holds up to some index and not after. */
export function countWhile(length: number, test: (index: number) => boolean): number {
  let low = 0;
  while (low < length) {
    const middle = (low + length) >>> 1;
    if (test(middle)) low = middle + 1;
    else length = middle;
  }
  return low;
}

/** Of sorted ranges that do not overlap, the index of the first that is not wholly before `ends`. */
export function firstReaching(type: RangeType, ranges: readonly Ends[], ends: Ends): number {
  return countWhile(ranges.length, (index) => precedes(type, ranges[index]!, ends));
}

/** Of sorted ranges that do not overlap, the index of the one that holds the point, or -1. */
export function indexOfPoint(
  type: RangeType,
  ranges: readonly Ends[],
  input: unknown,
  options?: object,
): number {
  const point = readPoint(type, input, options);
  if (point === null) return -1;
  const ends = only(point);
  const index = firstReaching(type, ranges, ends);
  return index < ranges.length && !precedes(type, ends, ranges[index]!) ? index : -1;
}

/**
 * Cuts two sorted lists, neither of which overlaps itself, at each other's ends. Each piece is
 * passed on in rising order, with the index of the range that holds it in either list, or -1.
 */
export function sweep<R extends AbstractRange>(
  left: readonly R[],
  right: readonly R[],
  take: (piece: R, leftIndex: number, rightIndex: number) => void,
): void {
  let [i, j, a, b] = [0, 0, left[0], right[0]];
  while (a ?? b) {
    if (a && (!b || precedes(typeOf(a), a, b))) {
      take(a, i, -1);
      a = left[++i];
    } else if (!a || precedes(typeOf(a), b!, a)) {
      take(b!, -1, j);
      b = right[++j];
    } else {
      const [leftOnly, rightOnly, leftRest] = [below(a, b!), below(b!, a), above(a, b!)];
      if (leftOnly) take(leftOnly, i, -1);
      if (rightOnly) take(rightOnly, -1, j);
      take(common(a, b!)!, i, j);
      b = above(b!, a) ?? right[++j];
      a = leftRest ?? left[++i];
    }
  }
}
