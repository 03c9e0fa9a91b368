// Which instances of classes can be compared and copied. A private field cannot be seen from
// outside, so a class with methods must itself declare that its instances are values.
import { isFunction } from "../contract/arguments.js";
import { prototypesOf } from "../contract/brand.js";
import { kindOf, tagOf } from "../contract/object-kind.js";

interface Serializable {
  toJSON(): unknown;
  constructor: { from(json: unknown): object };
}

/** An instance that keeps the contract of {@link isImmutable}. */
interface Immutable extends Serializable {
  equals(other: unknown): boolean;
}

/** A number of big.js, whose fields, its constructor among them, are all that it holds. */
export function isBig(value: object): boolean {
  const { constructor, s, e, c } = value as Record<string, unknown>;
  const hasParts = typeof s === "number" && typeof e === "number" && Array.isArray(c);
  return hasParts && Object.hasOwn(value, "constructor") && "roundHalfEven" in Object(constructor);
}

function isSerializable(object: object): object is Serializable {
  const type = Object.getPrototypeOf(object)?.constructor;
  return isFunction(type?.from) && isFunction(type.prototype?.toJSON);
}

/** Whether the object's class has no method or getter but these, and so no other way to its state. */
export function hasOnlyFields(object: object, ...methods: string[]): boolean {
  const isBare = (prototype: object): boolean =>
    Reflect.ownKeys(prototype).every(
      (key) => key === "constructor" || methods.includes(key as string),
    );
  return tagOf(object) === "Object" && [...prototypesOf(object)].slice(0, -1).every(isBare);
}

/** Whether the class has a static `from`, and no method but `toJSON`. */
export function isJsonRecord(object: object): object is Serializable {
  return isSerializable(object) && hasOnlyFields(object, "toJSON");
}

/** Freezing does not stop a `Date`, a `Map` or a `Set` from changing. */
function isFrozenThrough(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return true;
  const isFreezable = Array.isArray(value) || tagOf(value) === "Object";
  return isFreezable && Object.isFrozen(value) && Object.values(value).every(isFrozenThrough);
}

/**
 * Whether the instance is a value that all may share: its class has `from`, `toJSON` and `equals`,
 * and it is frozen, as is all that its fields hold.
 */
export function isImmutable(object: object): object is Immutable {
  if (!Object.isFrozen(object) || kindOf(object) !== undefined) return false;
  const isValue = isSerializable(object) && isFunction((object as Immutable).equals);
  return (isValue || isBig(object)) && isFrozenThrough(object);
}
