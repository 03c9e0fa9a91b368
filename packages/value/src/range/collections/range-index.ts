import { brand } from "../../brand.js";
import { inspectAs } from "../../inspect.js";
import type { AbstractRange } from "../abstract-range.js";
import { only } from "../cuts.js";
import { checkFunction, refuseArguments } from "../errors.js";
import { readOperand } from "../parse-range.js";
import type {
  OptionsOf,
  PointOf,
  RangeClass,
  RangeInput,
  RangeLike,
  ReadingOptions,
} from "../range-type.js";
import { readPoint } from "../read-ends.js";
import { firstPieces, hide, showContents } from "./appearance.js";
import { PackedIndex } from "./packed-index.js";
import { checkClass, readRanges, toArray } from "./read-items.js";
import type { IndexForm } from "./tree-index.js";

/**
 * An immutable index of items by their ranges, which may overlap and repeat. A search takes
 * logarithmic time for each item found. Iteration and searches give items by rising start, then by
 * rising end, and then as they were given or added.
 *
 * A change shares the rest with the original index, and takes logarithmic time. An index from `of`
 * takes linear time once, at its first `add`, `delete`, `nearest` or `count`.
 */
export class RangeIndex<R extends AbstractRange, Item> implements Iterable<Item> {
  static {
    brand(this, "RangeIndex");
    inspectAs(this, ({ form, size }, show) => {
      const entries = form.toTree().list.values();
      const pieces = firstPieces(entries, size, ([range, item]) => `${range} => ${show(item)}`);
      return `RangeIndex {${pieces.join(", ")}}`;
    });
  }

  /** How many items there are. */
  declare readonly size: number;
  /** Each item with its range, in the order of iteration. The first reading takes linear time. */
  declare readonly entries: readonly (readonly [R, Item])[];
  /** The class of the ranges. */
  declare readonly rangeClass: RangeClass<R>;
  /** @internal */
  declare readonly rangeOf: (item: Item) => unknown;
  /** @internal */
  declare readonly form: IndexForm<R, Item>;

  private constructor(
    rangeClass: RangeClass<R>,
    rangeOf: (item: Item) => unknown,
    form: IndexForm<R, Item>,
  ) {
    this.size = form.size;
    showContents<RangeIndex<R, Item>, "entries">(this, "entries", listEntries);
    hide(this, "rangeClass", rangeClass);
    hide(this, "rangeOf", rangeOf);
    hide(this, "form", form);
    Object.freeze(this);
  }

  /**
   * Indexes the items. `rangeOf` is called once for each, and again by `add` and `delete`. It may
   * give any form that the class's `from` takes.
   *
   * @throws `IllegalArgumentException` that names the index of an item without such a range.
   */
  static of<R extends AbstractRange, Item>(
    rangeClass: RangeClass<R>,
    items: Iterable<Item>,
    rangeOf: (item: Item) => RangeInput<NoInfer<R>>,
    ...rest: []
  ): RangeIndex<R, Item> {
    refuseArguments("RangeIndex.of", rest);
    const type = checkClass(rangeClass);
    checkFunction("rangeOf", rangeOf);
    const given = toArray(items);
    const form = new PackedIndex(type, given, readRanges(rangeClass, given, rangeOf));
    return new RangeIndex(rangeClass, rangeOf, form);
  }

  /** An index that also has this item. An item that is added twice is found twice. */
  add(item: Item, ...rest: []): RangeIndex<R, Item> {
    refuseArguments("add", rest);
    const { rangeClass, rangeOf, form } = this;
    const range = readOperand(rangeClass, rangeOf(item));
    return new RangeIndex(rangeClass, rangeOf, form.toTree().add(range, item));
  }

  /**
   * An index without this very item: a copy of it is another item, as in a `Set`. Of an item that
   * was added twice, one is left. An item that is absent, or whose range has changed since it was
   * indexed, takes linear time.
   *
   * @returns this index itself if it does not have the item.
   */
  delete(item: Item, ...rest: []): RangeIndex<R, Item> {
    refuseArguments("delete", rest);
    const { rangeClass, rangeOf, form } = this;
    const remaining = form.toTree().delete(readOperand(rangeClass, rangeOf(item)), item);
    return remaining === null ? this : new RangeIndex(rangeClass, rangeOf, remaining);
  }

  /** The items whose ranges share a value with this one: `[4,8]` is found by `[8,9]`. */
  overlapping(range: RangeLike<R>, options?: ReadingOptions<OptionsOf<R>>): Item[] {
    return this.form.overlapping(readOperand(this.rangeClass, range, options));
  }

  /** The items whose ranges contain the point. None for null. */
  containing(point: PointOf<R>, options?: OptionsOf<R>): Item[] {
    const value = readPoint(this.rangeClass.rangeType, point, options);
    return value === null ? [] : this.form.overlapping(only(value));
  }

  /**
   * The items that contain the point, or else those at the least distance from it, on either side.
   * An exclusive end is a little further away than an inclusive one at the same value. None for null.
   *
   * @throws `IllegalArgumentException` if the class's values have no distance.
   * @example
   * Of `[1,3]`, `[2,3]` and `[7,9]`, all three are nearest to 5, and only the last to 6.
   */
  nearest(point: PointOf<R>, options?: OptionsOf<R>): Item[] {
    const value = readPoint(this.rangeClass.rangeType, point, options);
    return value === null ? [] : this.form.toTree().nearest(value);
  }

  /**
   * How many items {@link RangeIndex.overlapping} would give. It takes logarithmic time in an index
   * from `of`, and as long as that search in one from `add` or `delete`.
   */
  count(range: RangeLike<R>, options?: ReadingOptions<OptionsOf<R>>): number {
    return this.form.count(readOperand(this.rangeClass, range, options));
  }

  /** All items. */
  [Symbol.iterator](): IterableIterator<Item> {
    return this.form.items();
  }
}

function listEntries<R extends AbstractRange, Item>(
  this: RangeIndex<R, Item>,
): readonly (readonly [R, Item])[] {
  return this.form.toTree().list.toArray();
}
