import { settingsOf, type XmlOptions } from "../options.js";
import type { EditableDocument, EditableElement } from "./editable.js";
import { EditedDocument } from "./edited-document.js";
import { Finder, handleOf } from "./element-handle.js";
import { textOf } from "./print.js";
import { toBytes } from "./to-bytes.js";

class DocumentHandle extends Finder implements EditableDocument {
  readonly #document: EditedDocument;

  constructor(document: EditedDocument) {
    super(document);
    this.#document = document;
  }

  get root(): EditableElement {
    return handleOf(this.#document, this.#document.root);
  }

  override toString(): string {
    return textOf(this.#document.spans());
  }

  toBytes(): Uint8Array {
    return toBytes(this.#document.spans(), this.#document.storage);
  }
}

/**
 * Opens a document for editing, in memory. Every character that an edit does not touch stays as it
 * is, so without edits `toBytes()` gives the bytes of `source`.
 *
 * @throws SAXException for a document that `parseXmlSync` would refuse as malformed.
 * @throws IllegalArgumentException for a bad argument.
 */
export function editXml(
  source: string | Uint8Array | ArrayBuffer,
  options?: XmlOptions,
): EditableDocument {
  return new DocumentHandle(new EditedDocument(source, settingsOf(options)));
}
