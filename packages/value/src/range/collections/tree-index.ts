import {
  compareEnds,
  compareStarts,
  type Ends,
  excludesEnd,
  excludesStart,
  only,
} from "../cuts.js";
import { illegal } from "../errors.js";
import type { RangeType } from "../range-type.js";
import {
  childAt,
  countWithin,
  firstReaching,
  isWithin,
  keyAt,
  type Node,
  rangeAt,
  slotCount,
} from "./b-tree.js";
import type { Entry } from "./map-algebra.js";
import {
  ALL_RANGES,
  END,
  EVERYTHING,
  keyOfEnd,
  keyOfStart,
  overlappingRun,
  type Prefix,
  type Run,
  START,
  startingBy,
} from "./runs.js";
import type { SortedList } from "./sorted-list.js";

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
    const entry = Object.freeze([range, item] as const);
    return new TreeIndex(this.type, this.list.insertAfter(this.runEqualTo(range).through, entry));
  }

  /** Null if the item is absent. */
  delete(expected: R, item: Item): TreeIndex<R, Item> | null {
    const isItem = (entry: Entry<R, Item>): boolean =>
      entry[1] === item || Object.is(entry[1], item);
    // An item that was mutated is still under the range that it had when it was indexed.
    const list =
      this.list.without(this.runEqualTo(expected), isItem) ?? this.list.without(EVERYTHING, isItem);
    return list ? new TreeIndex(this.type, list) : null;
  }

  nearest(value: unknown): Item[] {
    const { type, list } = this;
    if (!type.discrete && !type.distance) {
      throw illegal("a class whose values have a distance", type.name);
    }
    const point = only(value);
    const containing = this.overlapping(point);
    if (containing.length > 0) return containing;

    const started = startingBy(type, point);
    const below = this.lastToEnd(list.root, started);
    const above = list.firstAfter(started)?.[0];
    const order = below && above ? compareDistances(type, below, value, above) : 0;
    const nearBelow = below && order <= 0 ? this.endingWith(below, started) : [];
    const nearAbove = above && order >= 0 ? this.startingWith(above, started) : [];
    return nearBelow.concat(nearAbove);
  }

  /** The items of the prefix that end where `last` does, which none of them outlasts. */
  private endingWith(last: Ends, prefix: Prefix): Item[] {
    const { type } = this;
    const before: Prefix = {
      side: END,
      key: keyOfEnd(type, last.end),
      includes: (range) => compareEnds(type, range, last) < 0,
    };
    return this.search({ before, through: prefix });
  }

  /** The items that start where `first` does, which is the first range after the prefix. */
  private startingWith(first: Ends, prefix: Prefix): Item[] {
    const { type } = this;
    const through: Prefix = {
      side: START,
      key: keyOfStart(type, first.start),
      includes: (range) => compareStarts(type, range, first) <= 0,
    };
    return this.list.itemsIn({ before: prefix, through }).map(([, item]) => item);
  }

  private runEqualTo(range: Ends): Run {
    const { type } = this;
    const key = keyOfStart(type, range.start);
    const compare = (other: Ends): number =>
      compareStarts(type, other, range) || compareEnds(type, other, range);
    return {
      before: { side: START, key, includes: (other) => compare(other) < 0 },
      through: { side: START, key, includes: (other) => compare(other) <= 0 },
    };
  }

  /**
   * The items that start within `through` and do not end within `before`. Ranges that overlap do not
   * end in order, so `before` is no true prefix here, and each slot is tested against it.
   */
  private search(window: Run, node = this.list.root, found: Item[] = []): Item[] {
    const { before, through } = window;
    const size = slotCount(node);
    for (let slot = firstReaching(node, before.key); slot < size; slot++) {
      const startsInTime = isWithin(node, slot, through);
      if (!this.endsWithin(node, slot, before)) {
        // The child whose last range starts too late may hold earlier ones that do not.
        if (node.height > 0) this.search(window, childAt(node, slot), found);
        else if (startsInTime) found.push((node.slots[slot] as Entry<R, Item>)[1]);
      }
      if (!startsInTime) break;
    }
    return found;
  }

  private endsWithin(node: Node<Entry<R, Item>>, slot: number, before: Prefix): boolean {
    const key = keyAt(node, slot, END);
    return key === before.key ? before.includes(this.reachAt(node, slot)) : key < before.key;
  }

  /** The range in the slot that ends last. */
  private reachAt(node: Node<Entry<R, Item>>, slot: number): Ends {
    if (node.height === 0) return rangeAt(node, slot);
    const child = childAt(node, slot);
    return (child.reach ??= this.lastToEnd(child, ALL_RANGES)!);
  }

  /** Of the ranges below the node that are in the prefix, the one that ends last. */
  private lastToEnd(node: Node<Entry<R, Item>>, prefix: Prefix): Ends | undefined {
    const within = countWithin(node, prefix);
    const hasPartialChild = node.height > 0 && within < node.slots.length;
    let last = hasPartialChild ? this.lastToEnd(childAt(node, within), prefix) : undefined;
    for (let slot = 0; slot < within; slot++) {
      const range = this.reachAt(node, slot);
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
