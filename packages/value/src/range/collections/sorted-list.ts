import { type Ends, precedes, precedesWithGap } from "../cuts.js";
import type { RangeType } from "../range-type.js";
import {
  buildTree,
  collectRun,
  firstFailing,
  itemsBelow,
  lastPassing,
  type Node,
  replaceRun,
  type Run,
} from "./b-tree.js";

const EVERYTHING: Run = { isBefore: () => false, isAfter: () => false };

/** Of ranges that do not overlap each other, those that overlap these ends. */
export function overlappingRun(type: RangeType, ends: Ends): Run {
  return {
    isBefore: (range) => precedes(type, range, ends),
    isAfter: (range) => precedes(type, ends, range),
  };
}

/** Of ranges that do not overlap each other, those that overlap these ends or are adjacent. */
export function touchingRun(type: RangeType, ends: Ends): Run {
  return {
    isBefore: (range) => precedesWithGap(type, range, ends),
    isAfter: (range) => precedesWithGap(type, ends, range),
  };
}

/**
 * An immutable list of items in the order of their ranges: the contents of a collection. One that is
 * built at once begins as an array, and one that comes of a change as a tree. Either makes the other
 * form when that is first needed, and keeps it.
 */
export class SortedList<T> {
  private constructor(
    private readonly rangeOf: (item: T) => Ends,
    readonly length: number,
    private array: readonly T[] | undefined,
    private tree: Node<T> | undefined,
  ) {}

  /** Takes over an array that is in order. */
  static of<T>(items: readonly T[], rangeOf: (item: T) => Ends): SortedList<T> {
    return new SortedList(rangeOf, items.length, items, undefined);
  }

  get root(): Node<T> {
    if (this.tree) return this.tree;
    // The array may be frozen, and slices of a copy are far quicker to take and to read.
    const items = [...this.array!];
    return (this.tree = buildTree(items, items.map(this.rangeOf)));
  }

  /** The same frozen array at each call. */
  toArray(): readonly T[] {
    return Object.freeze((this.array ??= this.itemsIn(EVERYTHING)));
  }

  values(): IterableIterator<T> {
    return this.array?.values() ?? itemsBelow(this.root);
  }

  itemsIn(run: Run): T[] {
    const found: T[] = [];
    collectRun(this.root, run, found);
    return found;
  }

  /** The first item whose range fails a test that holds for the first so many. */
  firstFailing(test: (range: Ends) => boolean): T | undefined {
    return firstFailing(this.root, test);
  }

  /** The last item whose range passes a test that holds for the first so many. */
  lastPassing(test: (range: Ends) => boolean): T | undefined {
    return lastPassing(this.root, test);
  }

  /** Of items that do not overlap each other, the first that overlaps these ends. */
  firstOverlapping(type: RangeType, ends: Ends): T | undefined {
    const item = this.firstFailing((range) => precedes(type, range, ends));
    return item === undefined || precedes(type, ends, this.rangeOf(item)) ? undefined : item;
  }

  /** A list in which the run is replaced by what `change` makes of its items. */
  rewrite(run: Run, change: (items: readonly T[]) => readonly T[]): SortedList<T> {
    const removed = this.itemsIn(run);
    const added = change(removed);
    if (removed.length === 0 && added.length === 0) return this;
    if (removed.length === this.length) return SortedList.of(added, this.rangeOf);
    const length = this.length - removed.length + added.length;
    const tree = replaceRun(this.root, run, added, added.map(this.rangeOf));
    return new SortedList(this.rangeOf, length, undefined, tree);
  }
}
