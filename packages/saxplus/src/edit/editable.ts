import type { XmlAdvice, XmlType } from "../shapes/shape.js";

/** What finds elements, by the paths of shapes. It sees all edits so far. */
export interface XmlLookUps {
  /**
   * The one element at `path`.
   *
   * @throws SAXException with the code `MISSING_FIELD` for none, and `REPEATED_FIELD` for several.
   */
  one(path: string): EditableElement;
  /** The same as {@link XmlLookUps.one}, but undefined for none. */
  optional(path: string): EditableElement | undefined;
  /** The elements at `path`, in the document's order. Later edits do not change the array. */
  many(path: string): EditableElement[];
}

/** A document that is being edited. Its paths start inside the root, or with `/` and the root's name. */
export interface EditableDocument extends XmlLookUps {
  /** The root element. */
  readonly root: EditableElement;
  /** The text with all edits, and with the source's byte-order mark if it had one. */
  toString(): string;
  /**
   * The same in the encoding that was read; if the source was text, in the one that it declares. A
   * character that the encoding lacks becomes a reference.
   *
   * @throws SAXException with the code `UNENCODABLE` if one stands in a name, a comment or a
   * processing instruction.
   */
  toBytes(): Uint8Array;
}

/**
 * An element of an {@link EditableDocument}. An edit that is refused throws a `SAXException` and
 * changes nothing. An element that has been removed, or that comes from an entity, refuses all.
 */
export interface EditableElement extends XmlLookUps {
  /** The name without its prefix. */
  readonly name: string;
  /** The namespace's URI, or `""` for none. */
  readonly uri: string;
  /** The line of its start tag in the source, from 1; 0 if an edit has added it. */
  readonly line: number;
  /** The column of its start tag in the source, from 1; 0 if an edit has added it. */
  readonly column: number;
  /** The trimmed text of the comment directly before it, unless that ends another element's line. */
  readonly comment: string | undefined;
  /** Its present value, as a stream's record of that type. */
  read<T>(type: XmlType<T> | XmlAdvice<"wrap the fields in xml.shape({ ... })">): T;
  /** Replaces its text, and keeps comments in it. An element that has child elements is refused. */
  setText(text: string): void;
  /** Changes an attribute's value within its quotes, or adds the attribute after the last. */
  setAttribute(name: string, text: string): void;
  /** Removes an attribute, if the tag has it. */
  removeAttribute(name: string): void;
  /** Adds markup after its last child. */
  append(markup: string): void;
  /** Adds markup before it, and before its {@link EditableElement.comment}. */
  insertBefore(markup: string): void;
  /** Adds markup after it, and after any comment that ends its line. */
  insertAfter(markup: string): void;
  /** Puts markup in its place. It then counts as removed. */
  replace(markup: string): void;
  /** Removes it, with its line if it has that to itself. Comments round it stay. */
  remove(): void;
}
