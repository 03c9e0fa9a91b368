import { describeInput } from "@x/value";
import { messageOf } from "../../sax-exception.js";
import type { XmlAttribute, XmlOpenElement } from "../../shapes/element-reader.js";
import { clip, trimBlanks } from "../../syntax/strings.js";
import type { ValueRule } from "../complex/declarations.js";
import type { Spelling } from "../complex/spellings.js";
import type { Schema } from "../schema.js";
import { Misfit, type SimpleType } from "../simple/simple-type.js";

/** Checks one open element and collects its value. */
export interface Content {
  /** How the value was spelt, once `end` has given it. */
  readonly spelling?: Spelling | undefined;
  /** Whether the element's value is its tree, so that this content only checks. */
  readonly isTree?: boolean;
  /** Takes a child's start tag, and gives its content. */
  child(tag: XmlOpenElement): Content;
  /** Takes the value of the child that has ended. */
  take(value: unknown, spelling: Spelling | undefined): void;
  text(text: string, tag: XmlOpenElement): void;
  end(tag: XmlOpenElement): unknown;
}

/** For an element that nothing is known of, and all that it holds. */
export const UNCHECKED: Content = {
  child: () => UNCHECKED,
  take() {},
  text() {},
  end: () => undefined,
};

/** A content that does what `inner` does, with another ending. */
export function endingWith(inner: Content, end: Content["end"], isTree = false): Content {
  return {
    isTree,
    child: (tag) => inner.child(tag),
    take: (value, spelling) => inner.take(value, spelling),
    text: (text, tag) => inner.text(text, tag),
    end,
  };
}

export function asTree(inner: Content): Content {
  return endingWith(inner, (tag) => inner.end(tag), true);
}

export function refuseText(text: string, tag: XmlOpenElement, expected: string): void {
  const found = trimBlanks(text);
  if (found === "") return;
  tag.fail("UNEXPECTED_FIELD", `Expected ${expected}, but found the text ${describeInput(found)}`);
}

export function refuseChild(tag: XmlOpenElement, expected: string): never {
  tag.fail("UNEXPECTED_FIELD", `Expected ${expected}, but found <${clip(tag.qName)}>`);
}

export function refuseAttribute(
  { qName }: XmlAttribute,
  tag: XmlOpenElement,
  expected = "only the attributes that the schema has",
): never {
  const message = `Expected ${expected}, but found ${clip(qName)}`;
  tag.fail("UNEXPECTED_FIELD", message, { attribute: qName });
}

/** The value of an element's text, or of its `attribute`. */
export function readText(
  schema: Schema,
  type: SimpleType,
  rule: ValueRule,
  text: string,
  tag: XmlOpenElement,
  attribute?: string,
): unknown {
  try {
    return schema.readValue(type, rule, text, tag);
  } catch (cause) {
    const more = cause instanceof Misfit ? { attribute } : { attribute, cause };
    tag.fail("INVALID_FIELD", messageOf(cause), more);
  }
}
