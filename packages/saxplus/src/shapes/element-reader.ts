import type { Prefixes, Step } from "../syntax/step.js";

/** An attribute of a start tag. Namespace declarations are not among them. */
export interface XmlAttribute {
  /** The name without its prefix. */
  readonly name: string;
  /** The namespace's URI, or `""` for none. */
  readonly uri: string;
  /** The name as written. */
  readonly qName: string;
  /** The value, with references replaced. */
  readonly value: string;
}

/** The namespace declarations in scope, innermost first. It never changes, so it can be kept. */
export interface XmlNamespaces {
  /** The declared prefix, or `""` for the default namespace. */
  readonly prefix: string;
  /** The URI, or `""` where the declaration undoes an outer one. */
  readonly uri: string;
  /** The declarations before this one. */
  readonly outer: XmlNamespaces | undefined;
}

/** The innermost open element. It is one object that moves on, so keep its values and not itself. */
export interface XmlOpenElement extends FaultSite {
  /** The name without its prefix. */
  readonly name: string;
  /** The namespace's URI, or `""` for none. */
  readonly uri: string;
  /** The name as written. */
  readonly qName: string;
  /** Only `open` may ask for them. */
  attributes(): readonly XmlAttribute[];
  /** The declarations in scope, the element's own included. */
  readonly namespaces: XmlNamespaces | undefined;
  /** The URI of a prefix, or of the default namespace for `""`; undefined if there is none. */
  uriOf(prefix: string): string | undefined;
  /** Whether a default namespace is in scope that neither the element nor an ancestor is in. */
  readonly hasIdleDefault?: boolean;
}

/** An element as the place of faults. */
export interface FaultSite {
  /**
   * Throws a `SAXException` at the start tag, or at the attribute of that `qName`. The record is
   * then invalid, and its reader hears no more. Under an {@link ElementAudit} it notes the fault
   * and returns.
   */
  fail(code: string, message: string, more?: { attribute?: string; cause?: unknown }): void;
}

/** Says that an element is being validated: its reader is to go on after a fault. */
export interface ElementAudit {
  /** Whether anything needs the element's value. */
  readonly keepsValues: boolean;
  /** Whether the element is the document's root. */
  readonly isRoot: boolean;
  /** How many faults have been noted in the element so far. */
  readonly faultCount: number;
  /** The innermost open element, in a form that stays good after its end. */
  site(): FaultSite;
  /** False only if the document is known to declare no unparsed entity of this name. */
  mayHaveEntity(name: string): boolean;
}

/**
 * Reads one element and all that it holds. The first call is `open` for the element itself. What a
 * method throws, other than by `fail`, becomes the cause of an `INVALID_FIELD`.
 */
export interface XmlElementReader<T> {
  /** Whether blanks at the start of the text up to the next tag may be left out. */
  readonly ignoresBlanks?: boolean;
  /** Takes a start tag. */
  open(element: XmlOpenElement): void;
  /** Takes all the text between two tags, blank or not. It may still be a slice of the input. */
  text(text: string, element: XmlOpenElement): void;
  /** Takes an end tag. */
  close(element: XmlOpenElement): void;
  /** Gives the value, after the last `close`. */
  result(): T;
}

/** Both directions of a type that handles its element by itself. */
export interface ElementCodec<T> {
  /** Makes the reader for one element. */
  reader(audit?: ElementAudit): XmlElementReader<T>;
  /** What writes the element. Reading never looks at it. */
  readonly writer?: unknown;
  /** Of a type that reads several kinds of document: the one to write for the option `root`. */
  documentFor?(root: Step | undefined, prefixes: Prefixes): unknown;
}

/** The URI of a prefix in a scope; undefined if it is not declared. */
export function uriIn(scope: XmlNamespaces | undefined, prefix: string): string | undefined {
  for (let at = scope; at !== undefined; at = at.outer) {
    if (at.prefix === prefix) return at.uri === "" ? undefined : at.uri;
  }
  return prefix === "xml" ? "http://www.w3.org/XML/1998/namespace" : undefined;
}
