import { brand } from "../brand.js";
import { describeInput } from "../describe-input.js";
import type { AbstractRange } from "./abstract-range.js";
import {
  checkClass,
  firstReaching,
  indexOfPoint,
  readRanges,
  seal,
  sweep,
  toArray,
} from "./collection.js";
import { meets, precedes } from "./cuts.js";
import { checkFunction, checkOptions, illegal } from "./errors.js";
import { adopt, common, join, typeOf } from "./pieces.js";
import type { OptionsOf, PointOf, RangeClass, RangeInput } from "./range-type.js";
import { orderByStart } from "./sort-keys.js";

/** What {@link RangeMap.of} takes besides its entries. */
export interface RangeMapOptions<V> {
  /**
   * Gives the value where keys overlap, from that of the earlier entry and that of the later one.
   * Either may itself be a result of `merge`, so it must be associative, as a sum, a maximum and
   * joining lists are.
   */
  merge?: (earlier: V, later: V) => V;
}

type Entry<R, V> = readonly [R, V];

/** Adds an entry after the last, or extends the last if it is adjacent and has the same value. */
function append<R extends AbstractRange, V>(entries: Entry<R, V>[], range: R, value: V): void {
  const last = entries.at(-1);
  if (last && Object.is(last[1], value) && meets(typeOf(range), last[0], range)) {
    entries[entries.length - 1] = [join(last[0], range)!, value];
  } else {
    entries.push([range, value]);
  }
}

function keysOf<R>(entries: readonly Entry<R, unknown>[]): R[] {
  return entries.map((entry) => entry[0]);
}

function overlay<R extends AbstractRange, V>(
  earlier: readonly Entry<R, V>[],
  later: readonly Entry<R, V>[],
  merge: (earlier: V, later: V) => V,
): Entry<R, V>[] {
  const result: Entry<R, V>[] = [];
  sweep(keysOf(earlier), keysOf(later), (piece, i, j) => {
    if (i >= 0 && j >= 0) append(result, piece, merge(earlier[i]![1], later[j]![1]));
    else append(result, piece, (i >= 0 ? earlier[i] : later[j])![1]);
  });
  return result;
}

/** Overlays by halves, since one entry at a time takes quadratic time for nested keys. */
function overlayAll<R extends AbstractRange, V>(
  entries: Entry<R, V>[],
  merge: (earlier: V, later: V) => V,
): Entry<R, V>[] {
  if (entries.length < 2) return entries;
  const half = entries.length >> 1;
  const earlier = overlayAll(entries.slice(0, half), merge);
  return overlay(earlier, overlayAll(entries.slice(half), merge), merge);
}

/**
 * An immutable map from ranges that do not overlap to values. It iterates over `[range, value]`
 * entries in rising order. Adjacent entries whose values are the same, by `Object.is`, become one.
 */
export class RangeMap<R extends AbstractRange, V> implements Iterable<readonly [R, V]> {
  static {
    brand(this, "RangeMap");
  }

  /** The entries in rising order. */
  declare readonly entries: readonly (readonly [R, V])[];
  /** The class of the keys. */
  declare readonly rangeClass: RangeClass<R>;
  /** @internal */
  declare readonly keys: readonly R[];

  private constructor(rangeClass: RangeClass<R>, entries: Entry<R, V>[]) {
    entries.forEach(Object.freeze);
    this.entries = Object.freeze(entries);
    seal(this, { rangeClass, keys: keysOf(entries) });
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
    const merge = checkOptions(options, { merge: (input) => checkFunction("merge", input) })?.merge;
    const given = toArray(entries);
    const keys = readRanges(rangeClass, given, (entry) => {
      if (Array.isArray(entry) && entry.length === 2) return entry[0];
      throw illegal("a [range, value] pair", entry);
    });
    if (merge) {
      const read = keys.map((key, index) => [key, given[index]![1]] as const);
      return new RangeMap(rangeClass, overlayAll(read, merge));
    }
    const result: Entry<R, V>[] = [];
    let previous: R | undefined;
    for (const index of orderByStart(type, keys, false)) {
      const key = keys[index]!;
      if (previous && !precedes(type, previous, key)) {
        const expected = `the merge option, or no key that overlaps ${describeInput(`${previous}`)}`;
        throw illegal(expected, `${key}`, "OVERLAPPING_KEYS");
      }
      append(result, key, given[index]![1]);
      previous = key;
    }
    return new RangeMap(rangeClass, result);
  }

  /** The value of the key that contains the point, or undefined if none does. */
  get(point: PointOf<R>, options?: OptionsOf<R>): V | undefined {
    return this.getEntry(point, options)?.[1];
  }

  /** The entry whose key contains the point, or undefined if none does. */
  getEntry(point: PointOf<R>, options?: OptionsOf<R>): readonly [R, V] | undefined {
    const index = indexOfPoint(this.rangeClass.rangeType, this.keys, point, options);
    return index < 0 ? undefined : this.entries[index];
  }

  /** A map in which all of the range has this value. Entries that reach beyond it are cut. */
  set(range: R, value: V): RangeMap<R, V> {
    const entry = [adopt(this.rangeClass, range), value] as const;
    const entries = overlay(this.entries, [entry], () => value);
    return new RangeMap(this.rangeClass, entries);
  }

  /** A map without the range. Entries that reach beyond it are cut. */
  delete(range: R): RangeMap<R, V> {
    const entries: Entry<R, V>[] = [];
    sweep(this.keys, [adopt(this.rangeClass, range)], (piece, index, deleted) => {
      if (deleted < 0) entries.push([piece, this.entries[index]![1]]);
    });
    return new RangeMap(this.rangeClass, entries);
  }

  /** The part of the map inside the range. Entries that reach beyond it are cut. */
  slice(range: R): RangeMap<R, V> {
    const { rangeClass, keys } = this;
    const window = adopt(rangeClass, range);
    const entries: Entry<R, V>[] = [];
    for (let at = firstReaching(rangeClass.rangeType, keys, window); at < keys.length; at++) {
      const piece = common(keys[at]!, window);
      if (!piece) break;
      entries.push([piece, this.entries[at]![1]]);
    }
    return new RangeMap(rangeClass, entries);
  }

  /** The entries in rising order. */
  [Symbol.iterator](): IterableIterator<readonly [R, V]> {
    return this.entries.values();
  }

  /** The entries with each key in its JSON form, which {@link RangeMap.of} takes back. */
  toJSON(): [ReturnType<R["toJSON"]>, V][] {
    return this.entries.map(([key, value]) => [key.toJSON() as ReturnType<R["toJSON"]>, value]);
  }
}
