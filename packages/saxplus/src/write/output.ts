import { describeInput } from "@x/value";
import type { SAXException } from "../sax-exception.js";
import { trimBlanks } from "../syntax/strings.js";
import { describeForbidden, escapeAttribute, escapeText } from "./escape.js";
import { Namespaces, type NamespaceSettings } from "./namespaces.js";
import { type OutputName, type Scope, type SpeltTag, XML_URI, XSI_URI } from "./output-name.js";
import type { Survey } from "./survey.js";
import type { ContentWriter, Writing } from "./writing.js";

/** The default limits of reading. The first also ends a value that contains itself. */
export const MAX_DEPTH = 1000;
const MAX_ATTRIBUTES = 1000;
/** For reading what has just been written. */
export const UNLIMITED = { attributes: Infinity, textLength: Infinity };

export interface OutputSettings extends NamespaceSettings {
  /** Whether trees are written with their names as they are, as for `namespaces: false`. */
  readonly isVerbatim?: boolean;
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
  /** The tags of the open elements, the root's first. Later entries are stale. */
  readonly tags: SpeltTag[] = [];
  /** The names that trees have had, by their local parts. */
  treeNames: Map<string, OutputName> | undefined = undefined;
  /** Takes the faults of the value's parts, where the first one is not to end the writing. */
  survey: Survey | undefined = undefined;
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
  private readonly attributeNames: OutputName[] = [];
  private attributeCount = 0;
  /** The values of the tag's first attributes, where a path has fixed them. */
  private readonly fixedValues: string[] = [];
  private fixedCount = 0;
  private readonly lineBreaks: string[] = [];

  constructor(readonly settings: OutputSettings) {
    super(settings);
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
    return this.tags[this.depth - 1]?.outerScope ?? this.scope;
  }

  get qName(): string {
    return this.tags[this.depth - 1]!.qName;
  }

  /** Throws a fault after which the writing could go on, unless a survey takes it. */
  report(fault: SAXException): undefined {
    if (this.survey === undefined) throw fault;
    this.survey.note(fault);
  }

  /** Writes a part of the value. A survey goes on with the next part if this one has a fault. */
  part(write: ContentWriter, value: unknown): Writing | undefined {
    return this.survey === undefined ? write(value, this) : this.surveyed(write, value);
  }

  openDeferred(): void {
    for (const open of this.deferred.splice(0)) open(this);
  }

  /**
   * Starts an element. Those of `namespaces` that are not in scope are declared on it, and so is
   * its own namespace if it has no prefix yet. `needs` are the prefixes that its values rely on.
   */
  open(name: OutputName, namespaces?: Scope, needs?: Scope): void {
    if (this.deferred.length > 0) this.openDeferred();
    const { depth } = this;
    this.checkDepth(depth);
    const tag =
      depth === 0
        ? this.spellRoot(name, this.settings.prefixes, namespaces, needs)
        : ((needs === undefined ? name.tagIn(this.scope, namespaces) : undefined) ??
          this.spellElement(name, namespaces, needs));
    this.startChild(depth);
    if (!this.isRehearsal) this.survey?.noteElement(this.markup.length, this);
    this.markup += tag.start;
    this.tags[depth] = tag;
    this.scope = tag.scope;
    this.depth = depth + 1;
    this.isDefaultSettled = tag.settlesDefault;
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
    if (this.undeclared !== undefined) this.declareMentioned(text, this.undeclared);
    if (name.attributeScope !== this.scope) this.spellAttribute(name);
    this.markup += name.attributeStart + (escapeAttribute(text) ?? this.forbid(text)) + '"';
    if (!this.isRehearsal) this.survey?.noteAttribute(name.attributeStart.slice(1, -2), this);
    if (name.uri !== "") this.followSpaceAndNil(name, text);
  }

  /** Adds an `xmlns` that was read as an attribute, in its place among the others. */
  copyDeclaration(name: OutputName, uri: string): void {
    const prefix = name.local.slice("xmlns:".length);
    if (this.scope.get(prefix) !== this.outerScope.get(prefix)) return this.bind(prefix, uri);
    this.attribute(name, uri);
    this.scope = new Map(this.scope).set(prefix, uri);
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
    if (this.undeclared !== undefined && this.isInTag) this.declareMentioned(text, this.undeclared);
    this.markup += this.isInTag ? ">" + escaped : escaped;
    this.isInTag = this.isAfterElement = false;
    this.keepBlanks();
  }

  /** Adds content that is known to be well-formed here, unless this output needs it in parts. */
  copy(markup: string): boolean {
    if (markup === "") return true;
    if (this.undeclared !== undefined) {
      if (!this.isInTag) return false;
      this.declareMentioned(markup, this.undeclared);
    }
    this.markup += this.isInTag ? ">" + markup : markup;
    this.isInTag = false;
    this.keepBlanks();
    return true;
  }

  close(): void {
    const depth = this.depth - 1;
    const { end, outerScope } = this.tags[depth]!;
    if (this.isInTag) this.markup += "/>";
    else this.markup += this.depth < this.verbatimDepth ? this.lineBreak(depth) + end : end;
    if (this.verbatimDepth === this.depth) this.verbatimDepth = Infinity;
    this.scope = outerScope;
    this.depth = depth;
    this.isInTag = false;
    this.isAfterElement = true;
  }

  /** An element that holds only text. */
  leaf(name: OutputName, text: string): void {
    const { depth } = this;
    const tag = name.tagIn(this.scope, undefined);
    const isUsual = this.deferred.length === 0 && depth < MAX_DEPTH && text !== "";
    if (tag === undefined || !isUsual || this.isRehearsal || this.survey || this.undeclared) {
      this.open(name);
      this.text(text);
      return this.close();
    }
    // Most elements are like this one, and need none of the state of an open element.
    const escaped = escapeText(text) ?? this.forbid(text);
    this.startChild(depth);
    this.markup += tag.wholeStart + escaped + tag.end;
    this.isInTag = false;
    this.isAfterElement = true;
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

  private surveyed(write: ContentWriter, value: unknown): undefined {
    this.survey!.tolerate(() => write(value, this), this);
  }

  private startChild(depth: number): void {
    if (this.isInTag) this.markup += ">";
    if (depth < this.verbatimDepth && depth > 0) this.markup += this.lineBreak(depth);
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
  private followSpaceAndNil({ uri, local }: OutputName, text: string): void {
    if (uri === XML_URI && local === "space" && text === "preserve") this.keepBlanks();
    if (!this.refusesNil || uri !== XSI_URI || local !== "nil") return;
    if (["true", "1"].includes(trimBlanks(text))) {
      this.fail("INVALID_FIELD", "Expected no xsi:nil, with which the element reads as no value");
    }
  }
}
