// Maps as arrays of entries whose keys are sorted and do not overlap.
import { describeInput } from "../../describe-input.js";
import type { AbstractRange } from "../abstract-range.js";
import { meets, precedes } from "../cuts.js";
import { illegal } from "../errors.js";
import { above, below, join } from "../pieces.js";
import { typeOf } from "../range-class.js";
import type { RangeType } from "../range-type.js";
import { orderByStart } from "./keys/order.js";
import { ABSENT, sweep } from "./sweep.js";

export type Entry<R, V> = readonly [R, V];

export function rangeOfEntry<R>(entry: Entry<R, unknown>): R {
  return entry[0];
}

/** Collects entries in rising order. */
class EntryList<R extends AbstractRange, V> {
  readonly entries: Entry<R, V>[] = [];

  constructor(private readonly coalesce: boolean) {}

  /** Adds an entry, or extends the last if the two may be coalesced. A null key adds nothing. */
  append(key: R | null, value: V): void {
    if (key === null) return;
    const { entries } = this;
    const last = this.coalesce ? entries.at(-1) : undefined;
    if (last && Object.is(last[1], value) && meets(typeOf(key), last[0], key)) {
      entries[entries.length - 1] = [join(last[0], key)!, value];
    } else {
      entries.push([key, value]);
    }
  }
}

/** The map of keys in any order, which must not overlap. */
export function sortedEntries<R extends AbstractRange, V>(
  type: RangeType,
  keys: readonly R[],
  valueAt: (index: number) => V,
  coalesce: boolean,
): Entry<R, V>[] {
  const result = new EntryList<R, V>(coalesce);
  let previous: R | undefined;
  for (const index of orderByStart(type, keys)) {
    const key = keys[index]!;
    if (previous && !precedes(type, previous, key)) {
      const expected = `the merge option, or no key that overlaps ${describeInput(`${previous}`)}`;
      throw illegal(expected, `${key}`, "OVERLAPPING_KEYS");
    }
    result.append(key, valueAt(index));
    previous = key;
  }
  return result.entries;
}

/** The map of entries that may overlap. It goes by halves, as one by one is quadratic for nested keys. */
export function mergedEntries<R extends AbstractRange, V>(
  entries: Entry<R, V>[],
  merge: (earlier: V, later: V) => V,
  coalesce: boolean,
): Entry<R, V>[] {
  if (entries.length < 2) return entries;
  const half = Math.floor(entries.length / 2);
  const earlier = mergedEntries(entries.slice(0, half), merge, coalesce);
  const later = mergedEntries(entries.slice(half), merge, coalesce);
  return overlay(earlier, later, merge, coalesce);
}

/** Two maps as one, with the values merged where both have one. */
export function overlay<R extends AbstractRange, V>(
  earlier: readonly Entry<R, V>[],
  later: readonly Entry<R, V>[],
  merge: (earlier: V, later: V) => V,
  coalesce: boolean,
): Entry<R, V>[] {
  const result = new EntryList<R, V>(coalesce);
  sweep(earlier.map(rangeOfEntry), later.map(rangeOfEntry), (piece, earlierIndex, laterIndex) => {
    if (laterIndex === ABSENT) result.append(piece, earlier[earlierIndex]![1]);
    else if (earlierIndex === ABSENT) result.append(piece, later[laterIndex]![1]);
    else result.append(piece, merge(earlier[earlierIndex]![1], later[laterIndex]![1]));
  });
  return result.entries;
}

/** What is left of entries that all overlap or meet the range, with `inserted` in its place. */
export function cutOut<R extends AbstractRange, V>(
  touched: readonly Entry<R, V>[],
  range: R,
  inserted: Entry<R, V> | undefined,
  coalesce: boolean,
): Entry<R, V>[] {
  const result = new EntryList<R, V>(coalesce);
  const first = touched[0];
  const last = touched.at(-1);
  if (first) result.append(below(first[0], range), first[1]);
  if (inserted) result.append(...inserted);
  if (last) result.append(above(last[0], range), last[1]);
  return result.entries;
}
