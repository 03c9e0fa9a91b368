import { brand } from "../brand.js";
import type { AbstractRange } from "./abstract-range.js";
import { checkClass, readRanges, seal, toArray } from "./collection.js";
import { checkFunction } from "./errors.js";
import { type OverlapTree, overlapTree } from "./overlap-tree.js";
import { adopt } from "./pieces.js";
import type { OptionsOf, PointOf, RangeClass, RangeInput } from "./range-type.js";
import { readPoint } from "./read-ends.js";
import { endKey, type Keys, ordinalKeys, rankKeys, startKey } from "./sort-keys.js";

/**
 * An immutable index of items by their ranges, which may overlap and repeat. A search takes
 * logarithmic time for each item found. Iteration and searches give items by rising start, then by
 * rising end, and then as they were given.
 */
export class RangeIndex<R extends AbstractRange, Item> implements Iterable<Item> {
  static {
    brand(this, "RangeIndex");
  }

  /** How many items there are. */
  declare readonly size: number;
  /** The class of the ranges. */
  declare readonly rangeClass: RangeClass<R>;
  /** @internal */
  declare readonly items: Item[];
  /** @internal */
  declare readonly keyOf: Keys["keyOf"];
  /** @internal */
  declare readonly tree: OverlapTree;

  private constructor(rangeClass: RangeClass<R>, given: readonly Item[], ranges: readonly R[]) {
    const type = rangeClass.rangeType;
    const { starts, ends, keyOf } = ordinalKeys(type, ranges) ?? rankKeys(type, ranges);
    const tree = overlapTree(starts, ends);
    this.size = given.length;
    seal(this, { rangeClass, keyOf, tree, items: ranges.map((_, at) => given[tree.order[at]!]) });
  }

  /**
   * Indexes the items. `rangeOf` is called once for each, and may give any form that the class's
   * `from` takes.
   *
   * @throws `IllegalArgumentException` that names the index of an item without such a range.
   */
  static of<R extends AbstractRange, Item>(
    rangeClass: RangeClass<R>,
    items: Iterable<Item>,
    rangeOf: (item: Item) => RangeInput<NoInfer<R>>,
  ): RangeIndex<R, Item> {
    checkClass(rangeClass);
    checkFunction("rangeOf", rangeOf);
    const given = toArray(items);
    return new RangeIndex(rangeClass, given, readRanges(rangeClass, given, rangeOf));
  }

  /** The items whose ranges share a value with this one: `[4,8]` is found by `[8,9]`. */
  overlapping(range: R): Item[] {
    const ends = adopt(this.rangeClass, range);
    return this.tree.find(this.items, startKey(this.keyOf, ends), endKey(this.keyOf, ends));
  }

  /** The items whose ranges contain the point. None for null. */
  containing(point: PointOf<R>, options?: OptionsOf<R>): Item[] {
    const value = readPoint(this.rangeClass.rangeType, point, options);
    if (value === null) return [];
    const key = this.keyOf(value, 0);
    return this.tree.find(this.items, key, key);
  }

  /** How many items {@link RangeIndex.overlapping} would give, in logarithmic time. */
  count(range: R): number {
    const ends = adopt(this.rangeClass, range);
    return this.tree.count(startKey(this.keyOf, ends), endKey(this.keyOf, ends));
  }

  /** All items. */
  [Symbol.iterator](): IterableIterator<Item> {
    return this.items.values();
  }
}
