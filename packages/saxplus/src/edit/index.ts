/**
 * Changes an XML document by splicing its text, so that comments, quotes, blanks and line ends stay
 * as they are. Start with {@link editXml}.
 *
 * @packageDocumentation
 */
export { editXml } from "./edit-xml.js";
export type { EditableDocument, EditableElement, XmlLookUps } from "./editable.js";
