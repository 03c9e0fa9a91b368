/** A cursor is often open before its turn comes, and only the stream knows that it never will. */
import type { Description } from "../shapes/description.js";
import { isPlainObject } from "./same-value.js";
import { hasMethod, startedLists } from "./writing.js";

/** A part of the value. Inside a type from a schema, which has no fields to follow, it has no type. */
type Part = [value: unknown, type: Description | undefined];

/** Calls no getter, which may rely on all before it having been written. */
function dataAt(holder: object, key: string): unknown {
  return Object.getOwnPropertyDescriptor(holder, key)?.value;
}

function isLazyList(value: unknown): value is object {
  if (hasMethod(value, Symbol.asyncIterator)) return true;
  return hasMethod(value, Symbol.iterator) && hasMethod(value, "next");
}

function* partsOf([value, type]: [object, Part[1]], lists: Set<object>): Generator<Part> {
  if (type === undefined || type.form === "custom" || type.form === "json") {
    if (isLazyList(value)) lists.add(value);
    if (!Array.isArray(value) && !isPlainObject(value)) return;
    for (const key of Object.keys(value)) yield [dataAt(value, key), undefined];
  } else if (type.form === "shape") {
    for (const { key, count, choices } of type.fields) {
      const field = dataAt(value, key);
      if (count === "many" && isLazyList(field)) lists.add(field);
      for (const item of count !== "many" ? [field] : Array.isArray(field) ? field : []) {
        for (const { kind, type: inner } of choices) {
          if (kind === undefined) yield [item, inner];
          else if (item?.kind === kind) yield [item.value, inner];
        }
      }
    }
  } else if (type.form === "lazy") {
    yield* partsOf([value, type.get()], lists);
  } else if (type.form === "nullable" || type.form === "document") {
    yield* partsOf([value, type.inner], lists);
  } else if (type.form === "map" && type.addsPosition) {
    yield [dataAt(value, "value"), type.inner];
  }
}

function close(list: object): unknown {
  // The iterator of a stream of Node's does nothing until its first item is asked for.
  for (const method of ["return", "destroy"]) {
    if (!hasMethod(list, method)) continue;
    startedLists.add(list);
    return (list as Record<string, () => unknown>)[method]!();
  }
  // What cannot be closed, such as `map.values()`, is still whole for a retry.
  const iterator = (list as Partial<AsyncIterable<unknown>>)[Symbol.asyncIterator]?.();
  if (iterator?.return === undefined) return undefined;
  startedLists.add(list).add(iterator);
  return iterator.return();
}

/** Closes the lists that `type` would have read of `value`, and that writing has not started. */
export async function closeUnreachedLists(value: unknown, type: Description): Promise<void> {
  const lists = new Set<object>();
  const seen = new Set<unknown>();
  const parts: Part[] = [[value, type]];
  for (let part = parts.pop(); part !== undefined; part = parts.pop()) {
    const [holder, holderType] = part;
    if (typeof holder !== "object" || holder === null || seen.has(holder)) continue;
    seen.add(holder);
    for (const inner of partsOf([holder, holderType], lists)) parts.push(inner);
  }
  const unreached = [...lists].filter((list) => !startedLists.has(list));
  await Promise.allSettled(unreached.map(async (list) => close(list)));
}
