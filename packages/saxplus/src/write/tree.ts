import { describeInput } from "@x/value";
import type { XmlNamespaces } from "../shapes/element-reader.js";
import { hasOwnText, spellingOf, type XmlElement } from "../shapes/tree.js";
import type { Output } from "./output.js";
import { OutputName, type Scope, XSI_URI } from "./output-name.js";
import { isPlainObject } from "./same-value.js";

/** The name of an element, and the namespaces that what it holds relies on. */
export interface StartTag {
  readonly name: OutputName;
  readonly namespaces: Scope | undefined;
}

const scopes = new WeakMap<XmlNamespaces, Scope>();

function scopeOf(namespaces: XmlNamespaces): Scope {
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

export function checkTree(value: unknown, out: Output): XmlElement {
  if (typeof value !== "object" || value === null) out.mistyped("an element", value);
  const { name, uri, attributes, children } = value as XmlElement;
  const refuse = (key: string, expected: string, found: unknown): never => {
    out.enter(key);
    out.mistyped(expected, found);
  };
  if (typeof name !== "string") refuse("name", "a string", name);
  if (typeof uri !== "string") refuse("uri", 'a string, which is "" for no namespace', uri);
  if (typeof attributes !== "object" || !attributes || !isPlainObject(attributes)) {
    refuse("attributes", "an object", attributes);
  }
  if (!Array.isArray(children)) refuse("children", "an array", children);
  return value as XmlElement;
}

/** All the namespaces that were in scope are kept, since any value may be a qualified name. */
export function startTagOf(tree: XmlElement, slot?: string): StartTag {
  const spelling = spellingOf(tree);
  return {
    name: new OutputName(tree.uri, tree.name, spelling?.prefix, slot),
    namespaces: spelling && scopeOf(spelling.namespaces),
  };
}

function attributeName(qName: string, tree: XmlElement, out: Output): OutputName {
  const colon = qName.indexOf(":");
  if (colon <= 0) return new OutputName("", qName);
  const prefix = qName.slice(0, colon);
  const uri =
    startTagOf(tree).namespaces?.get(prefix) ??
    out.scope.get(prefix) ??
    (prefix === "xsi" ? XSI_URI : undefined) ??
    out.fail(
      "UNDECLARED_PREFIX",
      `Expected a namespace for ${describeInput(qName)}, but found none; add it to prefixes`,
    );
  return new OutputName(uri, qName.slice(colon + 1), prefix);
}

/** What decides whether reading keeps an element's blank text. */
interface Blanks {
  readonly isRaw: boolean;
  /** Under `xml:space="preserve"`. */
  readonly arePreserved: boolean;
}

function writeText(text: string, isKept: boolean, out: Output): void {
  if (!isKept && text !== "") {
    out.fail("INVALID_FIELD", "Expected no blank text, which xml.tree drops; xml.rawTree keeps it");
  }
  out.text(text);
}

function writeParts(tree: XmlElement, outer: Blanks, out: Output): void {
  const { attributes, children } = tree;
  out.enter("attributes");
  for (const qName of Object.keys(attributes)) {
    const text: unknown = attributes[qName];
    out.enter(qName);
    if (typeof text !== "string") out.mistyped("a string", text);
    out.attribute(attributeName(qName, tree, out), text);
    out.leave();
  }
  out.leave();

  const space = attributes["xml:space"];
  const areKept = outer.isRaw || hasOwnText(tree);
  const arePreserved = space === "preserve" || (outer.arePreserved && space !== "default");
  if (areKept) out.keepBlanks();
  out.enter("children");
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    out.enter(index);
    if (typeof child === "string") {
      writeText(child, areKept || arePreserved, out);
    } else {
      writeElement(checkTree(child, out), { isRaw: outer.isRaw, arePreserved }, out);
    }
    out.leave();
  }
  out.leave();
}

function writeElement(tree: XmlElement, blanks: Blanks, out: Output): void {
  const { name, namespaces } = startTagOf(tree);
  out.open(name, namespaces);
  writeParts(tree, blanks, out);
  out.close();
}

/** A tree as reading gives it. An edit may have left empty text, or one text after another. */
export function withJoinedText(tree: XmlElement): XmlElement {
  const children: XmlElement["children"] = [];
  for (const child of tree.children) {
    if (typeof child !== "string") children.push(withJoinedText(child));
    else if (typeof children.at(-1) === "string")
      children.push(`${children.pop() as string}${child}`);
    else if (child !== "") children.push(child);
  }
  return { ...tree, children };
}

/** Writes the attributes and children of a tree into the open element. */
export function writeTreeContent(tree: XmlElement, isRaw: boolean, out: Output): void {
  for (const [prefix, uri] of startTagOf(tree).namespaces ?? []) {
    if (!out.scope.has(prefix)) out.bind(prefix, uri);
  }
  writeParts(tree, { isRaw, arePreserved: false }, out);
}

/** Writes a whole element as it is, with no line break added. */
export function writeTree(value: unknown, out: Output): void {
  writeElement(checkTree(value, out), { isRaw: true, arePreserved: false }, out);
}
