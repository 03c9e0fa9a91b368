import { describeInput } from "@x/value";
import { trimBlanks } from "../syntax/strings.js";
import { describeForbidden, escapeAttribute, escapeText } from "./escape.js";
import { Namespaces } from "./namespaces.js";
import { type OutputName, type Scope, XML_URI, XSI_URI } from "./output-name.js";

/** The default limits of reading. The first also ends a value that contains itself. */
export const MAX_DEPTH = 1000;
const MAX_ATTRIBUTES = 1000;

export interface OutputSettings {
  /** Declared on the root. */
  readonly prefixes: Scope;
  /** One level of indentation, or `""` for a document on one line. */
  readonly indent: string;
}

/**
 * Collects the markup of one document. Whatever it is given, the markup is well-formed, or a
 * `SAXException` with the path of the value is thrown.
 */
export class Output extends Namespaces {
  /** What has been written and not yet taken. */
  markup = "";
  /** How many elements are open. */
  depth = 0;
  /** The names of the open elements, the root's first. Later entries are stale. */
  readonly names: OutputName[] = [];
  /** Opens the elements that are written only if something goes into them, outermost first. */
  readonly deferred: ((out: Output) => void)[] = [];
  /** Whether what is written here is checked by reading it back, so that its parts need not be. */
  isRehearsal = false;
  /** The items of the lists that rehearsals have read, which may not give them a second time. */
  heldLists: Map<unknown, unknown[]>[] = [];
  /** Says that `xsi:nil` on the element just opened would hide a value that is there. */
  refusesNil = false;
  /** Whether the latest start tag still lacks its ">". */
  private isInTag = false;
  private isAfterElement = false;
  /** Line breaks are added only in elements of a smaller depth. */
  private verbatimDepth: number;
  private readonly endTags: string[] = [];
  private readonly outerScopes: Scope[] = [];
  private readonly attributeNames: OutputName[] = [];
  private attributeCount = 0;
  /** The values of the tag's first attributes, where a path has fixed them. */
  private readonly fixedValues: string[] = [];
  private fixedCount = 0;
  private readonly lineBreaks: string[] = [];

  constructor(readonly settings: OutputSettings) {
    super();
    this.verbatimDepth = settings.indent === "" ? -1 : Infinity;
  }

  take(): string {
    const { markup } = this;
    this.markup = "";
    return markup;
  }

  /** Whether more text would join the text before it. */
  get isAfterText(): boolean {
    return !this.isInTag && !this.isAfterElement && this.deferred.length === 0;
  }

  /** The namespaces in scope outside the open element. */
  get outerScope(): Scope {
    return this.outerScopes[this.depth - 1] ?? this.scope;
  }

  get qName(): string {
    return this.endTags[this.depth - 1]!.slice(2, -1);
  }

  openDeferred(): void {
    for (const open of this.deferred.splice(0)) open(this);
  }

  /**
   * Starts an element. Those of `namespaces` that are not in scope are declared on it, and so is
   * its own namespace if it has no prefix yet.
   */
  open(name: OutputName, namespaces?: Scope): void {
    if (this.deferred.length > 0) this.openDeferred();
    const { depth } = this;
    this.checkDepth(depth);
    this.outerScopes[depth] = this.scope;
    this.isDefaultSettled = false;
    let { startTag } = name;
    if (depth === 0) {
      startTag = this.spellRoot(name, this.settings.prefixes, namespaces);
    } else if (name.elementScope !== this.scope || namespaces !== undefined) {
      startTag = this.spellElement(name, namespaces);
    }
    if (this.isInTag) this.markup += ">";
    if (depth < this.verbatimDepth && depth > 0) this.markup += this.lineBreak(depth);
    this.markup += startTag;
    this.names[depth] = name;
    this.endTags[depth] = name.endTag;
    this.depth = depth + 1;
    this.isInTag = true;
    this.isAfterElement = this.refusesNil = false;
    this.attributeCount = this.fixedCount = 0;
  }

  /** Adds an attribute to the element that has just been opened. */
  attribute(name: OutputName, text: string): void {
    if (this.deferred.length > 0) this.openDeferred();
    if (!this.isInTag) throw new Error("An attribute must come before its element's content");
    if (this.attributeCount > 0 && this.hasAttribute(name, text)) return;
    this.attributeNames[this.attributeCount++] = name;
    if (name.attributeScope !== this.scope) this.spellAttribute(name);
    this.markup += name.attributeStart + (escapeAttribute(text) ?? this.forbid(text)) + '"';
    if (name.uri !== "") this.heed(name, text);
  }

  /** Adds an attribute before all others. A field may give it again, with the same value. */
  fixAttribute(name: OutputName, text: string): void {
    const isNext = this.fixedCount === this.attributeCount;
    this.attribute(name, text);
    if (isNext && this.attributeCount > this.fixedCount) this.fixedValues[this.fixedCount++] = text;
  }

  /** Says that blanks in the open element would be content. Call it before the first child. */
  keepBlanks(): void {
    if (this.depth < this.verbatimDepth) this.verbatimDepth = this.depth;
  }

  text(text: string): void {
    if (this.deferred.length > 0) this.openDeferred();
    if (text === "") return;
    const escaped = escapeText(text) ?? this.forbid(text);
    this.markup += this.isInTag ? ">" + escaped : escaped;
    this.isInTag = this.isAfterElement = false;
    this.keepBlanks();
  }

  /** Adds content that is known to be well-formed here, unless this output needs it in parts. */
  copy(markup: string): boolean {
    if (markup === "") return true;
    this.markup += this.isInTag ? ">" + markup : markup;
    this.isInTag = false;
    this.keepBlanks();
    return true;
  }

  close(): void {
    const depth = this.depth - 1;
    if (this.isInTag) this.markup += "/>";
    else if (this.depth < this.verbatimDepth) {
      this.markup += this.lineBreak(depth) + this.endTags[depth]!;
    } else this.markup += this.endTags[depth]!;
    if (this.verbatimDepth === this.depth) this.verbatimDepth = Infinity;
    this.scope = this.outerScopes[depth]!;
    this.depth = depth;
    this.isInTag = false;
    this.isAfterElement = true;
  }

  /** An element that holds only text. */
  leaf(name: OutputName, text: string): void {
    this.open(name);
    this.text(text);
    this.close();
  }

  checkDepth(depth: number): void {
    if (depth < MAX_DEPTH) return;
    const message = `Expected at most ${MAX_DEPTH} elements inside each other, but found more; does the value contain itself?`;
    this.fail("LIMIT_EXCEEDED", message);
  }

  protected addDeclaration(markup: string): void {
    if (!this.isInTag) throw new Error("A declaration must come before its element's content");
    this.markup += markup;
  }

  protected forbid(text: string): never {
    this.fail("INVALID_CHARACTER", describeForbidden(text));
  }

  private lineBreak(depth: number): string {
    return (this.lineBreaks[depth] ??= "\n" + this.settings.indent.repeat(depth));
  }

  private hasAttribute({ uri, local }: OutputName, text: string): boolean {
    for (let index = 0; index < this.attributeCount; index++) {
      const other = this.attributeNames[index]!;
      if (other.local !== local || other.uri !== uri) continue;
      const fixed = index < this.fixedCount ? this.fixedValues[index] : undefined;
      if (fixed === text) return true;
      const message =
        fixed === undefined
          ? `Expected each attribute once, but found ${describeInput(local)} twice`
          : `Expected ${describeInput(fixed)}, which the path gives @${local}, but found ${describeInput(text)}`;
      this.fail("INVALID_FIELD", message);
    }
    if (this.attributeCount >= MAX_ATTRIBUTES) {
      this.fail("LIMIT_EXCEEDED", `Expected at most ${MAX_ATTRIBUTES} attributes, but found more`);
    }
    return false;
  }

  /** Follows the two attributes that change how their element is read. */
  private heed({ uri, local }: OutputName, text: string): void {
    if (uri === XML_URI && local === "space" && text === "preserve") this.keepBlanks();
    if (!this.refusesNil || uri !== XSI_URI || local !== "nil") return;
    if (["true", "1"].includes(trimBlanks(text))) {
      this.fail("INVALID_FIELD", "Expected no xsi:nil, with which the element reads as no value");
    }
  }
}
