import type { Settings } from "../options.js";
import type { Refuse } from "../sax-exception.js";
import type { Attributes } from "./attributes.js";
import type { Places } from "./places.js";

export interface Position {
  line: number;
  column: number;
}

/** What a tokenizer reports to. */
export interface TokenSink {
  readonly settings: Settings;
  /** Collects the attributes before `startTag`. */
  readonly attributes: Attributes;
  readonly places: Places;
  readonly wantsText: boolean;
  looksLikeHtml: boolean;
  declaration(isXml11: boolean, isStandalone: boolean, encoding: string | undefined): void;
  /** Takes what stands between "<!DOCTYPE" and its ">". */
  doctype(text: string): void;
  startTag(qName: string): void;
  /** `isPaired` says that the same tokenizer has an element open. */
  endTag(qName: string, isPaired: boolean): void;
  text(text: string): void;
  referenceInText(name: string): void;
  /** Gives the text to add to a value that has `length` characters so far. */
  referenceInAttribute(name: string, length: number): string;
  /** Throws for input that has ended too soon. */
  cutShort(isInMarkup: boolean): never;
  refuseAt(position: Position, ...fault: Parameters<Refuse>): never;
}
