/** Writers that take a part of their value, and put its key into the path meanwhile. */
import { describeInput } from "@x/value";
import type { Output } from "../output.js";
import { type ContentWriter, resume } from "../writing.js";

export function checkObject(value: unknown, out: Output): asserts value is Record<string, unknown> {
  // These have none of the properties, and so would pass for an object whose fields are optional.
  const isHolder = Array.isArray(value) || value instanceof Promise || value instanceof Map;
  if (typeof value !== "object" || value === null || isHolder) out.mistyped("an object", value);
}

/** A key such as `constructor` is absent unless the object itself has it. */
export function propertyOf(holder: unknown, key: string): unknown {
  const isInherited = key in Object.prototype && !Object.hasOwn(holder as object, key);
  return isInherited ? undefined : (holder as Record<string, unknown>)[key];
}

function leave(_value: unknown, out: Output): undefined {
  out.leave();
}

function atKey(key: string, isOptional: boolean, write: ContentWriter): ContentWriter {
  const isUsual = !(key in Object.prototype);
  return (holder, out) => {
    const value = isUsual ? (holder as Record<string, unknown>)[key] : propertyOf(holder, key);
    if (value === undefined && isOptional) return undefined;
    out.enter(key);
    // Not through `part` alone, whose frames would use up the stack before the limit on depth.
    const rest = out.survey ? out.part(write, value) : write(value, out);
    return rest === undefined ? leave(value, out) : resume(rest, leave, value, out);
  };
}

/** `write` for the part at the end of `keys`, unless that is optional and undefined. */
export function atKeys(
  keys: readonly string[],
  isOptional: boolean,
  write: ContentWriter,
): ContentWriter {
  const [key, ...others] = keys;
  if (key === undefined) return write;
  if (others.length === 0) return atKey(key, isOptional, write);
  const inner = atKeys(others, isOptional, write);
  return atKey(key, false, (value, out) => {
    checkObject(value, out);
    return inner(value, out);
  });
}

/** Writes the `value` of a `{ kind, value }` by the writer of its kind. */
export function byKind(kinds: [string, ContentWriter][]): ContentWriter {
  const writers = new Map<unknown, ContentWriter>(
    kinds.map(([kind, write]) => [kind, atKey("value", false, write)]),
  );
  const expected = `one of the kinds ${kinds.map(([kind]) => describeInput(kind)).join(", ")}`;
  return (record, out) => {
    checkObject(record, out);
    const write = writers.get(record.kind);
    if (write !== undefined) return write(record, out);
    out.enter("kind");
    return out.mistyped(expected, record.kind);
  };
}
