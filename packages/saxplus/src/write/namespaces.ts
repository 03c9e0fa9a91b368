import { describeInput } from "@x/value";
import { prefixesIn } from "../syntax/prefixes-in.js";
import { describeForbidden, escapeAttribute } from "./escape.js";
import {
  canBind,
  ExactDeclarations,
  isBareName,
  isVerbatimName,
  OUTERMOST_SCOPE,
  OutputName,
  type Scope,
  SpeltTag,
  VerbatimName,
} from "./output-name.js";
import { NO_CHOICE, type PrefixChoice } from "./prefix-choice.js";
import { ValuePath } from "./value-path.js";

export interface NamespaceSettings {
  /** The document's prefixes, which the root declares. */
  readonly prefixes: Scope;
  /** Declares each of `prefixes` only where it is used. */
  readonly declaresUsed?: boolean;
  readonly choice?: PrefixChoice;
}

/** A prefix that `scope` binds to `uri`. The default one is not for attributes. */
function boundPrefix(
  scope: Scope,
  uri: string,
  wish: string | undefined,
  isAttribute: boolean,
): string | undefined {
  if (isAttribute && uri === "") return "";
  if (wish && scope.get(wish) === uri) return wish;
  if (!isAttribute && scope.get("") === uri) return "";
  for (const [other, bound] of scope) {
    if (bound === uri && other !== "") return other;
  }
  return undefined;
}

function joined(prefix: string, local: string): string {
  return prefix === "" ? local : `${prefix}:${local}`;
}

/** The part of the output that spells names, and declares the namespaces that they lack. */
export abstract class Namespaces extends ValuePath {
  scope: Scope = OUTERMOST_SCOPE;
  readonly choice: PrefixChoice;
  /** The document's prefixes, if the root has left them to the elements that use them. */
  readonly undeclared: Scope | undefined;
  /** Whether the latest start tag has declared the default namespace, or has relied on it. */
  protected isDefaultSettled = false;

  constructor({ prefixes, declaresUsed, choice }: NamespaceSettings) {
    super();
    this.choice = choice ?? NO_CHOICE;
    this.undeclared = declaresUsed ? prefixes : undefined;
  }

  /** The name of the open element, as it was written. */
  abstract get qName(): string;

  /** Adds to the latest start tag. */
  protected abstract addDeclaration(markup: string): void;

  /** What a prefix may be taken to mean in `scope`, whether or not it has been declared yet. */
  knownIn(scope: Scope): Scope {
    return this.undeclared === undefined ? scope : new Map([...this.undeclared, ...scope]);
  }

  /**
   * A qualified name as a value of the element that has just been opened, as for `xsi:type`. It has
   * the wished `prefix`, or none for `""`, unless that would change the meaning of another name.
   */
  qualify(uri: string, local: string, prefix?: string): string {
    this.checkName(new OutputName(uri, local));
    const wish = uri === "" ? "" : prefix;
    if (wish !== undefined && this.scope.get(wish) !== uri && this.canDeclare(wish, uri)) {
      this.declare(wish, uri);
    }
    let bound = boundPrefix(this.scope, uri, wish, false);
    if (bound === undefined && uri === "") {
      const message = `Expected no default namespace where the name ${describeInput(local)} is a value, but found ${describeInput(this.scope.get(""))}`;
      this.fail("INVALID_FIELD", message);
    }
    bound ??= this.declareFor(uri, wish);
    if (bound === "") this.isDefaultSettled = true;
    return joined(bound, local);
  }

  /** Makes sure of a prefix that a value of the element just opened relies on. */
  bind(prefix: string, uri: string): void {
    const bound = this.scope.get(prefix);
    if (bound === undefined || (bound !== uri && this.canDeclare(prefix, uri))) {
      this.declare(prefix, uri);
    } else if (bound !== uri) {
      const what = prefix === "" ? "the default namespace" : `the prefix ${describeInput(prefix)}`;
      const message = `Expected ${what} to stand for ${describeInput(uri)}, but found it bound to ${describeInput(bound)}`;
      this.fail("INVALID_FIELD", message);
    }
    if (prefix === "") this.isDefaultSettled = true;
  }

  /** Any text may be a qualified name, so a prefix that it mentions counts as used. */
  protected declareMentioned(text: string, undeclared: Scope): void {
    for (const prefix of prefixesIn(text)) {
      const uri = undeclared.get(prefix);
      if (uri !== undefined && !this.scope.has(prefix)) this.declare(prefix, uri);
    }
  }

  /**
   * Spells an element below the root. It declares those of `wanted` that are not in scope. The
   * `needs` of its values come before all else, even before the prefix of its own name.
   */
  protected spellElement(name: OutputName, wanted?: Scope, needs?: Scope): SpeltTag {
    const tag = this.spell(name, wanted, needs);
    if (needs === undefined) name.remember(tag, this.scope, wanted);
    return tag;
  }

  /** Documents that start alike get the same scope, in which their names are already spelt. */
  protected spellRoot(name: OutputName, prefixes: Scope, own?: Scope, needs?: Scope): SpeltTag {
    const known = needs === undefined ? name.tagIn(prefixes, own) : undefined;
    if (known !== undefined) return known;
    const inOrder = own instanceof ExactDeclarations ? own : [];
    const wanted = new Map([...inOrder, ...(this.undeclared ? [] : prefixes), ...(own ?? [])]);
    // A root with no spelling of its own takes the default namespace, rather than a made-up prefix.
    if (name.prefix === undefined && own === undefined && !wanted.get("")) wanted.delete("");
    const tag = this.spell(name, wanted, needs);
    // A copy, since what is spelt under one document's settings must not serve another's.
    tag.scope = new Map(tag.scope);
    tag.settlesDefault ||= tag.scope.get("") !== "";
    if (needs === undefined) name.remember(tag, prefixes, own);
    return tag;
  }

  protected spellAttribute(name: OutputName): void {
    this.checkName(name);
    const { uri, local } = name;
    if (uri === "" && local === "xmlns" && !(name instanceof VerbatimName)) {
      const message = `Expected an attribute, but found the declaration "xmlns"; namespaces: false writes names as they are`;
      this.fail("INVALID_FIELD", message);
    }
    const own = this.documentPrefixOf(name);
    if (own && !this.scope.has(own)) this.declare(own, uri);
    const wish = own || name.prefix;
    const prefix = boundPrefix(this.scope, uri, wish, true) ?? this.declareFor(uri, wish);
    name.attributeScope = this.scope;
    name.attributeStart = [" ", joined(prefix, local), '="'].join("");
  }

  private spell(name: OutputName, wanted: Scope | undefined, needs: Scope | undefined): SpeltTag {
    this.checkName(name);
    const outer = this.scope;
    const news = new Map<string, string>();
    const want = (prefix: string, uri: string): void => {
      if (outer.get(prefix) === uri) news.delete(prefix);
      else news.set(prefix, uri);
    };
    for (const [prefix, uri] of wanted ?? []) {
      if (wanted instanceof ExactDeclarations) news.set(prefix, uri);
      else want(prefix, uri);
    }
    const uriOf = (prefix: string): string | undefined => news.get(prefix) ?? outer.get(prefix);
    const inner = (): Scope => (news.size === 0 ? outer : new Map([...outer, ...news]));
    for (const [prefix, uri] of needs ?? []) if (uriOf(prefix) !== uri) want(prefix, uri);

    let prefix = "";
    if (!(name instanceof VerbatimName)) {
      prefix = this.prefixFor(name, inner(), wanted?.has("") ?? false, needs);
      if (uriOf(prefix) !== name.uri) want(prefix, name.uri);
    }
    let declarations = "";
    for (const binding of news) declarations += this.declaration(...binding);
    const tag = new SpeltTag(name, joined(prefix, name.local), declarations, outer, inner());
    tag.settlesDefault = news.has("") || (needs?.has("") ?? false);
    return tag;
  }

  /** The prefix of an element, which `scope` may not bind yet. */
  private prefixFor(
    name: OutputName,
    scope: Scope,
    isDefaultWanted: boolean,
    needs?: Scope,
  ): string {
    const { uri, prefix } = name;
    const isAllowed = (each: string): boolean => (needs?.get(each) ?? uri) === uri;
    if (uri === "") {
      if (isAllowed("")) return "";
      const message = `Expected no default namespace on an element that is in none, but found ${describeInput(needs!.get(""))}`;
      this.fail("INVALID_FIELD", message);
    }
    const own = this.documentPrefixOf(name);
    if (own !== undefined && isAllowed(own)) return own;
    const mayBeDefault = isAllowed("") && !(name.yieldsPrefix && this.choice.prefixOf("") === "");
    if (prefix === "" && mayBeDefault) return "";
    const bound = boundPrefix(scope, uri, prefix, false);
    if (bound !== undefined) return bound;
    return mayBeDefault && !prefix && !isDefaultWanted ? "" : this.freePrefix(scope, uri, prefix);
  }

  /** The prefix that the document's settings give a name, even where another one is in scope. */
  private documentPrefixOf({ uri, prefix, yieldsPrefix }: OutputName): string | undefined {
    const chosen = yieldsPrefix ? this.choice.prefixOf(uri) : undefined;
    const { undeclared, scope } = this;
    if (chosen !== undefined || undeclared === undefined || uri === "") return chosen;
    const own = prefix ?? boundPrefix(this.knownIn(scope), uri, undefined, false);
    return own && undeclared.get(own) === uri && !scope.has(own) ? own : undefined;
  }

  /** Whether a declaration would hide none, since the tag that is being written may use those. */
  private canDeclare(prefix: string, uri: string): boolean {
    if (prefix !== "") return this.isFree(this.scope, prefix, uri);
    return !this.isDefaultSettled && this.qName.includes(":") && canBind("", uri);
  }

  private isFree(scope: Scope, prefix: string, uri: string): boolean {
    const isReserved = (this.undeclared?.get(prefix) ?? uri) !== uri;
    return !scope.has(prefix) && !isReserved && canBind(prefix, uri);
  }

  private freePrefix(scope: Scope, uri: string, wish: string | undefined): string {
    if (wish && this.isFree(scope, wish, uri)) return wish;
    let number = 1;
    while (scope.has(`ns${number}`) || this.undeclared?.has(`ns${number}`)) number++;
    return `ns${number}`;
  }

  private declareFor(uri: string, wish: string | undefined): string {
    const prefix = this.freePrefix(this.scope, uri, wish);
    this.declare(prefix, uri);
    return prefix;
  }

  private declare(prefix: string, uri: string): void {
    this.addDeclaration(this.declaration(prefix, uri));
    this.scope = new Map(this.scope).set(prefix, uri);
    if (prefix === "") this.isDefaultSettled = true;
  }

  private declaration(prefix: string, uri: string): string {
    if (!canBind(prefix, uri)) {
      const what = prefix === "" ? "The default namespace" : `The prefix ${describeInput(prefix)}`;
      this.fail("INVALID_FIELD", `${what} cannot be bound to ${describeInput(uri)}`);
    }
    const value = escapeAttribute(uri) ?? this.fail("INVALID_CHARACTER", describeForbidden(uri));
    return ` xmlns${prefix && ":"}${prefix}="${value}"`;
  }

  private checkName(name: OutputName): void {
    const { uri, local } = name;
    if (name instanceof VerbatimName) {
      if (isVerbatimName(local)) return;
      this.fail("INVALID_FIELD", `Expected an XML name, but found ${describeInput(local)}`);
    }
    if (!isBareName(local)) {
      const advice = isVerbatimName(local) ? "; namespaces: false writes names as they are" : "";
      const message = `Expected an XML name without a prefix, but found ${describeInput(local)}${advice}`;
      this.fail("INVALID_FIELD", message);
    }
    if (typeof uri !== "string") {
      this.fail("INVALID_FIELD", `Expected a namespace's URI, but found ${describeInput(uri)}`);
    }
  }
}
