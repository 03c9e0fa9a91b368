import { brand } from "../../brand.js";
import { inspectAs } from "../../inspect.js";
import type { AbstractRange } from "../abstract-range.js";
import { only } from "../cuts.js";
import { checkBoolean, checkFunction, illegal, readOptions } from "../errors.js";
import { readOperand } from "../parse-range.js";
import { common } from "../pieces.js";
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
import {
  cutOut,
  type Entry,
  mergedEntries,
  overlay,
  rangeOfEntry,
  sortedEntries,
} from "./map-algebra.js";
import { checkClass, readRanges, toArray } from "./read-items.js";
import { overlappingRun, touchingRun } from "./runs.js";
import { SortedList } from "./sorted-list.js";

/** What {@link RangeMap.of} takes besides its entries. */
export interface RangeMapOptions<V> {
  /**
   * Gives the value where keys overlap, from that of the earlier entry and that of the later one.
   * Either may itself be a result of `merge`, so it must be associative, as a sum, a maximum and
   * joining lists are.
   */
  merge?: (earlier: V, later: V) => V;
  /**
   * Whether adjacent entries with the same value become one, as they do by default. With false they
   * stay apart, also in every map that is derived from this one.
   */
  coalesce?: boolean;
}

const MAP_OPTIONS = {
  merge: (merge: unknown) => checkFunction("merge", merge),
  coalesce: (coalesce: unknown) => checkBoolean("coalesce", coalesce),
};

/**
 * An immutable map from ranges that do not overlap to values. It iterates over `[range, value]`
 * entries in rising order. Adjacent entries whose values are the same, by `Object.is`, become one,
 * unless the map was made with `coalesce: false`.
 *
 * A change shares the rest with the original map. It takes logarithmic time, plus that for the
 * entries it touches.
 */
export class RangeMap<R extends AbstractRange, V> implements Iterable<readonly [R, V]> {
  static {
    brand(this, "RangeMap");
    inspectAs(this, (map, show) => {
      const pieces = firstPieces(
        map,
        map.list.length,
        ([key, value]) => `${key} => ${show(value)}`,
      );
      return `RangeMap {${pieces.join(", ")}}`;
    });
  }

  /** The entries in rising order. The first reading after a change takes linear time. */
  declare readonly entries: readonly (readonly [R, V])[];
  /** The class of the keys. */
  declare readonly rangeClass: RangeClass<R>;
  /** @internal */
  declare readonly list: SortedList<Entry<R, V>>;
  /** @internal */
  declare readonly coalesce: boolean;

  private constructor(rangeClass: RangeClass<R>, list: SortedList<Entry<R, V>>, coalesce: boolean) {
    showContents<RangeMap<R, V>, "entries">(this, "entries", listEntries);
    hide(this, "rangeClass", rangeClass);
    hide(this, "list", list);
    hide(this, "coalesce", coalesce);
    Object.freeze(this);
  }

  /**
   * The map of `[range, value]` entries, whose keys may come in any order and in any form that the
   * class's `from` takes. It so reads the result of {@link RangeMap.toJSON}.
   *
   * @throws `IllegalArgumentException` that names two keys if they overlap and there is no `merge`.
   */
  static of<R extends AbstractRange, V>(
    rangeClass: RangeClass<R>,
    entries: Iterable<readonly [RangeInput<NoInfer<R>>, V]>,
    options?: RangeMapOptions<V>,
  ): RangeMap<R, V> {
    const type = checkClass(rangeClass);
    const { merge, coalesce = true } = readOptions(options, MAP_OPTIONS) ?? {};
    const given = toArray(entries);
    const keys = readRanges(rangeClass, given, (entry) => {
      if (Array.isArray(entry) && entry.length === 2) return entry[0];
      throw illegal("a [range, value] pair", entry);
    });
    const valueAt = (index: number): V => given[index]![1];
    const sorted = merge
      ? mergedEntries(
          keys.map((key, index) => [key, valueAt(index)]),
          merge,
          coalesce,
        )
      : sortedEntries(type, keys, valueAt, coalesce);
    return new RangeMap(rangeClass, listOf(rangeClass, sorted), coalesce);
  }

  /** The value of the key that contains the point, or undefined if none does. */
  get(point: PointOf<R>, options?: OptionsOf<R>): V | undefined {
    return this.getEntry(point, options)?.[1];
  }

  /** The entry whose key contains the point, or undefined if none does. */
  getEntry(point: PointOf<R>, options?: OptionsOf<R>): readonly [R, V] | undefined {
    const type = this.rangeClass.rangeType;
    const value = readPoint(type, point, options);
    return value === null ? undefined : this.list.firstOverlapping(only(value));
  }

  /** A map in which all of the range has this value. Entries that reach beyond it are cut. */
  set(range: RangeLike<R>, value: V, options?: ReadingOptions<OptionsOf<R>>): RangeMap<R, V> {
    const { rangeClass, coalesce } = this;
    const key = readOperand(rangeClass, range, options);
    const list = this.list.rewrite(touchingRun(rangeClass.rangeType, key), (touched) =>
      frozen(cutOut(touched, key, [key, value], coalesce)),
    );
    return new RangeMap(rangeClass, list, coalesce);
  }

  /**
   * A map in which the range has `value` where it had none, and `combine(old, value)` elsewhere.
   * Entries that reach beyond it are cut.
   *
   * @example
   * With 2 for `[1,5]`, `merge("[5,6]", 1, (a, b) => a + b)` gives 2, 3 and 1 at 4, 5 and 6.
   */
  merge(
    range: RangeLike<R>,
    value: V,
    combine: (old: V, value: V) => V,
    options?: ReadingOptions<OptionsOf<R>>,
  ): RangeMap<R, V> {
    const { rangeClass, coalesce } = this;
    checkFunction("combine", combine);
    const key = readOperand(rangeClass, range, options);
    const list = this.list.rewrite(touchingRun(rangeClass.rangeType, key), (touched) =>
      frozen(overlay(touched, [[key, value]], combine, coalesce)),
    );
    return new RangeMap(rangeClass, list, coalesce);
  }

  /** A map without the range. Entries that reach beyond it are cut. */
  delete(range: RangeLike<R>, options?: ReadingOptions<OptionsOf<R>>): RangeMap<R, V> {
    const { rangeClass, coalesce } = this;
    const key = readOperand(rangeClass, range, onlyOptions(options));
    const list = this.list.rewrite(overlappingRun(rangeClass.rangeType, key), (touched) =>
      frozen(cutOut(touched, key, undefined, coalesce)),
    );
    return new RangeMap(rangeClass, list, coalesce);
  }

  /** The part of the map inside the range. Entries that reach beyond it are cut. */
  slice(range: RangeLike<R>, options?: ReadingOptions<OptionsOf<R>>): RangeMap<R, V> {
    const { rangeClass, coalesce } = this;
    const window = readOperand(rangeClass, range, onlyOptions(options));
    const entries = this.list
      .itemsIn(overlappingRun(rangeClass.rangeType, window))
      .map(([key, value]): Entry<R, V> => [common(key, window)!, value]);
    return new RangeMap(rangeClass, listOf(rangeClass, entries), coalesce);
  }

  /** The entries in rising order. */
  [Symbol.iterator](): IterableIterator<readonly [R, V]> {
    return this.list.values();
  }

  /** The entries with each key in its JSON form, which {@link RangeMap.of} takes back. */
  toJSON(): [ReturnType<R["toJSON"]>, V][] {
    return this.entries.map(([key, value]) => [key.toJSON() as ReturnType<R["toJSON"]>, value]);
  }
}

/** Code that picks a method by its name may pass `delete` and `slice` the value that `set` takes. */
function onlyOptions(second: unknown): object | undefined {
  return typeof second === "object" && second !== null ? second : undefined;
}

/** Entries are handed out, and shared between versions of a map. */
function frozen<R, V>(entries: Entry<R, V>[]): Entry<R, V>[] {
  for (const entry of entries) Object.freeze(entry);
  return entries;
}

function listOf<R extends AbstractRange, V>(
  rangeClass: RangeClass<R>,
  entries: Entry<R, V>[],
): SortedList<Entry<R, V>> {
  return SortedList.of<Entry<R, V>>(frozen(entries), {
    type: rangeClass.rangeType,
    rangeOf: rangeOfEntry,
  });
}

function listEntries<R extends AbstractRange, V>(this: RangeMap<R, V>): readonly Entry<R, V>[] {
  return this.list.toArray();
}
