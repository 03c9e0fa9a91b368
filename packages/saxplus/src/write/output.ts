import { describeInput } from "@x/value";
import { describeForbidden, escapeAttribute, escapeText } from "./escape.js";
import {
  boundPrefix,
  canBind,
  freePrefix,
  isBareName,
  OUTERMOST_SCOPE,
  OutputName,
  type Scope,
  XML_URI,
} from "./output-name.js";
import { ValuePath } from "./value-path.js";

/** The default limits of reading. The first also ends a value that contains itself. */
const MAX_DEPTH = 1000;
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
export class Output extends ValuePath {
  /** What has been written and not yet taken. */
  markup = "";
  scope: Scope = OUTERMOST_SCOPE;
  /** How many elements are open. */
  depth = 0;
  /** Whether the latest start tag still lacks its ">". */
  private isInTag = false;
  private isAfterElement = false;
  /** Line breaks are added only in elements of a smaller depth. */
  private verbatimDepth: number;
  private readonly endTags: string[] = [];
  private readonly outerScopes: Scope[] = [];
  private readonly attributeNames: OutputName[] = [];
  private attributeCount = 0;
  private readonly lineBreaks: string[] = [];

  constructor(private readonly settings: OutputSettings) {
    super();
    this.verbatimDepth = settings.indent === "" ? -1 : Infinity;
  }

  take(): string {
    const { markup } = this;
    this.markup = "";
    return markup;
  }

  /**
   * Starts an element. Those of `namespaces` that are not in scope are declared on it, and so is
   * its own namespace if it has no prefix yet.
   */
  open(name: OutputName, namespaces?: Scope): void {
    const { depth } = this;
    if (depth >= MAX_DEPTH) {
      const message = `Expected at most ${MAX_DEPTH} elements inside each other, but found more; does the value contain itself?`;
      this.fail("LIMIT_EXCEEDED", message);
    }
    this.outerScopes[depth] = this.scope;
    const isSpelt = name.elementScope === this.scope && namespaces === undefined && depth > 0;
    const startTag = isSpelt ? name.startTag : this.spellElement(name, namespaces);
    if (this.isInTag) this.markup += ">";
    if (depth < this.verbatimDepth && depth > 0) this.markup += this.lineBreak(depth);
    this.markup += startTag;
    this.endTags[depth] = name.endTag;
    this.depth = depth + 1;
    this.isInTag = true;
    this.isAfterElement = false;
    this.attributeCount = 0;
  }

  /** Adds an attribute to the element that has just been opened. */
  attribute(name: OutputName, text: string): void {
    if (!this.isInTag) throw new Error("An attribute must come before its element's content");
    this.noteAttribute(name);
    if (name.attributeScope !== this.scope) this.spellAttribute(name);
    this.markup += name.attributeStart + (escapeAttribute(text) ?? this.forbid(text)) + '"';
    if (text === "preserve" && name.local === "space" && name.uri === XML_URI) this.keepBlanks();
  }

  /** A qualified name as a value of the element that has just been opened, as for `xsi:type`. */
  qualify(uri: string, local: string, prefix?: string): string {
    const name = new OutputName(uri, local, prefix);
    this.checkName(name);
    let bound = boundPrefix(this.scope, name, false);
    if (bound === undefined) {
      if (uri === "") {
        const message = `Expected no default namespace where the name ${describeInput(local)} is a value, but found ${describeInput(this.scope.get(""))}`;
        this.fail("INVALID_FIELD", message);
      }
      bound = freePrefix(this.scope, name);
      this.declare(bound, uri);
    }
    return bound === "" ? local : `${bound}:${local}`;
  }

  /** Says that blanks in the open element would be content. Call it before the first child. */
  keepBlanks(): void {
    this.verbatimDepth = Math.min(this.verbatimDepth, this.depth);
  }

  text(text: string): void {
    if (text === "") return;
    const escaped = escapeText(text) ?? this.forbid(text);
    this.markup += this.isInTag ? ">" + escaped : escaped;
    this.isInTag = false;
    if (this.depth < this.verbatimDepth) this.verbatimDepth = this.depth;
  }

  /** Adds content that the caller has found to be well-formed in the present scope. */
  verbatim(markup: string): void {
    if (markup === "") return;
    this.markup += this.isInTag ? ">" + markup : markup;
    this.isInTag = false;
    this.keepBlanks();
  }

  close(): void {
    const depth = this.depth - 1;
    if (this.isInTag) this.markup += "/>";
    else if (this.isAfterElement && this.depth < this.verbatimDepth) {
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

  private lineBreak(depth: number): string {
    return (this.lineBreaks[depth] ??= "\n" + this.settings.indent.repeat(depth));
  }

  private noteAttribute(name: OutputName): void {
    const { attributeNames, attributeCount } = this;
    if (attributeCount >= MAX_ATTRIBUTES) {
      this.fail("LIMIT_EXCEEDED", `Expected at most ${MAX_ATTRIBUTES} attributes, but found more`);
    }
    for (let index = 0; index < attributeCount; index++) {
      const other = attributeNames[index]!;
      if (other.local === name.local && other.uri === name.uri) {
        const message = `Expected each attribute once, but found ${describeInput(name.local)} twice`;
        this.fail("INVALID_FIELD", message);
      }
    }
    attributeNames[this.attributeCount++] = name;
  }

  /** Gives the start of the tag with its declarations, and brings those into scope. */
  private spellElement(name: OutputName, namespaces: Scope = new Map()): string {
    this.checkName(name);
    const outer = this.scope;
    const wanted = new Map([...(this.depth === 0 ? this.settings.prefixes : []), ...namespaces]);
    let prefix = boundPrefix(
      wanted.size === 0 ? outer : new Map([...outer, ...wanted]),
      name,
      false,
    );
    if (prefix === undefined) {
      const isPrefixed = name.uri !== "" && (name.prefix || wanted.has(""));
      prefix = isPrefixed ? freePrefix(new Map([...outer, ...wanted]), name) : "";
      wanted.set(prefix, name.uri);
    }
    const news = [...wanted].filter(([key, uri]) => outer.get(key) !== uri);
    if (news.length > 0) this.scope = new Map([...outer, ...news]);
    const qName = prefix === "" ? name.local : `${prefix}:${name.local}`;
    name.elementScope = this.scope;
    name.startTag = `<${qName}`;
    name.endTag = `</${qName}>`;
    return name.startTag + news.map((binding) => this.declaration(...binding)).join("");
  }

  private spellAttribute(name: OutputName): void {
    this.checkName(name);
    if (name.uri === "" && name.local === "xmlns") {
      this.fail("INVALID_FIELD", 'Expected an attribute, but found the declaration "xmlns"');
    }
    let prefix = boundPrefix(this.scope, name, true);
    if (prefix === undefined) this.declare((prefix = freePrefix(this.scope, name)), name.uri);
    name.attributeScope = this.scope;
    name.attributeStart = prefix === "" ? ` ${name.local}="` : ` ${prefix}:${name.local}="`;
  }

  private declare(prefix: string, uri: string): void {
    if (!this.isInTag) throw new Error("A declaration must come before its element's content");
    this.markup += this.declaration(prefix, uri);
    this.scope = new Map(this.scope).set(prefix, uri);
  }

  private declaration(prefix: string, uri: string): string {
    if (!canBind(prefix, uri)) {
      const what = prefix === "" ? "The default namespace" : `The prefix ${describeInput(prefix)}`;
      this.fail("INVALID_FIELD", `${what} cannot be bound to ${describeInput(uri)}`);
    }
    return ` xmlns${prefix && ":"}${prefix}="${escapeAttribute(uri) ?? this.forbid(uri)}"`;
  }

  private checkName({ uri, local }: OutputName): void {
    if (!isBareName(local)) {
      const message = `Expected an XML name without a prefix, but found ${describeInput(local)}`;
      this.fail("INVALID_FIELD", message);
    }
    if (typeof uri !== "string") {
      this.fail("INVALID_FIELD", `Expected a namespace's URI, but found ${describeInput(uri)}`);
    }
  }

  private forbid(text: string): never {
    this.fail("INVALID_CHARACTER", describeForbidden(text));
  }
}
