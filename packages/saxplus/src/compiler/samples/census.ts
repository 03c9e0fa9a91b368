/**
 * Counts what sample documents hold, in memory that depends only on how many names they use. An
 * element is known by its own name and its parent's, so that `channel/title` and `item/title` are
 * told apart, while a folder in a folder is the same at every depth.
 */

import { settingsOf, type XmlStreamOptions } from "../../options.js";
import { XSI_URI } from "../../read/attributes.js";
import type { Place } from "../../read/places.js";
import { type Consumer, Reader } from "../../read/reader.js";
import { readAll } from "../../source/feed.js";
import type { XmlSource } from "../../source/xml-source.js";
import { detach, trimBlanks } from "../../syntax/strings.js";

const MOST_NAMES = 20_000;
const EXAMPLE_LENGTH = 50;

/** An attribute or an element, as it has been seen. */
export class Sighting {
  /** How often it was there, without the times that an element was nil. */
  count = 0;
  example: string | undefined = undefined;

  constructor(
    readonly uri: string,
    readonly local: string,
  ) {}

  see(text: string): void {
    if (this.example !== undefined) return;
    const trimmed = trimBlanks(text);
    if (trimmed === "") return;
    const isLong = trimmed.length > EXAMPLE_LENGTH;
    this.example = detach(isLong ? `${trimmed.slice(0, EXAMPLE_LENGTH - 1)}…` : trimmed);
  }
}

export class ElementKind extends Sighting {
  readonly attributes = new Map<string, Sighting>();
  readonly children = new Map<string, ChildUsage>();
  /** The first of its children in the order of the samples. */
  firstChild: ChildUsage | undefined = undefined;
  isNillable = false;
  /** Whether one element had both text and children. */
  isMixed = false;
  /** Whether a name without a prefix has matched it every time. */
  matchesBareName = true;

  /** `path` leads to the first one from its root. */
  constructor(
    uri: string,
    local: string,
    readonly path: readonly ElementKind[],
  ) {
    super(uri, local);
  }
}

/** How a kind of element stands in its parent. */
export class ChildUsage {
  /** How many of the parents had it. */
  parents = 0;
  isRepeated = false;
  next: ChildUsage | undefined = undefined;

  constructor(readonly kind: ElementKind) {}
}

interface OpenSample {
  readonly kind: ElementKind;
  readonly isNil: boolean;
  children: Set<ChildUsage> | undefined;
  latest: ChildUsage | undefined;
  hasText: boolean;
}

function keyOf({ uri, local }: Pick<Sighting, "uri" | "local">): string {
  return uri === "" ? local : `${local} ${uri}`;
}

export class Census implements Consumer {
  readonly wantsText = true;
  readonly roots = new Map<string, ElementKind>();
  /** The prefix that each namespace had first. */
  readonly spellings = new Map<string, string>();
  /** The namespace of the first root, if that had no prefix. */
  defaultUri: string | undefined = undefined;
  private readonly kinds = new Map<string, ElementKind>();
  private readonly stack: OpenSample[] = [];
  private names = 0;
  private reader!: Reader;

  async add(source: XmlSource, options: XmlStreamOptions): Promise<void> {
    this.reader = new Reader(settingsOf(options, true));
    this.reader.consumer = this;
    await readAll(source, this.reader);
  }

  open(place: Place): boolean {
    const { attributes } = this.reader;
    const { uri, name } = place;
    const parent = this.stack.at(-1);
    const kind = parent === undefined ? this.rootAt(place) : this.childAt(place, parent);
    if (name.prefix !== "") {
      this.noteSpelling(uri, name.prefix);
      if (parent !== undefined && parent.kind.uri !== uri) kind.matchesBareName = false;
    }
    const { isNil } = attributes;
    this.stack.push({ kind, isNil, children: undefined, latest: undefined, hasText: false });
    if (isNil) kind.isNillable = true;
    else this.countAttributes(kind, place);
    return true;
  }

  text(block: string): void {
    const element = this.stack.at(-1)!;
    if (element.hasText || trimBlanks(block) === "") return;
    element.hasText = true;
    element.kind.see(block);
  }

  close(): void {
    const { kind, isNil, children, hasText } = this.stack.pop()!;
    if (isNil) return;
    kind.count++;
    for (const child of children ?? []) child.parents++;
    if (hasText && children !== undefined) kind.isMixed = true;
  }

  private rootAt(place: Place): ElementKind {
    const { uri, name } = place;
    this.defaultUri ??= name.prefix === "" ? detach(uri) : "";
    const key = keyOf({ uri, local: name.local });
    if (!this.roots.has(key)) this.roots.set(detach(key), this.newKind(place));
    return this.roots.get(key)!;
  }

  private childAt(place: Place, parent: OpenSample): ElementKind {
    const key = keyOf({ uri: place.uri, local: place.name.local });
    let child = parent.kind.children.get(key);
    if (child === undefined) {
      const pair = `${keyOf(parent.kind)}\n${key}`;
      if (!this.kinds.has(pair)) this.kinds.set(detach(pair), this.newKind(place));
      this.countName(place);
      child = new ChildUsage(this.kinds.get(pair)!);
      parent.kind.children.set(detach(key), child);
      child.next = parent.latest === undefined ? parent.kind.firstChild : parent.latest.next;
      if (parent.latest === undefined) parent.kind.firstChild = child;
      else parent.latest.next = child;
    }
    parent.children ??= new Set();
    if (parent.children.has(child)) child.isRepeated = true;
    parent.children.add(child);
    parent.latest = child;
    return child.kind;
  }

  private newKind({ uri, name }: Place): ElementKind {
    return new ElementKind(
      detach(uri),
      detach(name.local),
      this.stack.map(({ kind }) => kind),
    );
  }

  private countAttributes(kind: ElementKind, place: Place): void {
    const { attributes } = this.reader;
    for (let index = 0; index < attributes.count; index++) {
      const name = place.attributeNames[index]!;
      const uri = attributes.uriOf(name);
      if (uri === XSI_URI && name.local === "nil") continue;
      const key = keyOf({ uri, local: name.local });
      let attribute = kind.attributes.get(key);
      if (attribute === undefined) {
        this.countName(place);
        attribute = new Sighting(detach(uri), detach(name.local));
        kind.attributes.set(detach(key), attribute);
        if (uri !== "") this.noteSpelling(uri, name.prefix);
      }
      attribute.count++;
      attribute.see(attributes.values[index]!);
    }
  }

  private noteSpelling(uri: string, prefix: string): void {
    if (!this.spellings.has(uri)) this.spellings.set(detach(uri), detach(prefix));
  }

  private countName(place: Place): void {
    if (++this.names <= MOST_NAMES) return;
    const message = `Expected at most ${MOST_NAMES} kinds of element and attribute, but found more; where names are data, read them with the path "*" and name()`;
    throw this.reader.fault(place, "LIMIT_EXCEEDED", message);
  }
}
