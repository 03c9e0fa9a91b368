import { escapeAttribute, escapeText } from "./escape.js";
import { Output } from "./output.js";
import type { OutputName, Scope } from "./output-name.js";
import type { ContentWriter, Writing } from "./writing.js";

function slotOf({ slot, uri, local }: OutputName): string {
  return slot ?? `{${uri}}${local}`;
}

/** An element in memory, to which several fields add in turn. */
class SharedElement {
  readonly attributes = new Map<string, [OutputName, string]>();
  readonly children: (SharedElement | string)[] = [];
  readonly childrenBySlot = new Map<string, SharedElement[]>();
  readonly bindings = new Map<string, string>();
  readonly declarations: [OutputName, string][] = [];
  keepsBlanks = false;
  /** The turn that gave it its text. */
  textTurn: number | undefined = undefined;

  constructor(
    public name: OutputName | undefined,
    public namespaces: Scope | undefined,
    public needs: Scope | undefined = undefined,
  ) {}

  writeContent(out: Output): void {
    for (const [prefix, uri] of this.bindings) if (!out.scope.has(prefix)) out.bind(prefix, uri);
    for (const [prefix, uri] of this.needs ?? []) out.bind(prefix, uri);
    for (const [name, uri] of this.declarations) out.copyDeclaration(name, uri);
    for (const [name, text] of this.attributes.values()) out.attribute(name, text);
    if (this.keepsBlanks || this.textTurn !== undefined) out.keepBlanks();
    for (const child of this.children) {
      if (typeof child === "string") {
        out.text(child);
        continue;
      }
      out.open(child.name!, child.namespaces, child.needs);
      child.writeContent(out);
      out.close();
    }
  }
}

/** An open element, and how many children of each slot the present turn has put into it. */
interface Visit {
  readonly element: SharedElement;
  readonly counts: Map<string, number>;
}

/**
 * Lays what several writers write over each other: the nth element of one slot is the same element
 * in every turn. Of two values for one attribute or text it keeps the first, so the result must be
 * checked by reading it back.
 */
class MergingOutput extends Output {
  readonly top = new SharedElement(undefined, undefined);
  private visits: Visit[] = [];
  private turn = 0;

  constructor(real: Output) {
    super(real.settings);
    this.keys.push(...real.keys);
    this.scope = real.knownIn(real.scope);
    this.survey = real.survey;
    this.depth = real.depth;
    this.heldLists = real.heldLists;
    this.isRehearsal = true;
  }

  private get current(): SharedElement {
    return this.visits.at(-1)!.element;
  }

  startTurn(): void {
    this.turn++;
    this.visits = [{ element: this.top, counts: new Map() }];
  }

  override get isAfterText(): boolean {
    return false;
  }

  override get qName(): string {
    return this.current.name?.local ?? "";
  }

  override open(name: OutputName, namespaces?: Scope, needs?: Scope): void {
    this.openDeferred();
    this.checkDepth(this.depth++);
    const { element: parent, counts } = this.visits.at(-1)!;
    const slot = slotOf(name);
    const index = counts.get(slot) ?? 0;
    counts.set(slot, index + 1);
    const siblings = parent.childrenBySlot.get(slot) ?? [];
    parent.childrenBySlot.set(slot, siblings);
    if (index === siblings.length) {
      siblings.push(new SharedElement(name, namespaces));
      parent.children.push(siblings[index]!);
    }
    const element = siblings[index]!;
    if (element.name!.local === "*" || namespaces !== undefined) element.name = name;
    element.namespaces ??= namespaces;
    if (needs !== undefined) element.needs = new Map([...(element.needs ?? []), ...needs]);
    this.visits.push({ element, counts: new Map() });
  }

  override attribute(name: OutputName, text: string): void {
    if (escapeAttribute(text) === undefined) this.forbid(text);
    this.openDeferred();
    const { attributes } = this.current;
    if (!attributes.has(slotOf(name))) attributes.set(slotOf(name), [name, text]);
  }

  override copyDeclaration(name: OutputName, uri: string): void {
    this.current.declarations.push([name, uri]);
  }

  override bind(prefix: string, uri: string): void {
    this.current.bindings.set(prefix, uri);
  }

  override keepBlanks(): void {
    this.current.keepsBlanks = true;
  }

  override text(text: string): void {
    if (escapeText(text) === undefined) this.forbid(text);
    this.openDeferred();
    const { current, turn } = this;
    if (text !== "" && (current.textTurn ??= turn) === turn) current.children.push(text);
  }

  override copy(): boolean {
    return false;
  }

  override close(): void {
    this.visits.pop();
    this.depth--;
  }

  protected override addDeclaration(markup: string): void {
    const message = `Expected prefixes to hold what an element of several fields needs, but found no${markup}`;
    this.fail("UNDECLARED_PREFIX", message);
  }
}

/** Lets writers share the open element and its descendants, which are held in memory meanwhile. */
export function merged(writers: ContentWriter[]): ContentWriter {
  return function* (value, out): Writing {
    const merging = new MergingOutput(out);
    for (const write of writers) {
      merging.startTurn();
      const rest = write(value, merging);
      if (rest !== undefined) yield* rest;
    }
    const { top } = merging;
    if (top.attributes.size + top.declarations.length === 0 && top.children.length === 0) return;
    out.openDeferred();
    top.writeContent(out);
  };
}
