/** Checks what is written as it came, by reading it as a document is read. */
import { type XmlAttribute, type XmlOpenElement, uriIn } from "../../shapes/element-reader.js";
import { spellingOf, type XmlElement } from "../../shapes/tree.js";
import type { Output } from "../../write/output.js";
import { XSI_URI } from "../../write/output-name.js";
import type { Content } from "../read/content.js";

/** A tree as reading expects its element. Faults get the path of the value that is being written. */
export function tagOf(tree: XmlElement, out: Output): XmlOpenElement {
  const namespaces = spellingOf(tree)?.namespaces;
  const uriOf = (prefix: string): string | undefined =>
    uriIn(namespaces, prefix) ?? (namespaces && prefix === "" ? "" : out.scope.get(prefix));
  const attributeOf = ([qName, value]: [string, string]): XmlAttribute => {
    const [prefix, name] = qName.split(":") as [string, string?];
    const uri = name && (uriOf(prefix) ?? (prefix === "xsi" ? XSI_URI : ""));
    return { qName, value, name: name ?? qName, uri: uri ?? "" };
  };
  return {
    name: tree.name,
    qName: tree.name,
    uri: tree.uri,
    namespaces,
    uriOf,
    attributes: () => Object.entries(tree.attributes).map(attributeOf),
    fail(code, message, { attribute, cause } = {}): never {
      if (attribute !== undefined) ["attributes", attribute].forEach((key) => out.enter(key));
      return out.fail(code, message, cause);
    },
  };
}

/** The tree must be known to be well-formed. */
export function checkTreeWith(
  contentOf: (tag: XmlOpenElement) => Content,
  tree: XmlElement,
  out: Output,
): void {
  const tag = tagOf(tree, out);
  const content = contentOf(tag);
  out.enter("children");
  tree.children.forEach((child, index) => {
    out.enter(index);
    if (typeof child === "string") content.text(child, tag);
    else checkTreeWith((inner) => content.child(inner), child, out);
    out.leave();
  });
  out.leave();
  content.end(tag);
}
