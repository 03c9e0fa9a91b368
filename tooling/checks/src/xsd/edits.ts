/** Small changes to a document, of which a validator says whether they are damage. */
import type { Attribute, Tree } from "./libxml.js";

/** An element, and the way to a copy of its document with others in its place. */
export interface Spot {
  readonly element: Tree;
  readonly parent: Tree | undefined;
  readonly path: string;
  replace(...others: Tree[]): Tree;
}

export function* spotsOf(
  element: Tree,
  parent: Tree | undefined = undefined,
  path = "",
  replace: Spot["replace"] = (root) => root,
): Iterable<Spot> {
  yield { element, parent, path: `${path}/${element.qName}`, replace };
  for (const [index, child] of element.children.entries()) {
    if (typeof child === "string") continue;
    yield* spotsOf(child, element, `${path}/${element.qName}`, (...others) =>
      replace({ ...element, children: element.children.toSpliced(index, 1, ...others) }),
    );
  }
}

const GARBLINGS: [string, (text: string) => string][] = [
  ["emptied", () => ""],
  ["with a wrong character", (text) => `${text}%`],
  ["made long", (text) => text.trim().padEnd(3000, text.trim().at(-1) ?? "x")],
  ["with more digits", (text) => `${text.trim()}000001`],
  ["negated", (text) => `-${text.trim()}`],
];

/** Each edit's kind, and the document that it makes. */
export function* editsAt({ element, path, replace }: Spot): Iterable<[string, Tree]> {
  const { attributes, children, qName, scope } = element;
  if (path.lastIndexOf("/") > 0) {
    yield ["missing", replace()];
    yield ["repeated", replace(element, element)];
  }
  const stranger = { ...element, qName: `${qName}Extra`, scope, attributes: [], children: [] };
  yield ["with an extra element", replace({ ...element, children: [...children, stranger] })];
  const extra: Attribute = { qName: "extra", name: "{}extra", value: "1" };
  yield ["with an extra attribute", replace({ ...element, attributes: [...attributes, extra] })];
  if (children.every((child) => typeof child === "string")) {
    for (const [kind, garble] of GARBLINGS) {
      yield [kind, replace({ ...element, children: [garble(children.join(""))] })];
    }
  } else {
    yield ["with its children reversed", replace({ ...element, children: children.toReversed() })];
  }
  for (const [index, attribute] of attributes.entries()) {
    if (attribute.name.endsWith("}schemaLocation")) continue;
    const without = attributes.toSpliced(index, 1);
    yield [`without @${attribute.qName}`, replace({ ...element, attributes: without })];
    for (const [kind, garble] of GARBLINGS) {
      const garbled = attributes.with(index, { ...attribute, value: garble(attribute.value) });
      yield [`with @${attribute.qName} ${kind}`, replace({ ...element, attributes: garbled })];
    }
  }
}
