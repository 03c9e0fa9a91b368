/**
 * A document as a tree that knows its text. An element starts out folded: it is a range of the
 * source, and is printed as one slice. An edit unfolds it and its ancestors into their tags and a
 * list of pieces, so that the edit costs the same however large the document is.
 */
import type { TagName } from "../read/name-table.js";
import { type Name, XML_URI, XSI_URI } from "../syntax/names.js";
import { trimBlanks } from "../syntax/strings.js";

/** The offset of markup that an edit has brought. */
export const NEW = -1;

/** A stretch of the document's text. One of a tag never ends inside quotes. */
export interface Span {
  readonly kind: PieceKind | "tag" | "folded";
  readonly markup: string;
  /** Where it stood in the source, or `NEW`. */
  readonly offset: number;
}

/**
 * A "break" is a line end with the indentation after it, and a "space" is any other blanks that
 * stand alone. The "prolog" is a byte-order mark, or everything up to the end of a DOCTYPE.
 */
export type PieceKind = "break" | "space" | "text" | "comment" | "instruction" | "prolog";

/** Something other than an element, in an unfolded element. */
export class Piece implements Span {
  previous: ContentNode | undefined = undefined;
  next: ContentNode | undefined = undefined;

  constructor(
    readonly kind: PieceKind,
    readonly markup: string,
    readonly offset: number,
    /** What it reads as. Of the pieces between two tags, one may hold this for all. */
    public text: string,
  ) {}
}

export type ContentNode = ElementNode | Piece;

/** An attribute as it reads. Namespace declarations and the DTD's defaults are among them. */
export interface AttributeNode {
  readonly name: TagName;
  readonly value: string;
}

/** The tags of an unfolded element. An empty-element tag has no `end`. */
export interface Tags {
  start: readonly Span[];
  end: readonly Span[];
  /** Whether there is more than blanks, comments and instructions between them, or ever was. */
  hasText: boolean;
  /** The highest number of a child of each name, once one has been added. */
  highest?: Map<string, number>;
}

/** An element, or the document, which is the one without a parent. */
export class ElementNode {
  previous: ContentNode | undefined = undefined;
  next: ContentNode | undefined = undefined;
  first: ContentNode | undefined = undefined;
  last: ContentNode | undefined = undefined;
  tags: Tags | undefined = undefined;
  /** The offsets after its start tag and after its end tag. */
  contentStart = 0;
  end = 0;
  /** What the text before it and before its end tag reads as, until pieces hold that. */
  textBefore = "";
  lastText = "";
  /** Its place in the source. A new one has zeros. */
  line = 0;
  column = 0;
  /** Its number among siblings of its name, for paths. It keeps that whatever happens to them. */
  index = 0;
  /** One from an entity has no text of its own in the document. */
  origin: "text" | "entity" | "removed" = "text";
  /** What stands for it in the caller's hands. */
  handle: unknown = undefined;

  constructor(
    readonly name: TagName,
    public attributes: readonly AttributeNode[],
    public parent: ElementNode | undefined,
  ) {}

  get kind(): "element" {
    return "element";
  }
}

/** Puts new nodes into `parent`, before `next` or at the end, numbered after those that it has. */
export function insert(
  parent: ElementNode,
  nodes: ContentNode[],
  next: ContentNode | undefined,
): void {
  const highest = (parent.tags!.highest ??= new Map(
    childrenOf(parent).flatMap((child) =>
      child.kind === "element" ? [[child.name.qName, child.index]] : [],
    ),
  ));
  for (const node of nodes) {
    attach(parent, node, next);
    if (node.kind !== "element") continue;
    node.index = (highest.get(node.name.qName) ?? 0) + 1;
    highest.set(node.name.qName, node.index);
  }
}

/** Takes an element out for good. If it had the highest number, the next new one gets that. */
export function discard(element: ElementNode): void {
  const { parent, name, index } = element;
  const { highest } = parent!.tags!;
  if (highest?.get(name.qName) === index) highest.set(name.qName, index - 1);
  takeOut(parent!, element);
  element.origin = "removed";
}

export function attach(
  parent: ElementNode,
  node: ContentNode,
  next: ContentNode | undefined,
): void {
  const previous = next === undefined ? parent.last : next.previous;
  node.previous = previous;
  node.next = next;
  if (previous === undefined) parent.first = node;
  else previous.next = node;
  if (next === undefined) parent.last = node;
  else next.previous = node;
  if (node instanceof ElementNode) node.parent = parent;
  else if (node.kind === "text") parent.tags!.hasText = true;
}

export function takeOut(parent: ElementNode, node: ContentNode): void {
  const { previous, next } = node;
  if (previous === undefined) parent.first = next;
  else previous.next = next;
  if (next === undefined) parent.last = previous;
  else next.previous = previous;
  node.previous = node.next = undefined;
}

export function childrenOf(parent: ElementNode): ContentNode[] {
  const children: ContentNode[] = [];
  for (let child = parent.first; child !== undefined; child = child.next) children.push(child);
  return children;
}

/** The root, and each element from there down to `element`. For the document, none. */
export function lineageOf(element: ElementNode): ElementNode[] {
  const lineage: ElementNode[] = [];
  for (let at = element; at.parent !== undefined; at = at.parent) lineage.push(at);
  return lineage.reverse();
}

/** The value of an attribute at an element, or at the nearest ancestor that has it. */
export function inherited(element: ElementNode, qName: string): string | undefined {
  for (let at: ElementNode | undefined = element; at !== undefined; at = at.parent) {
    const found = at.attributes.find(({ name }) => name.qName === qName);
    if (found !== undefined) return found.value;
  }
  return undefined;
}

/** The URI of each prefix in an element. The default namespace has the prefix "". */
export function namespacesIn(element: ElementNode): Map<string, string> {
  const uris = new Map([["", ""]]).set("xml", XML_URI);
  for (const { attributes } of lineageOf(element)) {
    for (const { name, value } of attributes) {
      if (name.isDeclaration) uris.set(declaredPrefix(name), value);
    }
  }
  return uris;
}

/** The name, as written, of the `xsi:nil` that makes an element nil. */
export function nilAttributeOf(element: ElementNode): string | undefined {
  const nil = element.attributes.find(({ name, value }) => {
    if (name.tail !== "nil" || !["true", "1"].includes(trimBlanks(value))) return false;
    // Without namespaces, the local name is all of the name.
    return (
      name.local === "xsi:nil" ||
      (name.prefix !== "" && namespacesIn(element).get(name.prefix) === XSI_URI)
    );
  });
  return nil?.name.qName;
}

function declaredPrefix({ prefix, local }: Name): string {
  return prefix === "" ? "" : local;
}
