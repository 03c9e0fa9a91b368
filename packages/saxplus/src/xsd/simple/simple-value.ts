/** From the text of a simple type to its value, and back. Both throw a {@link Misfit}. */
import { detach } from "../../syntax/strings.js";
import type { XsdQName } from "../values.js";
import { DECIMAL, formatDouble, readDouble } from "./numbers.js";
import type { PrefixScope } from "./primitive.js";
import { readBoolean, readQName } from "./primitives.js";
import {
  checkText,
  expectationOf,
  itemsOf,
  memberFor,
  Misfit,
  normalize,
  type SimpleType,
} from "./simple-type.js";

/** Gives the text of a qualified name, and sees to it that the prefix is declared. */
export type Qualify = (name: XsdQName) => string;

/** More zeros before and after a number than any pattern will ask for. */
const MOST_ZEROS = 40;

function safeInteger(text: string): number {
  const value = Number(text);
  if (!Number.isSafeInteger(value)) throw new Misfit("a safe integer", text);
  return value + 0;
}

export function readValue(type: SimpleType, text: string, prefixes: PrefixScope): unknown {
  const checked = checkText(type, text, prefixes);
  if (type.codec !== undefined) return type.codec.read(detach(checked));
  switch (type.form) {
    case "text":
      return detach(checked);
    case "base64":
      return detach(text);
    case "integer":
      return safeInteger(checked);
    case "double":
      return readDouble(checked);
    case "boolean":
      return readBoolean(checked);
    case "qName":
      return readQName(detach(checked), prefixes);
    case "list":
      return itemsOf(checked).map((item) => readValue(type.item!, item, prefixes));
    case "union": {
      const member = memberFor(type, text, prefixes)!;
      if (member.hasQNames || member.members) return readValue(member, text, prefixes);
      return detach(normalize(member, text));
    }
  }
}

/** Throws what {@link readValue} would. Most values cannot fail once their text is valid. */
export function checkValue(type: SimpleType, text: string, prefixes: PrefixScope): void {
  const { codec, form } = type;
  const canFail = codec !== undefined || form === "integer" || form === "list" || form === "union";
  if (canFail) readValue(type, text, prefixes);
  else checkText(type, text, prefixes);
}

function isQName(value: unknown): value is XsdQName {
  const { name, uri, prefix = "" } = Object(value) as Partial<XsdQName>;
  return [name, uri, prefix].every((part) => typeof part === "string");
}

function formatItems(item: SimpleType, value: unknown, qualify: Qualify): string {
  if (!Array.isArray(value)) throw new Misfit("an array", value);
  const texts = Array.from(value, (each) => formatValue(item, each, qualify));
  const split = texts.find((text) => !/^[^ \t\n\r]+$/.test(text));
  if (split !== undefined) throw new Misfit("each item to be text without blanks", split);
  return texts.join(" ");
}

/** The plainest text of a value. The facets are not yet checked. */
export function formatValue(type: SimpleType, value: unknown, qualify: Qualify): string {
  if (type.codec !== undefined) {
    if (value === null) throw new Misfit("a value", value);
    return type.codec.format(value);
  }
  switch (type.form) {
    case "integer":
      if (!Number.isSafeInteger(value)) throw new Misfit("a whole number", value);
      return String(value);
    case "double":
      if (typeof value !== "number") throw new Misfit("a number", value);
      return formatDouble(value);
    case "boolean":
      if (typeof value !== "boolean") throw new Misfit("true or false", value);
      return String(value);
    case "qName":
      if (!isQName(value)) throw new Misfit("a qualified name as { name, uri }", value);
      return qualify(value);
    case "list":
      return formatItems(type.item!, value, qualify);
    default: {
      if (typeof value === "string") return value;
      const member = type.members?.find(({ hasQNames }) => hasQNames);
      if (member === undefined) throw new Misfit("a string", value);
      return formatValue(member, value, qualify);
    }
  }
}

/** Other texts of the same value, for a pattern that asks for `1`, `00042` or `10.50`. */
function* otherSpellings(type: SimpleType, text: string): Iterable<string> {
  if (type.form === "boolean") yield readBoolean(text) ? "1" : "0";
  const isConverted = type.codec !== undefined && type.primitive === DECIMAL;
  // Where the value is text, it is written as it is given.
  if (type.form !== "integer" && type.form !== "double" && !isConverted) return;
  const [, minus, whole, fraction = ""] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(text) ?? [];
  if (whole === undefined) return;
  for (let zeros = 0; zeros <= MOST_ZEROS; zeros++) {
    for (let trailing = 0; trailing <= zeros; trailing++) {
      const places = fraction + "0".repeat(trailing);
      const digits = "0".repeat(zeros - trailing) + whole + (places && `.${places}`);
      yield* minus ? [`-${digits}`] : [digits, `+${digits}`];
    }
  }
}

/** The text to write for what {@link formatValue} gave: one that is valid and is read back as it. */
export function fitText(type: SimpleType, text: string, prefixes: PrefixScope): string {
  const normalized = normalize(type, text);
  const expected = expectationOf(type, normalized, prefixes);
  if (expected !== undefined) {
    for (const other of otherSpellings(type, text)) {
      if (expectationOf(type, other, prefixes) === undefined) return other;
    }
    throw new Misfit(expected, text);
  }
  const kept = type.members ? normalize(memberFor(type, text, prefixes)!, text) : normalized;
  if (kept !== text && type.form !== "base64") {
    throw new Misfit("text without the blanks that its type would change", text);
  }
  return text;
}
