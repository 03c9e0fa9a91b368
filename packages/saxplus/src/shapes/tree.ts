import { trimBlanks } from "../syntax/strings.js";
import type { XmlElementReader, XmlNamespaces, XmlOpenElement } from "./element-reader.js";
import { keepNamespaces } from "./tree-namespaces.js";

/** An element as `xml.tree` gives it. */
export interface XmlElement {
  /** The name without its prefix. */
  name: string;
  /** The namespace's URI, or `""` for none. */
  uri: string;
  /** The values by their names as written, without namespace declarations. */
  attributes: Record<string, string>;
  /** Elements and untrimmed text, in the document's order. */
  children: (XmlElement | string)[];
  /**
   * URIs by the prefixes that its own attributes and text use, as in `xlink:href` or
   * `xsi:type="xs:int"`; `""` is the default namespace. It is absent if they use none but `xml`
   * and `xsi`.
   */
  namespaces?: Record<string, string>;
}

/** How a start tag was written. A copy of a tree has none, and means the same without it. */
export interface TagSpelling {
  /** The prefix that its name had. */
  readonly prefix: string;
  /** All the declarations that were in scope, used or not. */
  readonly namespaces: XmlNamespaces | undefined;
}

/** For an element that was read with `namespaces: false`, and has a prefix or a declaration. */
export const VERBATIM: TagSpelling = { prefix: "", namespaces: undefined };

const SPELLING = Symbol.for("saxplus.spelling");

/**
 * The spelling hangs on the attributes, so that it survives `{ ...element }`, and is not
 * enumerable, so that no comparison sees it.
 */
export function keepSpelling(attributes: XmlElement["attributes"], spelling: TagSpelling): void {
  Object.defineProperty(attributes, SPELLING, { value: spelling });
}

/** Undefined for an element that was made by hand, or read where no prefix was declared. */
export function spellingOf({ attributes }: XmlElement): TagSpelling | undefined {
  return (attributes as { [SPELLING]?: TagSpelling })[SPELLING];
}

/** Sets an attribute, also one named `__proto__`. */
export function setAttribute(all: XmlElement["attributes"], name: string, value: string): void {
  if (name !== "__proto__") all[name] = value;
  else Object.defineProperty(all, name, { ...PLAIN_PROPERTY, value });
}

const PLAIN_PROPERTY = { enumerable: true, writable: true, configurable: true };

/** Whether any text of an element is more than blanks, which makes its content mixed. */
export function hasOwnText({ children }: XmlElement): boolean {
  return children.some((child) => typeof child === "string" && trimBlanks(child) !== "");
}

/** Reads what `xml.rawTree` gives, for an element reader that takes a part of its element as it is. */
export class TreeReader implements XmlElementReader<XmlElement> {
  private readonly parents: XmlElement[] = [];
  private readonly withQNames = new Set<XmlElement>();
  private closed: XmlElement | undefined = undefined;

  open(element: XmlOpenElement): void {
    const { name, uri, qName, namespaces } = element;
    const tree: XmlElement = { name, uri, attributes: {}, children: [] };
    for (const each of element.attributes()) setAttribute(tree.attributes, each.qName, each.value);
    const prefix = qName === name ? "" : qName.slice(0, qName.indexOf(":"));
    if (namespaces !== undefined) keepSpelling(tree.attributes, { prefix, namespaces });
    this.parents.at(-1)?.children.push(tree);
    this.parents.push(tree);
  }

  /** Says that a schema has read a value of the open element as a qualified name. */
  noteQName(): void {
    this.withQNames.add(this.parents.at(-1)!);
  }

  text(text: string): void {
    this.parents.at(-1)!.children.push(text);
  }

  close(element: XmlOpenElement): void {
    const tree = (this.closed = this.parents.pop()!);
    const hasQNames = this.withQNames.delete(tree);
    if (element.namespaces !== undefined) keepNamespaces(tree, element, hasQNames);
  }

  result(): XmlElement {
    return this.closed!;
  }
}
