import { latin1 } from "../platform/bytes.js";
import { kindOf } from "../contract/object-kind.js";
import { codecOf, type CodecTable } from "./codecs.js";
import { containerOf, rangeClassOf } from "./containers.js";
import { isBig, isImmutable, isJsonRecord } from "./value-class.js";

/** Bounds both the work for one call and the memory of one key. */
const MOST_CHARACTERS = 1_000_000;
const MOST_LEVELS = 100;

class Incomparable extends Error {}

/** Each key and its value, also of the fields that are not enumerable. */
function fieldsOf(object: object, keys = Reflect.ownKeys(object)): unknown[] {
  return keys.flatMap((key) => [key, Reflect.get(object, key)]);
}

/** A value may carry its constructor, and methods that are not enumerable, as its own properties. */
function isOwnMethod(object: object, key: string | symbol): boolean {
  const { value, enumerable } = Object.getOwnPropertyDescriptor(object, key)!;
  return key === "constructor" || (typeof value === "function" && !enumerable);
}

/** A frozen value may keep what it derives from its content in an object that it does not enumerate. */
function isOwnTable(object: object, key: string | symbol): boolean {
  const { value, enumerable } = Object.getOwnPropertyDescriptor(object, key)!;
  return !enumerable && typeof value === "object" && value !== null;
}

/** An heir of an object without a prototype looks like another realm's plain object. */
function inheritsData(object: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(object);
  return prototype !== null && prototype !== Object.prototype && Object.keys(prototype).length > 0;
}

/** Turns values into text that is equal only if they are equal in type and content. */
export class Fingerprints {
  readonly #codecs: CodecTable;
  readonly #classIds = new WeakMap<object, number>();
  #classCount = 0;

  constructor(codecs: CodecTable) {
    this.#codecs = codecs;
  }

  /** Undefined if the content cannot be seen whole, contains itself or is very large. */
  of(value: unknown): string | undefined {
    let text = "";
    const append = (part: string): void => {
      text += part;
      if (text.length > MOST_CHARACTERS) throw new Incomparable();
    };
    const write = (item: unknown, depth: number): void => {
      if (typeof item === "function" || typeof item === "symbol" || depth > MOST_LEVELS) {
        throw new Incomparable();
      }
      if (typeof item === "string") return append(`${item.length}"${item}`);
      if (typeof item !== "object" || item === null) {
        return append(
          Object.is(item, -0) ? "-0," : `${item}${typeof item === "bigint" ? "n" : ""},`,
        );
      }
      const [label, parts] = this.#takeApart(item);
      append(`${label}(`);
      for (const part of parts) write(part, depth + 1);
      append(")");
    };
    try {
      write(value, 0);
      return text;
    } catch {
      // Also what a getter, a codec or a toJSON throws is for the decoree to meet.
      return undefined;
    }
  }

  #takeApart(object: object): [label: string, parts: Iterable<unknown>] {
    const codec = codecOf(object, this.#codecs);
    if (codec) {
      // A codec may leave out a field, as one that writes a range's text does an end at infinity.
      const keys = isImmutable(object) && !isBig(object) ? Object.keys(object) : [];
      return ["Codec", [codec.name, codec.encode(object), fieldsOf(object, keys)]];
    }
    const kind = kindOf(object);
    switch (kind) {
      case "Object":
      case "Array":
        // In their own order, which has meaning in an argument such as { orderBy: { a: 1, b: 1 } }.
        if (inheritsData(object)) throw new Incomparable();
        return [kind, fieldsOf(object)];
      case "Date":
        return [kind, [(object as Date).getTime()]];
      case "Uint8Array":
        if ((object as Uint8Array).length > MOST_CHARACTERS) throw new Incomparable();
        return [object.constructor.name, [latin1(object as Uint8Array)]];
      case "Map":
      case "Set":
        return [kind, object as Iterable<unknown>];
    }
    return [`Class${this.#idOf(object.constructor)}`, this.#partsOfInstance(object)];
  }

  #partsOfInstance(object: object): unknown[] {
    const container = containerOf(Object.getPrototypeOf(object));
    if (container) {
      const rangeClass = rangeClassOf(object);
      return [rangeClass && this.#idOf(rangeClass), container.open(object)];
    }
    // The fields count too, in case toJSON leaves one out.
    const keys = Reflect.ownKeys(object).filter((key) => !isOwnMethod(object, key));
    if (isBig(object)) return fieldsOf(object, keys);
    if (isJsonRecord(object)) return [object.toJSON(), fieldsOf(object, keys)];
    if (!isImmutable(object)) throw new Incomparable();
    const json = object.toJSON();
    // Only `equals` can tell whether the JSON says all that the private fields hold.
    if (!object.equals(object.constructor.from(json))) throw new Incomparable();
    const shown = keys.filter((key) => !isOwnTable(object, key));
    return [json, fieldsOf(object, shown)];
  }

  #idOf(type: object): number {
    if (!this.#classIds.has(type)) this.#classIds.set(type, ++this.#classCount);
    return this.#classIds.get(type)!;
  }
}
