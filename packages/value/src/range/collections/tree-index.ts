import {
  compareEnds,
  compareStarts,
  type Ends,
  excludesEnd,
  excludesStart,
  only,
  precedes,
} from "../cuts.js";
import { illegal } from "../errors.js";
import type { RangeType } from "../range-type.js";
import { childAt, type Node, type Run } from "./b-tree.js";
import { countWhile } from "./count-while.js";
import type { Entry } from "./map-algebra.js";
import { overlappingRun, type SortedList } from "./sorted-list.js";

/** The contents of an index: packed for searching if it was built at once, and else a tree. */
export interface IndexForm<R extends Ends, Item> {
  readonly size: number;
  overlapping(ends: Ends): Item[];
  count(ends: Ends): number;
  items(): IterableIterator<Item>;
  toTree(): TreeIndex<R, Item>;
}

/** The form of an index that can change: an interval tree, whose nodes know how far they reach. */
export class TreeIndex<R extends Ends, Item> implements IndexForm<R, Item> {
  constructor(
    private readonly type: RangeType,
    /** By start, then by end, and then in the order of adding. */
    readonly list: SortedList<Entry<R, Item>>,
  ) {}

  get size(): number {
    return this.list.length;
  }

  toTree(): this {
    return this;
  }

  *items(): IterableIterator<Item> {
    for (const [, item] of this.list.values()) yield item;
  }

  overlapping(ends: Ends): Item[] {
    return this.search(overlappingRun(this.type, ends));
  }

  count(ends: Ends): number {
    return this.overlapping(ends).length;
  }

  add(range: R, item: Item): TreeIndex<R, Item> {
    const afterEqualRanges: Run = {
      isBefore: (other) => this.compare(other, range) <= 0,
      isAfter: (other) => this.compare(other, range) > 0,
    };
    const list = this.list.rewrite(afterEqualRanges, () => [Object.freeze([range, item] as const)]);
    return new TreeIndex(this.type, list);
  }

  /** Null if the item is absent. */
  delete(expected: R, item: Item): TreeIndex<R, Item> | null {
    const isItem = (entry: Entry<R, Item>): boolean =>
      entry[1] === item || Object.is(entry[1], item);
    // An item that was mutated is still under the range that it had when it was indexed.
    const entry =
      this.list.itemsIn(this.runEqualTo(expected)).find(isItem) ?? this.list.toArray().find(isItem);
    if (!entry) return null;
    const list = this.list.rewrite(this.runEqualTo(entry[0]), (entries) =>
      entries.filter((other) => other !== entry),
    );
    return new TreeIndex(this.type, list);
  }

  nearest(value: unknown): Item[] {
    const { type, list } = this;
    if (!type.discrete && !type.distance) {
      throw illegal("a class whose values have a distance", type.name);
    }
    const point = only(value);
    const containing = this.overlapping(point);
    if (containing.length > 0) return containing;

    const startsLater = (range: Ends): boolean => precedes(type, point, range);
    const startsEarlier = (range: Ends): boolean => !startsLater(range);
    const below = this.lastToEnd(list.root, startsEarlier);
    const above = list.firstFailing(startsEarlier)?.[0];
    const order = below && above ? compareDistances(type, below, value, above) : 0;
    const endingLast =
      below && order <= 0
        ? this.search({
            isBefore: (range) => compareEnds(type, range, below) < 0,
            isAfter: startsLater,
          })
        : [];
    const startingFirst =
      above && order >= 0
        ? list.itemsIn({
            isBefore: startsEarlier,
            isAfter: (range) => compareStarts(type, range, above) > 0,
          })
        : [];
    return endingLast.concat(startingFirst.map(([, item]) => item));
  }

  private compare(a: Ends, b: Ends): number {
    return compareStarts(this.type, a, b) || compareEnds(this.type, a, b);
  }

  private runEqualTo(range: Ends): Run {
    return {
      isBefore: (other) => this.compare(other, range) < 0,
      isAfter: (other) => this.compare(other, range) > 0,
    };
  }

  /** The items between two tests: `isBefore` looks only at a range's end, and `isAfter` at its start. */
  private search(window: Run, node = this.list.root, found: Item[] = []): Item[] {
    const { height, slots, ranges } = node;
    const started = countWhile(ranges, (range) => !window.isAfter(range));
    if (height === 0) {
      for (let slot = 0; slot < started; slot++) {
        if (!window.isBefore(ranges[slot]!)) found.push((slots[slot] as Entry<R, Item>)[1]);
      }
      return found;
    }
    // The child whose last range starts too late may hold earlier ones that do not.
    for (let slot = 0; slot <= started && slot < slots.length; slot++) {
      const child = childAt(node, slot);
      if (!window.isBefore(this.reachOf(child))) this.search(window, child, found);
    }
    return found;
  }

  private reachOf(node: Node<Entry<R, Item>>): Ends {
    return (node.reach ??= this.lastToEnd(node, () => true)!);
  }

  /** Of the first so many ranges below the node, which pass the test, the one that ends last. */
  private lastToEnd(node: Node<Entry<R, Item>>, test: (range: Ends) => boolean): Ends | undefined {
    const passing = countWhile(node.ranges, test);
    const isLeaf = node.height === 0;
    const hasPartialChild = !isLeaf && passing < node.slots.length;
    let last = hasPartialChild ? this.lastToEnd(childAt(node, passing), test) : undefined;
    for (let slot = 0; slot < passing; slot++) {
      const range = isLeaf ? node.ranges[slot]! : this.reachOf(childAt(node, slot));
      if (!last || compareEnds(this.type, range, last) > 0) last = range;
    }
    return last;
  }
}

/** Negative if the range below the point is the nearer, and positive if the one above it is. */
function compareDistances(type: RangeType, below: Ends, point: unknown, above: Ends): number {
  const { discrete } = type;
  if (discrete) {
    const down = discrete.count(below.end, point);
    const up = discrete.count(point, above.start);
    if (down === up) return 0;
    return down < up ? -1 : 1;
  }
  const order = type.compare(type.distance!(below.end, point), type.distance!(point, above.start));
  if (order !== 0 || excludesEnd(below) === excludesStart(above)) return order;
  return excludesEnd(below) ? 1 : -1;
}
