import type { Ends } from "../cuts.js";
import {
  buildTree,
  collectRun,
  firstOfRun,
  type ItemKind,
  itemsBelow,
  lastWithin,
  type Node,
  removeFirst,
  replaceRun,
} from "./b-tree.js";
import { ALL_RANGES, EVERYTHING, overlappingRun, type Prefix, type Run } from "./runs.js";

/**
 * An immutable list of items in the order of their ranges: the contents of a collection. One that is
 * built at once begins as an array, and one that comes of a change as a tree. Either makes the other
 * form when that is first needed, and keeps it.
 */
export class SortedList<T> {
  private constructor(
    private readonly kind: ItemKind<T>,
    readonly length: number,
    private array: readonly T[] | undefined,
    private tree: Node<T> | undefined,
  ) {}

  /** Takes over an array that is in order. */
  static of<T>(items: readonly T[], kind: ItemKind<T>): SortedList<T> {
    return new SortedList(kind, items.length, items, undefined);
  }

  get root(): Node<T> {
    // The array may be frozen, and slices of a copy are far quicker to take and to read.
    return (this.tree ??= buildTree(this.kind, [...this.array!]));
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

  firstAfter(prefix: Prefix): T | undefined {
    return firstOfRun(this.root, { before: prefix, through: ALL_RANGES });
  }

  lastWithin(prefix: Prefix): T | undefined {
    return lastWithin(this.root, prefix);
  }

  /** Of items that do not overlap each other, the first that overlaps these ends. */
  firstOverlapping(ends: Ends): T | undefined {
    return firstOfRun(this.root, overlappingRun(this.kind.type, ends));
  }

  /** A list without the first item of the run that passes the test, or undefined if none does. */
  without(run: Run, test: (item: T) => boolean): SortedList<T> | undefined {
    const tree = removeFirst(this.root, run, test);
    return tree && new SortedList(this.kind, this.length - 1, undefined, tree);
  }

  /** A list with this item right after the prefix. */
  insertAfter(prefix: Prefix, item: T): SortedList<T> {
    const tree = replaceRun(this.root, { before: prefix, through: prefix }, [item]);
    return new SortedList(this.kind, this.length + 1, undefined, tree);
  }

  /** A list in which the run is replaced by what `change` makes of its items. */
  rewrite(run: Run, change: (items: readonly T[]) => readonly T[]): SortedList<T> {
    const removed = this.itemsIn(run);
    const added = change(removed);
    if (removed.length === 0 && added.length === 0) return this;
    if (removed.length === this.length) return SortedList.of(added, this.kind);
    const length = this.length - removed.length + added.length;
    const tree = replaceRun(this.root, run, added);
    return new SortedList(this.kind, length, undefined, tree);
  }
}
