/** Checks what is written as it came, by reading it as a document is read. */
import type { XmlAttribute, XmlOpenElement } from "../../shapes/element-reader.js";
import type { XmlElement } from "../../shapes/tree.js";
import type { Output } from "../../write/output.js";
import type { Scope } from "../../write/output-name.js";
import { uriInTree } from "../../write/tree-tag.js";
import type { TreeScopes } from "../../write/tree.js";
import { ValuePath } from "../../write/value-path.js";
import type { Content } from "../read/content.js";

type ContentOf = (tag: XmlOpenElement) => Content;

/** A tree as reading expects its element. Faults get the path of the value that is being written. */
function openElementOf(tree: XmlElement, scope: Scope, out: Output): XmlOpenElement {
  const attributeOf = ([qName, value]: [string, string]): XmlAttribute => {
    const [prefix, name] = qName.split(":") as [string, string?];
    const uri = name && (uriInTree(tree, prefix, out) ?? scope.get(prefix));
    return { qName, value, name: name ?? qName, uri: uri ?? "" };
  };
  return {
    name: tree.name,
    qName: tree.name,
    uri: tree.uri,
    namespaces: undefined,
    uriOf: (prefix) => scope.get(prefix),
    attributes: () => Object.entries(tree.attributes).map(attributeOf),
    fail(code, message, { attribute, cause } = {}): void {
      const more = attribute === undefined ? [] : ["attributes", attribute];
      out.report(new ValuePath([...out.keys, ...more]).fault(code, message, cause));
    },
  };
}

function check(tree: XmlElement, scopes: TreeScopes, contentOf: ContentOf, out: Output): void {
  const tag = openElementOf(tree, scopes.get(tree)!, out);
  const content = contentOf(tag);
  out.enter("children");
  tree.children.forEach((child, index) => {
    out.enter(index);
    if (typeof child === "string") content.text(child, tag);
    else check(child, scopes, (inner) => content.child(inner), out);
    out.leave();
  });
  out.leave();
  content.end(tag);
}

/** Writes a tree by `write`, and then checks it in the scopes that its elements have got. */
export function writeCheckedTree(
  tree: XmlElement,
  write: (tree: XmlElement, out: Output) => TreeScopes,
  contentOf: ContentOf,
  out: Output,
): undefined {
  const failures = out.survey?.failures;
  const scopes = write(tree, out);
  // Reading takes only what is well-formed.
  if (out.survey?.failures === failures) check(tree, scopes, contentOf, out);
}
