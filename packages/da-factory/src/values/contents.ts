import { isFunction } from "../contract/arguments.js";
import { kindOf } from "../contract/object-kind.js";
import { latin1 } from "../platform/bytes.js";
import { codecOf, type CodecTable } from "./codecs.js";
import { containerOf, rangeClassOf } from "./containers.js";
import { hasOnlyFields, isBig, isImmutable, isJsonRecord } from "./value-class.js";

/** An emitter or a signal stands for something that lives on, and is no data. */
function isHandle(object: object): boolean {
  const { emit, addEventListener } = object as Record<string, unknown>;
  return isFunction(emit) || isFunction(addEventListener);
}

/** Each key with its value, or with its getter, which is not run. */
function fieldsOf(object: object, keys = Reflect.ownKeys(object)): unknown[] {
  return keys.flatMap((key) => {
    const field = Object.getOwnPropertyDescriptor(object, key)!;
    return [key, "value" in field ? field.value : Reflect.get(field, "get")];
  });
}

/** What kind of thing an object is, and what it holds directly. */
function takeApart(object: object, codecs: CodecTable): [kind: unknown, parts: unknown[]] {
  const prototype: object | null = Object.getPrototypeOf(object);
  if (isImmutable(object)) {
    return [prototype, [object.toJSON(), ...fieldsOf(object, Object.keys(object))]];
  }
  const codec = codecOf(object, codecs);
  if (codec) return [codec, [codec.encode(object)]];
  const container = containerOf(prototype);
  if (container) return [rangeClassOf(object) ?? prototype, [container.open(object)]];
  if (ArrayBuffer.isView(object)) {
    const bytes = new Uint8Array(object.buffer, object.byteOffset, object.byteLength);
    return [prototype, [latin1(bytes)]];
  }
  const kind = kindOf(object);
  if (kind === "Date") return [kind, [(object as Date).getTime()]];
  if (kind === "Map" || kind === "Set") return [kind, [...(object as Iterable<unknown>)]];
  if (kind !== undefined) return [kind, fieldsOf(object)];
  if (isBig(object) || hasOnlyFields(object)) return [prototype, fieldsOf(object)];
  if (isJsonRecord(object)) return [prototype, [object.toJSON(), ...fieldsOf(object)]];
  // It may hold more than can be seen, so it is like no other object.
  return [object, isHandle(object) ? [] : fieldsOf(object)];
}

/** All that can be seen of a value now, as a flat list that later changes do not touch. */
export function contentsOf(value: unknown, codecs: CodecTable): unknown[] {
  const contents: unknown[] = [];
  const positions = new Map<object, number>();
  const queue = [value];
  for (const item of queue) {
    if (typeof item !== "object" || item === null) {
      contents.push("primitive", item);
    } else if (positions.has(item)) {
      contents.push("again", positions.get(item));
    } else {
      positions.set(item, contents.length);
      const [kind, parts] = takeApart(item, codecs);
      contents.push(kind, parts.length);
      for (const part of parts) queue.push(part);
    }
  }
  return contents;
}

export function hasContents(value: unknown, contents: unknown[], codecs: CodecTable): boolean {
  const found = contentsOf(value, codecs);
  return (
    found.length === contents.length &&
    found.every((part, index) => Object.is(part, contents[index]))
  );
}
