import { describeInput } from "@x/value";
import { describeForbidden, escapeAttribute } from "./escape.js";
import {
  canBind,
  ExactDeclarations,
  isBareName,
  OUTERMOST_SCOPE,
  OutputName,
  type Scope,
} from "./output-name.js";
import { ValuePath } from "./value-path.js";

/** A prefix that `scope` binds to the name's namespace. The default one is not for attributes. */
function boundPrefix(scope: Scope, name: OutputName, isAttribute: boolean): string | undefined {
  const { uri, prefix } = name;
  if (isAttribute && uri === "") return "";
  if (prefix && scope.get(prefix) === uri) return prefix;
  if (!isAttribute && scope.get("") === uri) return "";
  for (const [other, bound] of scope) {
    if (bound === uri && other !== "") return other;
  }
  return undefined;
}

/** A prefix that hides no other, since the tag that is being written may already use those. */
function freePrefix(scope: Scope, { uri, prefix }: OutputName): string {
  if (prefix && !scope.has(prefix) && canBind(prefix, uri)) return prefix;
  let number = 1;
  while (scope.has(`ns${number}`)) number++;
  return `ns${number}`;
}

interface SpeltRoot {
  readonly name: OutputName;
  readonly own: Scope | undefined;
  readonly tag: string;
  readonly scope: Scope;
}

const latestRoots = new WeakMap<Scope, SpeltRoot>();

/** The part of the output that spells names, and declares the namespaces that they lack. */
export abstract class Namespaces extends ValuePath {
  scope: Scope = OUTERMOST_SCOPE;
  /** Whether the latest start tag has declared the default namespace, or has relied on it. */
  protected isDefaultSettled = false;

  /** The name of the open element, as it was written. */
  abstract get qName(): string;

  /**
   * A qualified name as a value of the element that has just been opened, as for `xsi:type`. It has
   * the wished `prefix`, or none for `""`, unless that would change the meaning of another name.
   */
  qualify(uri: string, local: string, prefix?: string): string {
    const name = new OutputName(uri, local, prefix);
    this.checkName(name);
    const wish = uri === "" ? "" : prefix;
    if (wish !== undefined && this.scope.get(wish) !== uri && canBind(wish, uri)) {
      const isDefaultFree = !this.isDefaultSettled && this.qName.includes(":");
      if (wish === "" ? isDefaultFree : !this.scope.has(wish)) this.declare(wish, uri);
    }
    let bound = boundPrefix(this.scope, name, false);
    if (bound === undefined && uri === "") {
      const message = `Expected no default namespace where the name ${describeInput(local)} is a value, but found ${describeInput(this.scope.get(""))}`;
      this.fail("INVALID_FIELD", message);
    }
    bound ??= this.declareFor(name);
    if (bound === "") this.isDefaultSettled = true;
    return bound === "" ? local : `${bound}:${local}`;
  }

  /** Makes sure of a prefix that a value of the element just opened relies on. */
  bind(prefix: string, uri: string): void {
    const bound = this.scope.get(prefix);
    if (bound === undefined) this.declare(prefix, uri);
    else if (bound !== uri) {
      const message = `Expected the prefix ${describeInput(prefix)} to stand for ${describeInput(uri)}, but found it bound to ${describeInput(bound)}`;
      this.fail("INVALID_FIELD", message);
    }
  }

  /** Adds to the latest start tag. */
  protected abstract addDeclaration(markup: string): void;

  /** Gives the start of the tag with its declarations, and brings those into scope. */
  protected spellElement(name: OutputName, wanted: Scope | undefined): string {
    this.checkName(name);
    const outer = this.scope;
    let news: Map<string, string> | undefined;
    for (const [prefix, uri] of wanted ?? []) {
      const isNew = outer.get(prefix) !== uri || wanted instanceof ExactDeclarations;
      if (isNew) (news ??= new Map()).set(prefix, uri);
    }
    const scope = news === undefined ? outer : new Map([...outer, ...news]);
    let prefix = boundPrefix(scope, name, false);
    if (prefix === undefined || (prefix !== "" && name.prefix === "")) {
      const isDefault = name.uri === "" || name.prefix === "" || !(name.prefix || wanted?.has(""));
      prefix = isDefault ? "" : freePrefix(scope, name);
      (news ??= new Map()).set(prefix, name.uri);
      if (outer.get(prefix) === name.uri) news.delete(prefix);
    }
    const qName = prefix === "" ? name.local : `${prefix}:${name.local}`;
    name.startTag = `<${qName}`;
    name.endTag = `</${qName}>`;
    let tag = name.startTag;
    for (const binding of news ?? []) tag += this.declaration(...binding);
    if (news !== undefined) this.scope = new Map([...outer, ...news]);
    name.elementScope = this.scope;
    return tag;
  }

  /** Documents that start alike get the same scope, in which their names are already spelt. */
  protected spellRoot(name: OutputName, prefixes: Scope, own: Scope | undefined): string {
    let root = latestRoots.get(prefixes);
    if (root?.name !== name || root.own !== own || name.elementScope !== root.scope) {
      const inOrder = own instanceof ExactDeclarations ? own : [];
      const wanted = new Map([...inOrder, ...prefixes, ...(own ?? [])]);
      // A root with no spelling of its own takes the default namespace, rather than a made-up prefix.
      if (name.prefix === undefined && own === undefined && !wanted.get("")) wanted.delete("");
      const tag = this.spellElement(name, wanted);
      root = { name, own, tag, scope: this.scope };
      latestRoots.set(prefixes, root);
    }
    this.scope = root.scope;
    this.isDefaultSettled = root.scope.get("") !== "";
    return root.tag;
  }

  protected spellAttribute(name: OutputName): void {
    this.checkName(name);
    if (name.uri === "" && name.local === "xmlns") {
      this.fail("INVALID_FIELD", 'Expected an attribute, but found the declaration "xmlns"');
    }
    const prefix = boundPrefix(this.scope, name, true) ?? this.declareFor(name);
    name.attributeScope = this.scope;
    name.attributeStart = prefix === "" ? ` ${name.local}="` : ` ${prefix}:${name.local}="`;
  }

  private declareFor(name: OutputName): string {
    const prefix = freePrefix(this.scope, name);
    this.declare(prefix, name.uri);
    return prefix;
  }

  private declare(prefix: string, uri: string): void {
    this.addDeclaration(this.declaration(prefix, uri));
    this.scope = new Map(this.scope).set(prefix, uri);
  }

  private declaration(prefix: string, uri: string): string {
    if (!canBind(prefix, uri)) {
      const what = prefix === "" ? "The default namespace" : `The prefix ${describeInput(prefix)}`;
      this.fail("INVALID_FIELD", `${what} cannot be bound to ${describeInput(uri)}`);
    }
    if (prefix === "") this.isDefaultSettled = true;
    const value = escapeAttribute(uri) ?? this.fail("INVALID_CHARACTER", describeForbidden(uri));
    return ` xmlns${prefix && ":"}${prefix}="${value}"`;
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
}
