/** Holds, on the prototype of each of our classes, the name that every copy of the package gives it. */
const BRAND = /* @__PURE__ */ Symbol.for("@x/da-factory:class");

/** The prototypes of an object, nearest first. */
export function* prototypesOf(object: object): Iterable<object> {
  for (let next = object; (next = Object.getPrototypeOf(next)) !== null;) yield next;
}

/** The name of the class of ours that has this very prototype, if one has. */
export function brandOf(prototype: object): string | undefined {
  return Object.getOwnPropertyDescriptor(prototype, BRAND)?.value;
}

/**
 * Makes `instanceof type` hold for the instances of every copy of this package, since an
 * application may hold both builds, or two versions.
 */
export function brand(type: { prototype: object }, name: string): void {
  Object.defineProperty(type.prototype, BRAND, { value: name });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: { prototype: object }, input: unknown): boolean {
      // An application's subclass inherits this method, but has no brand of its own.
      const matches = (prototype: object): boolean =>
        this === type ? brandOf(prototype) === name : prototype === this.prototype;
      return typeof input === "object" && input !== null && [...prototypesOf(input)].some(matches);
    },
  });
}
