import { brand } from "./brand.js";
import { describeInput } from "./describe-input.js";
import { IllegalArgumentException, ValueException } from "./exceptions.js";
import type { NumberOptions } from "./read-number.js";
import { type Converter, Value } from "./value.js";

/** What a {@link ValueMap} is made from: an object, or pairs such as a `Map` or another `ValueMap`. */
export type ValueMapEntries = Record<string, unknown> | Iterable<readonly [string, unknown]>;

/**
 * Immutable, case-sensitive keys with their {@link Value}s, in insertion order. Errors name the full
 * key, also those of a value taken out with `get`. A getter's fallback stands in for a missing or
 * null entry and, except in `getString`, a blank one; never for malformed text.
 *
 * @example
 * `new ValueMap({ port: "" }).getInt("port", 80)` is 80, and throws for `port: "8O"`.
 */
export class ValueMap implements Iterable<[string, Value]> {
  static {
    brand(this, "ValueMap");
  }

  /** The number of keys. */
  readonly size: number;
  /** @internal */
  readonly entries = new Map<string, Value>();
  /** @internal What `getNestedValueMap` took off the keys, for messages. */
  declare readonly prefix: string;

  /** Copies the entries. Of two pairs with one key, the later one's value wins. */
  constructor(entries?: ValueMapEntries);
  /** @internal */
  constructor(entries: ValueMapEntries, prefix: string);
  constructor(entries: ValueMapEntries = {}, prefix = "") {
    for (const [key, content] of pairsOf(entries)) {
      this.entries.set(key, Value.atKey(prefix + key, content));
    }
    this.size = this.entries.size;
    Object.defineProperty(this, "prefix", { value: prefix });
    Object.freeze(this);
  }

  /** Whether the key is there, even with a null or blank value. */
  has(key: string): boolean {
    return this.entries.has(key);
  }

  /** The keys, in insertion order. */
  keys(): IterableIterator<string> {
    return this.entries.keys();
  }

  /** The keys with their values, in insertion order. */
  [Symbol.iterator](): IterableIterator<[string, Value]> {
    return this.entries.entries();
  }

  /** The key's value, or {@link Value.NULL} if it is missing. */
  get(key: string): Value {
    return this.entries.get(key) ?? Value.NULL;
  }

  /** The key's value, which may be blank. Throws if it is missing or null. */
  getRequired(key: string): Value {
    const value = this.get(key);
    if (!value.isNull()) return value;
    throw new ValueException(`Key ${JSON.stringify(this.prefix + key)} is missing`, {
      code: "MISSING_KEY",
    });
  }

  /** The key's trimmed text. Blank text is `""`, not the fallback. */
  getString<F = never>(key: string, fallback?: F): string | F {
    if (fallback !== undefined && this.get(key).isNull()) return fallback;
    return this.getRequired(key).getString();
  }

  /** The key's {@link Value.getInt}, or the fallback. */
  getInt<F extends number | bigint | string | null = never>(
    key: string,
    fallback?: F,
    options?: NumberOptions,
  ): number | F {
    return this.as(key, { from: (value) => value.getInt(options) }, notOptions(fallback));
  }

  /** The key's {@link Value.getBigInt}, or the fallback. */
  getBigInt<F extends number | bigint | string | null = never>(
    key: string,
    fallback?: F,
    options?: NumberOptions,
  ): bigint | F {
    return this.as(key, { from: (value) => value.getBigInt(options) }, notOptions(fallback));
  }

  /** The key's {@link Value.getNumber}, or the fallback. */
  getNumber<F extends number | bigint | string | null = never>(
    key: string,
    fallback?: F,
    options?: NumberOptions,
  ): number | F {
    return this.as(key, { from: (value) => value.getNumber(options) }, notOptions(fallback));
  }

  /** The key's {@link Value.getBoolean}, or the fallback. */
  getBoolean<F = never>(key: string, fallback?: F): boolean | F {
    return this.as(key, { from: (value) => value.getBoolean() }, fallback);
  }

  /** What the converter makes of the key's value, or the fallback. */
  as<R, F = never>(key: string, converter: Converter<R>, fallback?: F): R | F {
    if ("with" in Object(converter)) notOptions(fallback);
    if (fallback !== undefined && this.get(key).isEmpty()) return fallback;
    return this.getRequired(key).as(converter);
  }

  /** The keys that start with `prefix`, without it. Include the dot: `"db."`. */
  getNestedValueMap(prefix: string): ValueMap {
    const nested = [...this]
      .filter(([key]) => key.startsWith(prefix))
      .map(([key, value]) => [key.slice(prefix.length), value] as const);
    return new ValueMap(nested, this.prefix + prefix);
  }

  /** A copy with these entries added. A key that is overridden keeps its place. */
  with(overrides: ValueMapEntries): ValueMap {
    return new ValueMap([...this, ...pairsOf(overrides)], this.prefix);
  }

  /** The entries as an object, which the constructor takes back. */
  toJSON(): Record<string, unknown> {
    return Object.fromEntries([...this].map(([key, value]) => [key, value.toJSON()]));
  }
}

/** Options in the place of the fallback would be passed over, and the text misread. */
function notOptions<F>(fallback: F): F {
  if (describeInput(fallback) !== "an object") return fallback;
  throw new IllegalArgumentException(
    "Expected a fallback, but found options; they go after it, or into the converter's with()",
  );
}

function* pairsOf(entries: ValueMapEntries): Iterable<readonly [string, unknown]> {
  const refuse = (expected: string, found: unknown): Error =>
    new IllegalArgumentException(`Expected ${expected}, but found ${describeInput(found)}`);
  // A promise has no keys, so a forgotten await would give an empty map.
  if (typeof entries !== "object" || entries === null || entries instanceof Promise) {
    throw refuse("an object or [key, value] pairs", entries);
  }
  for (const pair of Symbol.iterator in entries ? entries : Object.entries(entries)) {
    if (!Array.isArray(pair) || pair.length !== 2) throw refuse("a [key, value] pair", pair);
    if (typeof pair[0] !== "string") throw refuse("text as a key", pair[0]);
    yield [pair[0], pair[1]];
  }
}
