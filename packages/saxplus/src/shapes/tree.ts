import { trimBlanks } from "../syntax/strings.js";
import type { XmlElementReader, XmlNamespaces, XmlOpenElement } from "./element-reader.js";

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
}

/** What writing an element back needs besides its properties. */
export interface Spelling {
  /** The prefix that its name had. */
  readonly prefix: string;
  /** Gives meaning to the prefixes of its attributes, and of values such as that of `xsi:type`. */
  readonly namespaces: XmlNamespaces;
}

const SPELLING = Symbol.for("saxplus.spelling");

/**
 * The spelling hangs on the attributes, so that it survives `{ ...element }`, and is not
 * enumerable, so that no comparison sees it.
 */
export function keepSpelling(attributes: XmlElement["attributes"], spelling: Spelling): void {
  Object.defineProperty(attributes, SPELLING, { value: spelling });
}

/** Undefined for an element that was made by hand, or read where no prefix was declared. */
export function spellingOf({ attributes }: XmlElement): Spelling | undefined {
  return (attributes as { [SPELLING]?: Spelling })[SPELLING];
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

  text(text: string): void {
    this.parents.at(-1)!.children.push(text);
  }

  close(): void {
    this.closed = this.parents.pop();
  }

  result(): XmlElement {
    return this.closed!;
  }
}
