/**
 * A value can have several texts: `1` and `true`, `72.0` and `72`, an empty element and its
 * default. So that a document is written back to the letter, reading notes each text that is not
 * the plainest beside the object that holds the value. A value that is itself an object, such as a
 * converter's date, also takes the note along to wherever it is put.
 */
import type { XmlAttribute } from "../../shapes/element-reader.js";
import { normalize, type SimpleType } from "../simple/simple-type.js";
import type { ComplexType } from "./complex-type.js";

export interface Spelling {
  /** What was read. Another value in its place has no claim to the text. */
  readonly value?: unknown;
  /** Undefined for a nil element. */
  readonly text: string | undefined;
  /** The `xsi` attributes, other than `xsi:type`, of an element whose value is no object. */
  readonly hints?: readonly XmlAttribute[];
  /** The type that its `xsi:type` named. */
  readonly namedType?: SimpleType | ComplexType | undefined;
  /** Of an attribute that a wildcard matched: its prefix, and the ones that its text uses. */
  readonly prefix?: string | undefined;
  readonly bindings?: readonly (readonly [prefix: string, uri: string])[];
}

const SPELLINGS = new WeakMap<object, Map<string | number, Spelling>>();
const TEXTS = new WeakMap<object, string>();

export function noteSpelling(holder: object, key: string | number, spelling?: Spelling): void {
  if (spelling === undefined) return;
  const { value, text } = spelling;
  if (typeof value === "object" && value !== null && text !== undefined) TEXTS.set(value, text);
  const known = SPELLINGS.get(holder);
  if (known === undefined) SPELLINGS.set(holder, new Map([[key, spelling]]));
  else known.set(key, spelling);
}

export function spellingsOf(holder: unknown): ReadonlyMap<string | number, Spelling> | undefined {
  return SPELLINGS.get(holder as object);
}

/** The text that a value was read from, if it is an object. */
export function originOf(value: unknown): string | undefined {
  return TEXTS.get(value as object);
}

/** The spelling, if it is that of this very value. */
export function spellingFor(value: unknown, spelling: Spelling | undefined): Spelling | undefined {
  return Object.is(spelling?.value, value) ? spelling : undefined;
}

/** Whether writing `value` is known to give `text`, so that it needs no note. */
export function isPlain(type: SimpleType, value: unknown, text: string): boolean {
  if (type.form === "qName") return normalize(type, text) === text;
  return value === text || (typeof value !== "object" && String(value) === text);
}
