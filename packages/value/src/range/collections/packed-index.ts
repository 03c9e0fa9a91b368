import type { Ends } from "../cuts.js";
import type { RangeType } from "../range-type.js";
import { OverlapSearch } from "./keys/overlap-search.js";
import { endKey, type KeyOf, ordinalKeys, rankKeys, startKey } from "./keys/sort-keys.js";
import { type Entry, rangeOfEntry } from "./map-algebra.js";
import { SortedList } from "./sorted-list.js";
import { type IndexForm, TreeIndex } from "./tree-index.js";

/**
 * The form of an index that is built at once: ranges as integer keys in flat arrays. Versions cannot
 * share such arrays, so the first change turns it into a {@link TreeIndex}.
 */
export class PackedIndex<R extends Ends, Item> implements IndexForm<R, Item> {
  readonly size: number;
  private readonly keyOf: KeyOf;
  private readonly search: OverlapSearch;
  private readonly sortedItems: Item[];
  private tree: TreeIndex<R, Item> | undefined;

  /** Takes over `ranges`, which has the range of each item. */
  constructor(
    private readonly type: RangeType,
    items: readonly Item[],
    private readonly ranges: readonly R[],
  ) {
    const keys = ordinalKeys(type, ranges) ?? rankKeys(type, ranges);
    this.size = ranges.length;
    this.keyOf = keys.keyOf;
    this.search = new OverlapSearch(keys);
    const { order } = this.search.table;
    const sortedItems = new Array<Item>(order.length);
    for (let row = 0; row < order.length; row++) {
      sortedItems[row] = items[order[row]!]!;
    }
    this.sortedItems = sortedItems;
  }

  overlapping(ends: Ends): Item[] {
    return this.search.find(this.sortedItems, startKey(this.keyOf, ends), endKey(this.keyOf, ends));
  }

  count(ends: Ends): number {
    return this.search.count(startKey(this.keyOf, ends), endKey(this.keyOf, ends));
  }

  items(): IterableIterator<Item> {
    return this.sortedItems.values();
  }

  toTree(): TreeIndex<R, Item> {
    if (this.tree) return this.tree;
    const entries = this.sortedItems.map((item, row): Entry<R, Item> =>
      Object.freeze([this.ranges[this.search.table.order[row]!]!, item] as const),
    );
    const list = SortedList.of<Entry<R, Item>>(entries, { type: this.type, rangeOf: rangeOfEntry });
    return (this.tree = new TreeIndex(this.type, list));
  }
}
