import { allows } from "../../xsd/complex/declarations.js";
import type { XsdWildcard } from "../../xsd/definitions.js";
import type { SchemaNode } from "../load/schema-node.js";

export function wildcardOf(node: SchemaNode): XsdWildcard {
  const any = node.oneOf("processContents", ["strict", "lax", "skip"]) ?? "strict";
  const words = node.words("namespace") ?? ["##any"];
  if (words.includes("##any")) return { any };
  if (words.includes("##other")) return { any, except: [...new Set([node.targetNamespace, ""])] };
  const uriOf = (word: string): string =>
    word === "##targetNamespace" ? node.targetNamespace : word === "##local" ? "" : word;
  return { any, only: words.map(uriOf) };
}

/**
 * What both wildcards allow, or what either does. Namespaces that neither names all fare alike, so
 * only the named ones need a look. `one` says how matches are checked.
 */
export function combined(
  one: XsdWildcard,
  other: XsdWildcard,
  rule: "both" | "either",
): XsdWildcard {
  const join = (a: boolean, b: boolean): boolean => (rule === "both" ? a && b : a || b);
  const named = [...new Set([one, other].flatMap(({ only, except }) => only ?? except ?? []))];
  const isAllowed = (uri: string): boolean => join(allows(one, uri), allows(other, uri));
  if (!join(!one.only, !other.only)) return { any: one.any, only: named.filter(isAllowed) };
  const except = named.filter((uri) => !isAllowed(uri));
  return except.length === 0 ? { any: one.any } : { any: one.any, except };
}
