const MOST_DEPTH = 6;

/**
 * Sets what `console.log` shows for the instances of a class, in Node, Bun and Deno. `describe` is
 * given a function that shows a nested value as `console.log` would.
 *
 * @example
 * `inspectAs(Colour, (colour) => "Colour " + colour.name)`
 */
export function inspectAs<T extends object>(
  type: Record<"prototype", T>,
  describe: (instance: T, show: (nested: unknown) => string) => string,
): void {
  type Options = { depth?: number | null };
  type Inspect = (value: unknown, options: Options) => string;
  Object.defineProperty(type.prototype, Symbol.for("nodejs.util.inspect.custom"), {
    configurable: true,
    writable: true,
    value(this: T, depth: number | null, options?: Options, inspect?: Inspect): string {
      // The depth must fall, or a value that refers back to its collection would never end.
      const remaining = Math.min(depth ?? MOST_DEPTH, MOST_DEPTH);
      return describe(this, (nested) => {
        if (remaining < 0) return "…";
        return inspect ? inspect(nested, { ...options, depth: remaining - 1 }) : String(nested);
      });
    },
  });
}
