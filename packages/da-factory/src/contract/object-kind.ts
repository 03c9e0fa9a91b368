export type ObjectKind = "Object" | "Array" | "Date" | "Uint8Array" | "Map" | "Set";

/** The name of a value's built-in type. Unlike `instanceof`, it holds for another realm's values. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/**
 * Which kind of data an object is, in any realm. An instance of any other class has no kind, nor
 * has one of a subclass of `Array`, `Date`, `Map` or `Set`, since a copy would lose what the subclass adds.
 */
export function kindOf(object: object): ObjectKind | undefined {
  const prototype: object | null = Object.getPrototypeOf(object);
  if (prototype === Object.prototype || prototype === null) return "Object";
  // Of the prototypes of arrays, only the built-in one is itself an array.
  if (Array.isArray(object)) return Array.isArray(prototype) ? "Array" : undefined;
  // Fake timers put a subclass in the place of Date.
  if (prototype === Date.prototype) return "Date";
  const tag = tagOf(object);
  if (tag === "Uint8Array") return tag;
  const parent: object | null = Object.getPrototypeOf(prototype);
  if (parent === null) return tag === "Object" ? tag : undefined;
  const isSubclass = Object.getPrototypeOf(parent) !== null;
  return !isSubclass && (tag === "Date" || tag === "Map" || tag === "Set") ? tag : undefined;
}
