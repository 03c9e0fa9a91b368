import type { Place } from "../read/places.js";
import type { Reader } from "../read/reader.js";
import { snugConstructor } from "../shapes/snug-constructor.js";
import { keepNamespaces } from "../shapes/tree-namespaces.js";
import { keepSpelling, setAttribute, type TagSpelling, VERBATIM } from "../shapes/tree.js";
import type { XmlElement } from "../shapes/tree.js";
import { isBlankText } from "../plan/blank-text.js";
import { detach } from "../syntax/strings.js";
import type { Listener } from "./listeners.js";
import { OpenElement } from "./open-element.js";

type TreeChild = XmlElement | string;

// Half the time for a large tree is the collector's, so what a tree is made of matters.

/**
 * A list of that length, to be filled. V8 learns that what a literal makes lives long, and then
 * spares the collector copying it.
 */
function listOf(length: number, first: TreeChild): TreeChild[] {
  if (length === 0) return [];
  if (length === 1) return [first];
  if (length === 2) return [first, first];
  if (length === 3) return [first, first, first];
  return length === 4 ? [first, first, first, first] : new Array<TreeChild>(length);
}

const NoAttributes = snugConstructor<XmlElement["attributes"]>();
const SomeAttributes = snugConstructor<XmlElement["attributes"]>();

function hasNamespaceSyntax(name: string, attributes: XmlElement["attributes"]): boolean {
  return (
    "xmlns" in attributes || [name, ...Object.keys(attributes)].some((each) => each.includes(":"))
  );
}

/** Builds trees. One that lies inside another is a part of it, so each element is built once. */
export class TreeBuilder implements Listener {
  result: XmlElement | undefined = undefined;
  readonly error = undefined;
  /**
   * The first `count` are the open elements, each followed by its children so far. Whether blanks
   * are kept is known only at an element's end, and then its list can have its exact length.
   */
  private readonly nodes: TreeChild[] = [];
  private count = 0;
  /** For each open element: where its children start, how many are blank, and if any is text. */
  private readonly starts: number[] = [];
  private readonly blanks: number[] = [];
  private readonly areMixed: boolean[] = [];
  private depth = 0;
  /** Whether the tree is all of the input, so that copying its text would free nothing. */
  private isWhole = false;
  private spelling: TagSpelling | undefined = undefined;

  constructor(
    private readonly reader: Reader,
    private readonly isRaw: boolean,
  ) {}

  get isBuilding(): boolean {
    return this.depth > 0;
  }

  open({ name, uri, attributeNames, depth }: Place): void {
    if (this.depth === 0) this.isWhole = depth === 1 && !this.reader.settings.hasManyDocuments;
    const { count, values } = this.reader.attributes;
    const attributes = count === 0 ? new NoAttributes() : new SomeAttributes();
    for (let index = 0; index < count; index++) {
      setAttribute(attributes, attributeNames[index]!.qName, this.kept(values[index]!));
    }
    const namespaces = this.reader.scope.bindings;
    if (namespaces !== undefined) {
      const { prefix } = name;
      if (this.spelling?.namespaces !== namespaces || this.spelling.prefix !== prefix) {
        this.spelling = { prefix, namespaces };
      }
      keepSpelling(attributes, this.spelling);
    } else if (!this.reader.settings.namespaces && hasNamespaceSyntax(name.qName, attributes)) {
      keepSpelling(attributes, VERBATIM);
    }
    this.nodes[this.count++] = { name: name.local, uri, attributes, children: this.nodes };
    this.starts[this.depth] = this.count;
    this.blanks[this.depth] = 0;
    this.areMixed[this.depth++] = false;
  }

  text(block: string): void {
    if (isBlankText(block)) this.blanks[this.depth - 1]!++;
    else this.areMixed[this.depth - 1] = true;
    this.nodes[this.count++] = this.kept(block);
  }

  close(place: Place): void {
    const { nodes } = this;
    const depth = --this.depth;
    const start = this.starts[depth]!;
    const keepsBlanks = this.isRaw || place.keepsBlanks || this.areMixed[depth]!;
    const length = this.count - start - (keepsBlanks ? 0 : this.blanks[depth]!);
    const children = listOf(length, nodes[start]!);
    for (let from = start, to = 0; to < length; from++) {
      const child = nodes[from]!;
      if (keepsBlanks || typeof child !== "string") children[to++] = child;
    }
    this.result = nodes[start - 1] as XmlElement;
    this.result.children = children;
    if (this.reader.scope.bindings !== undefined && this.mayUseNamespaces(this.result, place)) {
      keepNamespaces(this.result, new OpenElement(this.reader, place));
    }
    this.count = start;
    if (depth === 0) nodes.length = this.count = 0;
  }

  /** A quick test that most elements fail. */
  private mayUseNamespaces({ attributes, children }: XmlElement, place: Place): boolean {
    for (let index = 0; index < place.attributeCount; index++) {
      const { qName, prefix } = place.attributeNames[index]!;
      if (prefix !== "" || attributes[qName]!.includes(":")) return true;
    }
    for (const child of children) if (typeof child === "string" && child.includes(":")) return true;
    return place.name.prefix !== "" && new OpenElement(this.reader, place).hasIdleDefault;
  }

  private kept(text: string): string {
    return this.isWhole ? text : detach(text);
  }
}
