import type { Description, DocumentDescription } from "../../shapes/description.js";
import type { Output } from "../output.js";
import type { OutputName, Scope } from "../output-name.js";
import type { ContentWriter } from "../writing.js";

/** The writer of a type that handles its element by itself, as those from a schema do. */
export interface CustomWriter extends ContentWriter {
  /** The element's name, if the type fixes it. No choice of prefixes can change it. */
  readonly element?: OutputName | undefined;
  /** The prefixes that the value relies on, which its element is to be opened with. */
  needsOf?(value: unknown, out: Output): Scope | undefined;
}

export function customWriterOf(type: Description): CustomWriter | undefined {
  return type.form === "custom" ? (type.codec.writer as CustomWriter | undefined) : undefined;
}

/** The root of a document that comes from a schema. */
export function fixedRootOf(document: DocumentDescription): OutputName | undefined {
  return customWriterOf(document.inner)?.element;
}
