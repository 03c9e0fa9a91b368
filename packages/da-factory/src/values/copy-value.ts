import { isFunction } from "../contract/arguments.js";
import { kindOf } from "../contract/object-kind.js";
import { codecOf, type CodecTable } from "./codecs.js";
import { containerOf, rangeClassOf } from "./containers.js";
import { contentsOf, hasContents } from "./contents.js";
import { hasOnlyFields, isBig, isImmutable, isJsonRecord } from "./value-class.js";

/** Whether reading the object uses it up, as with an iterator or a stream. */
export function isOneShot(object: object): boolean {
  const { next, getReader } = object as Record<string, unknown>;
  return isFunction(next) || isFunction(getReader) || Symbol.asyncIterator in object;
}

/** A copy in which nothing that can change is shared with the original, apart from `uncopied`. */
export interface Copy<T> {
  value: T;
  /** The functions and objects of which there can be no copy. They stand in `value` as they are. */
  uncopied: object[];
}

class Copier {
  readonly uncopied: object[] = [];
  readonly #copies = new Map<object, unknown>();
  readonly #codecs: CodecTable;

  constructor(codecs: CodecTable) {
    this.#codecs = codecs;
  }

  copy(item: unknown): unknown {
    if (typeof item === "function") this.uncopied.push(item);
    if (typeof item !== "object" || item === null) return item;
    if (this.#copies.has(item)) return this.#copies.get(item);
    let copy: unknown;
    try {
      copy = this.#object(item);
    } catch {
      // What a codec or a toJSON throws is for the decoree to meet.
    }
    if (copy === undefined) this.uncopied.push(item);
    this.#copies.set(item, (copy ??= item));
    return copy;
  }

  /** Undefined if there can be no copy. */
  #object(object: object): unknown {
    if (isImmutable(object)) return object;
    const codec = codecOf(object, this.#codecs);
    if (codec) return codec.decode(this.copy(codec.encode(object)));
    switch (kindOf(object)) {
      case "Object":
        return this.#fields(object, Object.create(Object.getPrototypeOf(object)));
      case "Array":
        return this.#fields(object, []);
      case "Date":
        return new Date((object as Date).getTime());
      case "Uint8Array":
        // Unlike a Buffer's own slice this one copies, and it keeps a Buffer a Buffer.
        return Uint8Array.prototype.slice.call(object);
      case "Map": {
        const map = new Map<unknown, unknown>();
        this.#copies.set(object, map);
        for (const [key, item] of object as typeof map) map.set(this.copy(key), this.copy(item));
        return map;
      }
      case "Set": {
        const set = new Set<unknown>();
        this.#copies.set(object, set);
        for (const item of object as typeof set) set.add(this.copy(item));
        return set;
      }
      default:
        return this.#instance(object);
    }
  }

  #instance(object: object): unknown {
    const prototype = Object.getPrototypeOf(object);
    if (isBig(object) || hasOnlyFields(object)) {
      return this.#fields(object, Object.create(prototype));
    }
    const container = containerOf(prototype);
    if (container) {
      const content = this.copy(container.open(object));
      return container.make(prototype.constructor, content, rangeClassOf(object));
    }
    if (!isJsonRecord(object)) return undefined;
    const remade = object.constructor.from(this.copy(object.toJSON()));
    return hasContents(remade, contentsOf(object, this.#codecs), this.#codecs) ? remade : undefined;
  }

  #fields(object: object, target: object): object | undefined {
    if (isOneShot(object)) return undefined;
    this.#copies.set(object, target);
    for (const key of Reflect.ownKeys(object)) {
      const field = Object.getOwnPropertyDescriptor(object, key)!;
      if (!("value" in field)) return undefined;
      const isClass = key === "constructor" && isFunction(field.value);
      const content = isClass ? field.value : this.copy(field.value);
      // Assignment is far faster, but makes a field enumerable and may meet an inherited setter.
      if (field.enumerable && !(key in target)) Reflect.set(target, key, content);
      else Object.defineProperty(target, key, { ...field, value: content, writable: true });
    }
    return target;
  }
}

export function copyValue<T>(value: T, codecs: CodecTable): Copy<T> {
  const copier = new Copier(codecs);
  return { value: copier.copy(value) as T, uncopied: copier.uncopied };
}
