import { prototypesOf } from "../contract/brand.js";
import { kindOf, tagOf } from "../contract/object-kind.js";
import type { CodecTable } from "./codecs.js";
import type { Fingerprints } from "./fingerprint.js";
import { codecOf, valueClassOf } from "./value-class.js";

class Uncopyable extends Error {}

/** Whether the object's class has no method or getter, and so no way to state that is not a field. */
function hasOnlyFields(object: object): boolean {
  const classes = [...prototypesOf(object)].slice(0, -1);
  const isBare = (prototype: object): boolean =>
    Reflect.ownKeys(prototype).every((key) => key === "constructor");
  return tagOf(object) === "Object" && classes.every(isBare);
}

/**
 * A deep copy that shares no object with the value, in a wrapper; undefined if there can be none.
 * With `fingerprints`, each instance that its class's `from` remade is checked to be equal.
 */
export function copyValue(
  value: unknown,
  codecs: CodecTable,
  fingerprints?: Fingerprints,
): { value: unknown } | undefined {
  const copies = new Map<object, unknown>();

  function copy(item: unknown): unknown {
    if (typeof item === "function") throw new Uncopyable();
    if (typeof item !== "object" || item === null) return item;
    if (!copies.has(item)) copies.set(item, copyObject(item));
    return copies.get(item);
  }

  function copyFields(object: object, target: object): object {
    copies.set(object, target);
    for (const key of Reflect.ownKeys(object)) {
      const field = Object.getOwnPropertyDescriptor(object, key)!;
      if (!("value" in field)) throw new Uncopyable();
      const content = copy(field.value);
      // Assignment is far faster, but makes a field enumerable and may meet an inherited setter.
      if (field.enumerable && !(key in target)) Reflect.set(target, key, content);
      else Object.defineProperty(target, key, { ...field, value: content, writable: true });
    }
    return target;
  }

  function copyObject(object: object): unknown {
    const codec = codecOf(object, codecs);
    if (codec) return codec.decode(copy(codec.encode(object)));
    const prototype: object | null = Object.getPrototypeOf(object);
    switch (kindOf(object)) {
      case "Object":
        return copyFields(object, Object.create(prototype));
      case "Array":
        return copyFields(object, []);
      case "Date":
        return new Date((object as Date).getTime());
      case "Uint8Array":
        // Unlike a Buffer's own slice this one copies, and it keeps a Buffer a Buffer.
        return Uint8Array.prototype.slice.call(object);
      case "Map": {
        const map = new Map<unknown, unknown>();
        copies.set(object, map);
        for (const [key, item] of object as typeof map) map.set(copy(key), copy(item));
        return map;
      }
      case "Set": {
        const set = new Set<unknown>();
        copies.set(object, set);
        for (const item of object as typeof set) set.add(copy(item));
        return set;
      }
    }
    if (hasOnlyFields(object)) return copyFields(object, Object.create(prototype));
    const valueClass = valueClassOf(object);
    if (valueClass === undefined) throw new Uncopyable();
    const remade = valueClass.decode(copy(valueClass.encode(object)));
    if (fingerprints !== undefined) {
      const print = fingerprints.of(object);
      if (print === undefined || print !== fingerprints.of(remade)) throw new Uncopyable();
    }
    return remade;
  }

  try {
    return { value: copy(value) };
  } catch {
    return undefined;
  }
}
