import { NAME, NAME_WITHOUT_COLON, XML_URI, XMLNS_URI, XSI_URI } from "../syntax/names.js";
import { escapeText } from "./escape.js";

export { XML_URI, XMLNS_URI, XSI_URI };

/** Namespace URIs by prefix; `""` is the default namespace. A declaration makes a new one. */
export type Scope = ReadonlyMap<string, string>;

/** Declarations that are written even where they are already in force. */
export class ExactDeclarations extends Map<string, string> {}

export const OUTERMOST_SCOPE: Scope = new Map([
  ["", ""],
  ["xml", XML_URI],
]);

/** An element's tags, as they are spelt in one place. */
export class SpeltTag {
  /** Such as `<p:a xmlns:p="urn:p"`, the same with its `>`, and `</p:a>`. */
  readonly start: string;
  readonly wholeStart: string;
  readonly end: string;
  /** Whether the default namespace must stay as this tag leaves it. */
  settlesDefault = false;

  constructor(
    readonly name: OutputName,
    readonly qName: string,
    declarations: string,
    readonly outerScope: Scope,
    public scope: Scope,
  ) {
    // Unlike `+`, joining gives a flat string, which is quicker to copy at each use.
    this.start = ["<", qName, declarations].join("");
    this.wholeStart = [this.start, ">"].join("");
    this.end = ["</", qName, ">"].join("");
  }
}

/**
 * The name of an element or attribute to be written. Make it once and reuse it: it remembers how
 * it was last spelt, which holds for as long as the same namespaces are in scope.
 */
export class OutputName {
  attributeScope: Scope | undefined = undefined;
  /** Such as ` p:a="`. */
  attributeStart = "";
  private tag: SpeltTag | undefined = undefined;
  private tagScope: Scope | undefined = undefined;
  private tagNamespaces: Scope | undefined = undefined;

  /**
   * `prefix` is a wish, and `""` makes an element's namespace the default one. Without it, any
   * prefix that is bound to `uri` will do. Fields that share an element give it the same `slot`.
   */
  constructor(
    readonly uri: string,
    readonly local: string,
    readonly prefix: string | undefined = undefined,
    readonly slot: string | undefined = undefined,
  ) {}

  /** Whether the option `prefixes` overrules the wish. */
  get yieldsPrefix(): boolean {
    return false;
  }

  /** The tag that was last spelt, if that was in this scope and with these `namespaces`. */
  tagIn(scope: Scope, namespaces: Scope | undefined): SpeltTag | undefined {
    return this.tagScope === scope && this.tagNamespaces === namespaces ? this.tag : undefined;
  }

  remember(tag: SpeltTag, scope: Scope, namespaces: Scope | undefined): void {
    this.tag = tag;
    this.tagScope = scope;
    this.tagNamespaces = namespaces;
  }
}

/** A name inside a generated type, which is read by its namespace whatever its prefix. */
export class YieldingName extends OutputName {
  override get yieldsPrefix(): boolean {
    return true;
  }
}

/** A name that was read without namespaces. Its `local` is all of it, and nothing is declared for it. */
export class VerbatimName extends OutputName {}

export const XSI_NIL = new OutputName(XSI_URI, "nil", "xsi");

const BARE_NAME = new RegExp(`^${NAME_WITHOUT_COLON}$`);
const ANY_NAME = new RegExp(`^${NAME}$`);

/** Whether `name` can be a prefix or a local name. */
export function isBareName(name: unknown): name is string {
  return typeof name === "string" && BARE_NAME.test(name) && escapeText(name) !== undefined;
}

export function isVerbatimName(name: unknown): boolean {
  return typeof name === "string" && ANY_NAME.test(name) && escapeText(name) !== undefined;
}

export function canBind(prefix: string, uri: string): boolean {
  if (prefix === "xmlns" || uri === XMLNS_URI || (prefix === "xml") !== (uri === XML_URI)) {
    return false;
  }
  return prefix === "" || (uri !== "" && isBareName(prefix));
}
