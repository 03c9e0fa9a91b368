// The arguments of the three collections' `of`.
import type { AbstractRange } from "../abstract-range.js";
import { illegal, located } from "../errors.js";
import { rangeFrom } from "../parse-range.js";
import { isOfClass } from "../range-class.js";
import type { RangeClass, RangeType } from "../range-type.js";

export function checkClass(rangeClass: RangeClass): RangeType {
  const type = rangeClass?.rangeType;
  if (!type) throw illegal("a range class, such as IntegerRange", rangeClass);
  return type;
}

export function toArray<Item>(items: Iterable<Item>): readonly Item[] {
  if (Array.isArray(items)) return items;
  if (typeof items !== "object" || !items?.[Symbol.iterator]) {
    const copied = ["ranges", "entries"].find((key) => Array.isArray(Object(items)[key]));
    if (copied !== undefined) {
      throw illegal(`an iterable (of a cloned collection, pass its ${copied})`, items);
    }
    throw illegal("an array or another iterable", items);
  }
  return [...items];
}

/** Whether the items need no reading. A hole in the array is no range. */
export function areOfClass<R extends AbstractRange>(
  rangeClass: RangeClass<R>,
  items: readonly unknown[],
): items is readonly R[] {
  for (let index = 0; index < items.length; index++) {
    if (!isOfClass(rangeClass, items[index])) return false;
  }
  return true;
}

/** A new array with the range of each item. An error names the item's index. */
export function readRanges<R extends AbstractRange, Item>(
  rangeClass: RangeClass<R>,
  items: readonly Item[],
  rangeOf: (item: Item) => unknown,
  options?: object,
): R[] {
  const ranges = new Array<R>(items.length);
  let index = 0;
  try {
    for (; index < ranges.length; index++) {
      const found = rangeOf(items[index]!);
      ranges[index] = isOfClass(rangeClass, found) ? found : rangeFrom(rangeClass, found, options);
    }
  } catch (error) {
    throw located(`Index ${index}`, error);
  }
  return ranges;
}
