/** The start tag of a tree: its name, its attributes' names, and the namespaces that it declares. */
import { describeInput } from "@x/value";
import type { XmlNamespaces } from "../shapes/element-reader.js";
import { namespacesUsedBy, valuesOf } from "../shapes/tree-namespaces.js";
import { spellingOf, type XmlElement } from "../shapes/tree.js";
import { prefixesIn } from "../syntax/prefixes-in.js";
import type { Output } from "./output.js";
import { OutputName, type Scope, VerbatimName, XSI_URI, YieldingName } from "./output-name.js";

/** What {@link Output.open} takes. */
export interface StartTag {
  readonly name: OutputName;
  readonly namespaces: Scope | undefined;
  readonly needs?: Scope | undefined;
}

/**
 * Who decides a tree's prefixes: the tree itself; the option `prefixes`, inside a generated type;
 * or nobody, for names that were read without namespaces.
 */
export type Naming = "own" | "yielding" | "verbatim";

const scopes = new WeakMap<XmlNamespaces, Scope>();

/** A stream may have any number of names. */
const MOST_NAMES = 1000;

/** Names are reused, since spelling one anew costs more than writing it. */
function nameOf(
  naming: Naming,
  uri: string,
  local: string,
  prefix: string | undefined,
  out: Output,
): OutputName {
  const Name = naming === "yielding" ? YieldingName : OutputName;
  const names = (out.treeNames ??= new Map<string, OutputName>());
  const known = names.get(local);
  if (known?.uri === uri && known.prefix === prefix && known.constructor === Name) return known;
  if (names.size === MOST_NAMES) names.clear();
  const name = new Name(uri, local, prefix);
  names.set(local, name);
  return name;
}

/** All that was declared where a tree was read. A copy has forgotten it. */
export function scopeOf(tree: XmlElement): Scope | undefined {
  const namespaces = spellingOf(tree)?.namespaces;
  if (namespaces === undefined) return undefined;
  const known = scopes.get(namespaces);
  if (known !== undefined) return known;
  const chain: [string, string][] = [];
  for (let at: XmlNamespaces | undefined = namespaces; at !== undefined; at = at.outer) {
    chain.push([at.prefix, at.uri]);
  }
  const bindings = new Map([["", ""], ...chain.reverse()]);
  // XML 1.1 can take a prefix back, which XML 1.0 cannot say and has no need to.
  const scope = new Map([...bindings].filter(([prefix, uri]) => prefix === "" || uri !== ""));
  scopes.set(namespaces, scope);
  return scope;
}

export function namingOf(tree: XmlElement, outer: Naming, out: Output): Naming {
  // A schema checks names by their namespaces, so it cannot let them pass as they are.
  if (outer === "yielding") return outer;
  const spelling = spellingOf(tree);
  if (tree.uri !== "" || spelling?.namespaces !== undefined) {
    return outer === "verbatim" ? "own" : outer;
  }
  return spelling !== undefined || out.settings.isVerbatim ? "verbatim" : outer;
}

/** What a prefix means in a tree's own attributes and text. */
export function uriInTree(tree: XmlElement, prefix: string, out: Output): string | undefined {
  const { namespaces = {} } = tree;
  if (Object.hasOwn(namespaces, prefix)) return namespaces[prefix];
  const uri = scopeOf(tree)?.get(prefix) ?? (prefix === "xsi" ? XSI_URI : undefined);
  return uri ?? out.knownIn(out.scope).get(prefix);
}

/** The declarations of a tree that was read are repeated, unless the options say otherwise. */
function repeatedScope(tree: XmlElement, naming: Naming, out: Output): Scope | undefined {
  if (out.undeclared !== undefined) return undefined;
  const scope = scopeOf(tree);
  const { choice } = out;
  if (scope === undefined || naming !== "yielding" || choice.given.size === 0) return scope;
  return new Map([...scope].filter(([prefix, uri]) => !choice.overrules(prefix, uri)));
}

function needsOf(tree: XmlElement, isCut: boolean, naming: Naming, out: Output): Scope | undefined {
  if (!isCut && tree.namespaces === undefined) return undefined;
  // An edit may have begun to use a declaration that will not be repeated.
  const uriOf = (prefix: string): string | undefined => scopeOf(tree)?.get(prefix);
  const edited = isCut ? namespacesUsedBy(tree, { uriOf }) : undefined;
  const needs = new Map([...(edited ?? []), ...Object.entries(tree.namespaces ?? {})]);
  if (naming === "yielding" && out.choice.given.size > 0) {
    // An attribute's name can take another prefix, which a value cannot.
    const inValues = new Set(["", ...valuesOf(tree).flatMap(prefixesIn)]);
    for (const [prefix, uri] of needs) {
      if (!inValues.has(prefix) && out.choice.overrules(prefix, uri)) needs.delete(prefix);
    }
  }
  return needs.size === 0 ? undefined : needs;
}

export function startTagOf(tree: XmlElement, naming: Naming, out: Output, slot?: string): StartTag {
  if (naming === "verbatim") {
    return { name: new VerbatimName("", tree.name, undefined, slot), namespaces: undefined };
  }
  const { uri, name: local } = tree;
  const prefix = spellingOf(tree)?.prefix;
  const namespaces = repeatedScope(tree, naming, out);
  return {
    name:
      slot === undefined
        ? nameOf(naming, uri, local, prefix, out)
        : new OutputName(uri, local, prefix, slot),
    namespaces,
    needs: needsOf(tree, namespaces !== scopeOf(tree), naming, out),
  };
}

export function attributeNameOf(
  qName: string,
  tree: XmlElement,
  naming: Naming,
  out: Output,
): OutputName {
  if (naming === "verbatim" && qName !== "xml:space") return new VerbatimName("", qName);
  const colon = qName.indexOf(":");
  if (colon <= 0) return nameOf(naming, "", qName, undefined, out);
  const prefix = qName.slice(0, colon);
  const uri = uriInTree(tree, prefix, out);
  if (uri === undefined) {
    const advice = "add it to prefixes or to the element's namespaces, or pass namespaces: false";
    const message = `Expected a namespace for ${describeInput(qName)}, but found none; ${advice}`;
    out.fail("UNDECLARED_PREFIX", message);
  }
  return nameOf(naming, uri, qName.slice(colon + 1), prefix, out);
}
