/**
 * Turns values into text, and makes sure that the text reads back as the same value. A `format` that
 * rounds, or a number given for a decimal, would otherwise change an amount in silence.
 */
import { type Converter, describeInput, Value } from "@x/value";
import { messageOf } from "../sax-exception.js";
import { trimBlanks } from "../syntax/strings.js";
import { isPlainObject, isSameValue, ownText } from "./same-value.js";
import type { ValuePath } from "./value-path.js";

/** Checks that `read` makes `value` of `text`. */
export function checkReadsBack<Input>(
  value: unknown,
  text: Input,
  read: (text: Input) => unknown,
  out: ValuePath,
): void {
  const expected = (): string => `Expected a value that reads back from ${describeInput(text)}`;
  let back: unknown;
  try {
    back = read(text);
  } catch (cause) {
    out.fail("INVALID_FIELD", `${expected()}: ${messageOf(cause)}`, cause);
  }
  if (isSameValue(back, value)) return;
  if (back instanceof Promise) back.catch(() => {});
  const found = `${describeInput(value)}, while reading gives ${describeInput(back)}`;
  out.fail("INVALID_FIELD", `${expected()}, but found ${found}`);
}

/** The text of a value by its own `toString`, where `read` is the way back. */
export function formatOwn(read: (text: string) => unknown, value: unknown, out: ValuePath): string {
  const text =
    out.attempt(ownText, value) ??
    out.mistyped("a value with a toString of its own, as its type has no format", value);
  checkReadsBack(value, text, () => read(trimBlanks(text)), out);
  return text;
}

/** The object that a string is the JSON of, or else the value as it is. */
export function fromJsonForm(read: (text: string) => unknown, value: unknown): unknown {
  if (typeof value !== "string") return value;
  try {
    const object = read(value) as { toJSON?(): unknown } | null;
    return object?.toJSON?.() === value ? object : value;
  } catch {
    return value;
  }
}

/** The same for a plain object, such as the `{ start, end }` of a range. */
function fromJsonObject(converter: Converter<unknown>, value: object): unknown {
  try {
    const object = Value.of(value).as(converter) as { toJSON?(): unknown } | null;
    return isSameValue(object?.toJSON?.(), value) ? object : value;
  } catch {
    return value;
  }
}

/** The text of a value by its converter's `format`, or else by its own `toString`. */
export function formatWith(converter: Converter<unknown>, input: unknown, out: ValuePath): string {
  const read = (text: string): unknown => Value.of(trimBlanks(text)).as(converter);
  const value = fromJsonForm(read, input);
  if (converter.format === undefined) {
    const isData = typeof value === "object" && value !== null && isPlainObject(value);
    const hasNoText = isData && out.attempt(ownText, value) === undefined;
    return formatOwn(read, hasNoText ? fromJsonObject(converter, value) : value, out);
  }
  if (value == null) out.mistyped("a value", value);
  const text: unknown = out.attempt((given) => converter.format!(given), value);
  if (typeof text !== "string") {
    out.fail("INVALID_FIELD", `Expected format to give text, but found ${describeInput(text)}`);
  }
  checkReadsBack(value, text, read, out);
  return text;
}
