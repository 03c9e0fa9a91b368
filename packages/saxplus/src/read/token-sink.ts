import type { Settings } from "../options.js";
import type { Faults } from "../sax-exception.js";
import type { Attributes } from "./attributes.js";
import type { NameTable, TagName } from "./name-table.js";
import type { Places } from "./places.js";

export interface TextPosition {
  line: number;
  column: number;
}

/** What an XML declaration says. */
export interface XmlDeclaration {
  isXml11: boolean;
  isStandalone: boolean;
  encoding: string | undefined;
  /** Whether it starts a later document that has no byte-order mark to settle its encoding. */
  mayChangeEncoding: boolean;
}

/** What a tokenizer and the shortcut report to. */
export interface TokenSink {
  readonly settings: Settings;
  readonly names: NameTable;
  /** Collects the attributes before `startTag`. */
  readonly attributes: Attributes;
  readonly places: Places;
  readonly wantsText: boolean;
  /** Whether blanks here are of no use, although other text is. */
  readonly maySkipBlanks: boolean;
  /** Whether the open element is one that the consumer has declined, or is inside one. */
  readonly isSkipping: boolean;
  readonly hasAttributeLists: boolean;
  /** How much text has come since the latest tag. */
  readonly textLength: number;
  looksLikeHtml: boolean;
  /** The offset after the latest tag, in UTF-16 units of the input or of the open entity. */
  tagEnd: number;
  declaration(declaration: XmlDeclaration): void;
  /** Takes what stands between "<!DOCTYPE" and its ">". */
  doctype(text: string): void;
  startTag(name: TagName): void;
  /** `isPaired` says that the same tokenizer has an element open. */
  endTag(qName: string, isPaired: boolean): void;
  /** Takes an end tag that is known to be right. */
  endElement(): void;
  /** Says that a root has ended, and that another document may follow. */
  endDocument(): void;
  text(text: string): void;
  /** Takes text that is known to be wanted and within the limit. */
  plainText(text: string): void;
  referenceInText(name: string): void;
  /** Gives the text to add to a value that has `length` characters so far. */
  referenceInAttribute(name: string, length: number): string;
  /** Throws for input that has ended too soon. */
  cutShort(isInMarkup: boolean): never;
  /** Reports faults at wherever `position` stands when they are found. */
  faultsAt(position: TextPosition): Faults;
}
