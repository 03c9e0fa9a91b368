/**
 * Makes `instanceof type` hold for the instances of every copy of this package, since an
 * application may hold two versions of it.
 */
export function brand(type: { prototype: object }, name: string): void {
  const mark = Symbol.for(`@x/value:${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: { prototype: object }, input: unknown): boolean {
      if (typeof input !== "object" || input === null) return false;
      // A subclass inherits this method but not the brand's meaning.
      return this === type ? mark in input : {}.isPrototypeOf.call(this.prototype, input);
    },
  });
}
