import { describeInput } from "@x/value";
import { messageOf } from "../../sax-exception.js";
import type { XmlAttribute, XmlOpenElement } from "../../shapes/element-reader.js";
import { clip, trimBlanks } from "../../syntax/strings.js";
import type { Declaration } from "../complex/declarations.js";
import { RecentTexts } from "../complex/recent-texts.js";
import type { Spelling } from "../complex/spellings.js";
import type { Identities } from "../identity/identities.js";
import type { Schema } from "../schema.js";
import { Misfit, type SimpleType } from "../simple/simple-type.js";

export type ReadFields = Record<string, unknown>;

/** What is the same for all the elements that one reader reads. */
export interface Reading {
  readonly schema: Schema;
  /** Without it, elements are only checked, and their values are undefined. */
  readonly keepsValues: boolean;
  /** Whether it also refuses what the standard forbids but does a value no harm. */
  readonly isValidating: boolean;
  /** The text of an element never holds that of another, so one object serves them all in turn. */
  simpleContent: Content | undefined;
  /** Only validation has them. */
  readonly identities: Identities | undefined;
  /** Hears that a text has been read as one that may be a qualified name. */
  readonly onQName?: () => void;
}

/** For what has a value already. */
export function checking(schema: Schema): Reading {
  return {
    schema,
    keepsValues: false,
    simpleContent: undefined,
    isValidating: false,
    identities: undefined,
  };
}

/**
 * Checks what one open element holds, and collects its value. In validation `tag.fail` returns, so
 * whatever follows a fault must go on in a way that finds no second fault for the same cause.
 */
export interface Content {
  /** How the value was spelt, once `end` has given it. */
  readonly spelling?: Spelling | undefined;
  /** Whether the element's value is its tree, so that this only checks. */
  readonly isTree?: boolean;
  /** Whether blanks mean nothing in it. */
  readonly ignoresBlanks?: boolean;
  /** Takes a child's start tag, and gives what reads the child. */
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

/** For an element whose type a fault has left unknown. Other elements may refer to its keys. */
export function unread(reading: Reading, tag: XmlOpenElement): Content {
  const { identities } = reading;
  if (identities === undefined) return UNCHECKED;
  for (const { value } of tag.attributes()) identities.takeUnread(value);
  return {
    ...UNCHECKED,
    child: (inner) => unread(reading, inner),
    text: (text) => identities.takeUnread(text),
  };
}

/** Does what `inner` does, with another ending. */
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

/** Gives whether the text has been refused, which blanks are only with `evenBlanks`. */
export function refuseText(
  text: string,
  tag: XmlOpenElement,
  expected: string,
  evenBlanks: boolean,
): boolean {
  const found = trimBlanks(text) || (evenBlanks ? text : "");
  if (found === "") return false;
  tag.fail("UNEXPECTED_FIELD", `Expected ${expected}, but found the text ${describeInput(found)}`);
  return true;
}

export function refuseChild(reading: Reading, tag: XmlOpenElement, expected: string): Content {
  tag.fail("UNEXPECTED_FIELD", `Expected ${expected}, but found <${clip(tag.qName)}>`);
  return unread(reading, tag);
}

export function refuseAttribute(
  { qName }: XmlAttribute,
  tag: XmlOpenElement,
  expected = "only the attributes that the schema has",
): void {
  const message = `Expected ${expected}, but found ${clip(qName)}`;
  tag.fail("UNEXPECTED_FIELD", message, { attribute: qName });
}

/** What {@link readText} gives for a text that it has refused. */
export const REFUSED = Symbol("refused");

/** Up to this length a text is no slice of the input, so its value costs nothing. */
const SHORT_TEXT = 12;

/** The value of an element's text, or of its `attribute`. */
export function readText(
  { schema, keepsValues, identities, onQName }: Reading,
  type: SimpleType,
  rule: Declaration,
  text: string,
  tag: XmlOpenElement,
  attribute?: XmlAttribute,
): unknown {
  const known = rule.recentTexts?.type === type ? rule.recentTexts.find(text) : undefined;
  if (known !== undefined) {
    identities?.take(type, text, tag, attribute);
    return known;
  }
  let value: unknown;
  if (type.hasQNames) onQName?.();
  try {
    if (keepsValues || text.length <= SHORT_TEXT) value = schema.readValue(type, rule, text, tag);
    else schema.checkValue(type, rule, text, tag);
  } catch (cause) {
    const more = { attribute: attribute?.qName, ...(cause instanceof Misfit ? {} : { cause }) };
    tag.fail("INVALID_FIELD", messageOf(cause), more);
    identities?.lose(type, tag, attribute);
    return REFUSED;
  }
  const isOwnValue = value === text && type.codec === undefined && !type.hasQNames;
  if (isOwnValue) {
    // Another type, which `xsi:type` can name, has its texts checked each time.
    const recent = (rule.recentTexts ??= new RecentTexts(type));
    if (recent.type === type) recent.add(value as string);
  }
  if (identities === undefined) return value;
  if (text === "" && rule.fallback !== undefined) identities.take(type, rule.fallback, schema);
  else identities.take(type, text, tag, attribute);
  return value;
}
