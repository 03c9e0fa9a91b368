import { brand } from "./brand.js";
import { contentText, trimText } from "./content-text.js";
import { describeInput } from "./describe-input.js";
import { IllegalArgumentException, ValueException } from "./exceptions.js";
import { toBigInt, toBoolean, toInt, toNumber } from "./primitives.js";
import type { NumberOptions } from "./read-number.js";

/**
 * Turns a {@link Value} into an `R`, or throws. `Decimal`, `PlainDate`, `DateTime` and the range
 * classes are converters, which is how they type XML fields and configuration keys.
 */
export interface Converter<R> {
  /** Reads a value that is not empty. */
  from(value: Value): R;
  /** Text that `from` reads back. Without it, a writer uses the value's own `toString`. */
  format?(value: R): string;
}

/**
 * Immutable content, usually text, with getters that read it exactly or throw a
 * {@link ValueException}. `instanceof Value` also holds for another version's values.
 *
 * @example
 * `Value.of(" 42 ").getInt()` is 42; `Value.of("2.5").getInt()` throws.
 */
export class Value<T = unknown> {
  static {
    brand(this, "Value");
  }

  /** The value without content. */
  static readonly NULL: Value<null> = new this(null);

  // Members are hidden rather than private, as private ones make two versions' types differ.
  /** @internal */
  declare readonly content: T;
  /** @internal The full key of a value in a `ValueMap`, for messages. */
  declare readonly key: string | undefined;

  private constructor(content: T, key?: string) {
    this.content = content;
    if (key !== undefined) Object.defineProperty(this, "key", { value: key });
    Object.freeze(this);
  }

  /** Wraps content. A `Value` is returned as it is; null and undefined give {@link Value.NULL}. */
  static of<T>(content: T | Value<T>): Value<T> {
    if (typeof content === "string") return new Value<T>(content);
    if (content == null) return Value.NULL as Value<T>;
    return content instanceof Value ? content : new Value<T>(content);
  }

  /** @internal A value whose errors name `key`. */
  static atKey(key: string, input: unknown): Value {
    const content = Value.of(input).getObject();
    return content === null ? Value.NULL : new Value(content, key);
  }

  /** Whether there is no content at all. */
  isNull(): boolean {
    return this.content === null;
  }

  /** Whether the content is null or blank text. 0 and false are not empty. */
  isEmpty(): boolean {
    const { content } = this;
    return typeof content === "string" ? trimText(content) === "" : content === null;
  }

  /** The content as it was given. */
  getObject(): T {
    return this.content;
  }

  /**
   * The text, untrimmed: `""` for null, ISO 8601 for a `Date`. Throws for an object that has no
   * text of its own, rather than give `[object Object]`.
   */
  getRawString(): string {
    try {
      return contentText(this.content);
    } catch (error) {
      throw withKey(this, error);
    }
  }

  /** The text without leading and trailing characters up to U+0020; `""` for null. */
  getString(): string {
    return trimText(this.getRawString());
  }

  /** A safe integer. `42.000` is 42; `2.5`, `9007199254740993` and an empty value throw. */
  getInt(options?: NumberOptions): number {
    return read(this, "an integer", toInt, this.content, options);
  }

  /** An integer of up to 1,000 digits. A fraction or an empty value throws. */
  getBigInt(options?: NumberOptions): bigint {
    return read(this, "an integer", toBigInt, this.content, options);
  }

  /** The nearest double. `NaN`, `Infinity`, `1e400`, `1e-400` and an empty value throw. */
  getNumber(options?: NumberOptions): number {
    return read(this, "a number", toNumber, this.content, options);
  }

  /** True for true, t, yes, y, on and 1, false for their opposites, in any case; else throws. */
  getBoolean(): boolean {
    return read(this, "a boolean", toBoolean, this.getString());
  }

  /** What the converter makes of this value. An empty value throws without reaching it. */
  as<R>(converter: Converter<R>): R {
    if (typeof converter?.from !== "function") {
      throw new IllegalArgumentException(
        `Expected a converter, which has a from method, but found ${describeInput(converter)}`,
      );
    }
    return read(this, "a value", convert<R>, this, converter);
  }

  /** Null when empty, else {@link Value.getString}. */
  getStringOrNull(): string | null {
    return this.isEmpty() ? null : this.getString();
  }

  /** Null when empty, else {@link Value.getInt}: bad content still throws. */
  getIntOrNull(options?: NumberOptions): number | null {
    return this.isEmpty() ? null : this.getInt(options);
  }

  /** Null when empty, else {@link Value.getBigInt}: bad content still throws. */
  getBigIntOrNull(options?: NumberOptions): bigint | null {
    return this.isEmpty() ? null : this.getBigInt(options);
  }

  /** Null when empty, else {@link Value.getNumber}: bad content still throws. */
  getNumberOrNull(options?: NumberOptions): number | null {
    return this.isEmpty() ? null : this.getNumber(options);
  }

  /** Null when empty, else {@link Value.getBoolean}: bad content still throws. */
  getBooleanOrNull(): boolean | null {
    return this.isEmpty() ? null : this.getBoolean();
  }

  /** Null when empty, else {@link Value.as}: bad content still throws. */
  asOrNull<R>(converter: Converter<R>): R | null {
    return this.isEmpty() ? null : this.as(converter);
  }

  /** The same as {@link Value.getRawString}. */
  toString(): string {
    return this.getRawString();
  }

  /** The content's own JSON form. A bigint becomes text. */
  toJSON(): unknown {
    const content = this.content as { toJSON?: unknown } | bigint | null;
    if (typeof content === "bigint") return String(content);
    return typeof content?.toJSON === "function" ? content.toJSON() : content;
  }
}

function convert<R>(value: Value, converter: Converter<R> | undefined): R {
  return converter!.from(value);
}

function read<I, A, R>(
  value: Value,
  expected: string,
  reader: (input: I, argument?: A) => R,
  input: I,
  argument?: A,
): R {
  try {
    if (!value.isEmpty()) return reader(input, argument);
    const found = value.isNull() ? "nothing" : "blank text";
    throw new ValueException(`Expected ${expected}, but found ${found}`, { code: "EMPTY_VALUE" });
  } catch (error) {
    throw withKey(value, error);
  }
}

/** The error with the value's key in its message, once, if the value has a key. */
function withKey({ key }: Value, error: unknown): unknown {
  if (key === undefined) return error;
  const { message = String(error), code, name } = Object(error) as Partial<ValueException>;
  const where = `Key ${JSON.stringify(key)}: `;
  if (message.startsWith(where)) return error;
  const type = name === "DateTimeException" ? (error as Error).constructor : ValueException;
  return new (type as typeof ValueException)(where + message, {
    code: typeof code === "string" ? code : undefined,
    cause: error,
  });
}
