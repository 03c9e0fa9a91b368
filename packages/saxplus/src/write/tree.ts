import { hasOwnText, type XmlElement } from "../shapes/tree.js";
import type { Output } from "./output.js";
import type { Scope } from "./output-name.js";
import { isPlainObject } from "./same-value.js";
import { attributeNameOf, type Naming, namingOf, startTagOf } from "./tree-tag.js";

function isRecord(value: unknown): value is object {
  return typeof value === "object" && value !== null && isPlainObject(value);
}

export function checkTree(value: unknown, out: Output): XmlElement {
  if (typeof value !== "object" || value === null) out.mistyped("an element", value);
  const { name, uri, attributes, children, namespaces = {} } = value as XmlElement;
  const refuse = (key: string, expected: string, found: unknown): never => {
    out.enter(key);
    out.mistyped(expected, found);
  };
  if (typeof name !== "string") refuse("name", "a string", name);
  if (typeof uri !== "string") refuse("uri", 'a string, which is "" for no namespace', uri);
  if (!isRecord(attributes)) refuse("attributes", "an object", attributes);
  if (!Array.isArray(children)) refuse("children", "an array", children);
  if (!isRecord(namespaces) || Object.values(namespaces).some((each) => typeof each !== "string")) {
    refuse("namespaces", "an object of URIs by prefix", namespaces);
  }
  return value as XmlElement;
}

/** The namespaces in scope where each element of a tree has been written. */
export type TreeScopes = Map<XmlElement, Scope>;

/** What an element of a tree passes on to its children. */
interface Manner {
  /** Whether reading keeps all blank text. */
  readonly isRaw: boolean;
  /** Under `xml:space="preserve"`. */
  readonly arePreserved: boolean;
  readonly naming: Naming;
  readonly scopes?: TreeScopes;
}

function writeText(text: string, isKept: boolean, out: Output): undefined {
  if (!isKept && text !== "") {
    out.fail("INVALID_FIELD", "Expected no blank text, which xml.tree drops; xml.rawTree keeps it");
  }
  out.text(text);
}

function writeAttributes(tree: XmlElement, naming: Naming, out: Output): void {
  out.enter("attributes");
  for (const qName of Object.keys(tree.attributes)) {
    out.enter(qName);
    out.part((text) => {
      if (typeof text !== "string") return out.mistyped("a string", text);
      const name = attributeNameOf(qName, tree, naming, out);
      if (naming === "verbatim" && /^xmlns(?::.|$)/.test(qName)) out.copyDeclaration(name, text);
      else out.attribute(name, text);
      return undefined;
    }, tree.attributes[qName]);
    out.leave();
  }
  out.leave();
}

function writeParts(tree: XmlElement, outer: Manner, out: Output): void {
  const { attributes, children } = tree;
  writeAttributes(tree, outer.naming, out);
  outer.scopes?.set(tree, out.knownIn(out.scope));

  const space = attributes["xml:space"];
  const areKept = outer.isRaw || hasOwnText(tree);
  const arePreserved = space === "preserve" || (outer.arePreserved && space !== "default");
  const manner = arePreserved === outer.arePreserved ? outer : { ...outer, arePreserved };
  const writeChild = (child: unknown): undefined =>
    typeof child === "string"
      ? writeText(child, areKept || arePreserved, out)
      : writeElement(checkTree(child, out), manner, out);
  if (areKept) out.keepBlanks();
  out.enter("children");
  for (let index = 0; index < children.length; index++) {
    out.enter(index);
    out.part(writeChild, children[index]);
    out.leave();
  }
  out.leave();
}

function writeElement(tree: XmlElement, outer: Manner, out: Output): undefined {
  const naming = namingOf(tree, outer.naming, out);
  const { name, namespaces, needs } = startTagOf(tree, naming, out);
  out.open(name, namespaces, needs);
  writeParts(tree, naming === outer.naming ? outer : { ...outer, naming }, out);
  out.close();
}

/**
 * What two trees are compared by. An edit may have left empty text, or one text after another, and
 * a tree that was made by hand may take its namespaces from the document.
 */
export function comparableTree({ name, uri, attributes, children: given }: XmlElement): XmlElement {
  const children: XmlElement["children"] = [];
  for (const child of given) {
    if (typeof child !== "string") children.push(comparableTree(child));
    else if (typeof children.at(-1) === "string")
      children.push(`${children.pop() as string}${child}`);
    else if (child !== "") children.push(child);
  }
  return { name, uri, attributes, children };
}

function writeContent(tree: XmlElement, outer: Manner, out: Output): void {
  const naming = namingOf(tree, outer.naming, out);
  // They are on the start tag already, unless something else has named the element.
  const { namespaces = [], needs = [] } = startTagOf(tree, naming, out);
  for (const [prefix, uri] of needs) out.bind(prefix, uri);
  for (const [prefix, uri] of namespaces) if (!out.scope.has(prefix)) out.bind(prefix, uri);
  writeParts(tree, { ...outer, naming }, out);
}

/** Writes the attributes and children of a tree into the open element. */
export function writeTreeContent(tree: XmlElement, isRaw: boolean, out: Output): void {
  writeContent(tree, { isRaw, arePreserved: false, naming: "own" }, out);
}

const WILD: Manner = { isRaw: true, arePreserved: false, naming: "yielding" };

/** Writes a whole element that a generated type holds, with no line break added. */
export function writeWildTree(tree: XmlElement, out: Output): TreeScopes {
  const scopes: TreeScopes = new Map();
  writeElement(tree, { ...WILD, scopes }, out);
  return scopes;
}

/** The same for the root of a generated type, which is open already. */
export function writeWildContent(tree: XmlElement, out: Output): TreeScopes {
  const scopes: TreeScopes = new Map();
  const uri = startTagOf(tree, "yielding", out).namespaces?.get("");
  // Asking for a name without a prefix declares its namespace as the default one, if that is free.
  if (uri) out.qualify(uri, tree.name, "");
  writeContent(tree, { ...WILD, scopes }, out);
  return scopes;
}
