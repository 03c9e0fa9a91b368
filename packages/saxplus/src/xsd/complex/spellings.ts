/**
 * A value can have several texts: `1` and `true`, `72.0` and `72`, an empty element and its
 * default. So that a document is written back to the letter, reading notes each text that is not
 * the plainest in a table beside the object that holds the value. A copy loses those notes, and
 * means the same without them. What does bear on the meaning also goes into the holder's `$exact`.
 */
import type { XmlAttribute } from "../../shapes/element-reader.js";
import { setAttribute } from "../../shapes/tree.js";
import { detach } from "../../syntax/strings.js";
import type { PrefixScope } from "../simple/primitive.js";
import { normalize, type SimpleType } from "../simple/simple-type.js";
import type { ComplexType } from "./complex-type.js";
import { type Exact, exactOf, exactOfWild, itemKey, wildKey } from "./exact.js";

export interface Spelling {
  /** What was read. Another value in its place has no claim to the text. */
  readonly value?: unknown;
  /** Undefined for a nil element. */
  readonly text: string | undefined;
  /** The `xsi` attributes, other than `xsi:type`, of an element whose value is no object. */
  readonly hints?: readonly XmlAttribute[];
  /** The type that its `xsi:type` named. */
  readonly namedType?: SimpleType | ComplexType | undefined;
  /** Of an attribute that a wildcard matched. */
  readonly prefix?: string | undefined;
  /** The part of all this that a copy must keep. */
  readonly exact?: Exact | undefined;
}

export type Spellings = ReadonlyMap<string | number, Spelling>;

const SPELLINGS = new WeakMap<object, Map<string | number, Spelling>>();
const TEXTS = new WeakMap<object, string>();

/** Whether writing `value` is known to give `text`, so that it needs no note. */
export function isPlain(type: SimpleType, value: unknown, text: string): boolean {
  if (type.form === "qName") return normalize(type, text) === text;
  return value === text || (typeof value !== "object" && String(value) === text && text !== "NaN");
}

/** For a value that is not plain, or whose element has `xsi` attributes. */
export function spellingOf(
  type: SimpleType,
  value: unknown,
  slice: string,
  prefixes: PrefixScope,
  xsi?: Pick<Spelling, "hints"> & { namedType: SimpleType | undefined },
  fallback = "",
): Spelling {
  const text = detach(slice);
  const exact = exactOf(type, value, text || fallback, prefixes, xsi?.namedType);
  return { value, text, hints: xsi?.hints, namedType: xsi?.namedType, exact };
}

function keep(holder: object, key: string | number, spelling: Spelling): void {
  const { value, text } = spelling;
  if (typeof value === "object" && value !== null && text !== undefined) TEXTS.set(value, text);
  const known = SPELLINGS.get(holder);
  if (known === undefined) SPELLINGS.set(holder, new Map().set(key, spelling));
  else known.set(key, spelling);
}

function keepExact(holder: { $exact?: object }, key: string, exact: Exact): void {
  setAttribute((holder.$exact ??= {}) as never, key, exact as never);
}

export function noteSpelling(holder: object, key: string, spelling?: Spelling): void {
  if (spelling === undefined) return;
  keep(holder, key, spelling);
  if (spelling.exact) keepExact(holder, key, spelling.exact);
}

/** For the item that is about to be added to `list`, which is the property `key` of `holder`. */
export function noteItemSpelling(
  holder: object,
  key: string,
  list: unknown[],
  spelling?: Spelling,
): void {
  if (spelling === undefined) return;
  keep(list, list.length, spelling);
  if (spelling.exact) keepExact(holder, itemKey(key, list.length), spelling.exact);
}

/** For the attribute `key` in `all`, which has those of `holder` that a wildcard matched. */
export function noteWildSpelling(
  holder: object,
  all: object,
  key: string,
  { qName, value: text }: XmlAttribute,
  prefixes: PrefixScope,
  hasQNames: boolean,
): void {
  const exact = exactOfWild(text, prefixes, hasQNames);
  const colon = qName.indexOf(":");
  keep(all, key, { text, prefix: colon > 0 ? qName.slice(0, colon) : undefined, exact });
  if (exact) keepExact(holder, wildKey(key), exact);
}

export function spellingsOf(holder: unknown): Spellings | undefined {
  return SPELLINGS.get(holder as object);
}

/** The text that a value was read from, if it is an object. */
export function originOf(value: unknown): string | undefined {
  return typeof value === "object" ? TEXTS.get(value as object) : undefined;
}

/** The spelling, if it is that of this very value. */
export function spellingFor(value: unknown, spelling: Spelling | undefined): Spelling | undefined {
  return Object.is(spelling?.value, value) ? spelling : undefined;
}
