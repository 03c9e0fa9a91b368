/** Finds the namespaces that an element's meaning depends on, so that its tree can hold them. */
import { isQualifiedName, XSI_URI } from "../syntax/names.js";
import { prefixesIn } from "../syntax/prefixes-in.js";
import { trimBlanks } from "../syntax/strings.js";
import type { XmlElement } from "./tree.js";

/** The declarations in scope at an element. */
export interface TreeScope {
  uriOf(prefix: string): string | undefined;
  /** Whether a default namespace is in scope that neither the element nor an ancestor is in. */
  readonly hasIdleDefault?: boolean;
}

/** An element's own attribute values and text. Only a schema knows which of them are names. */
export function valuesOf({ attributes, children }: XmlElement): string[] {
  return [...Object.values(attributes), ...children].filter((each) => typeof each === "string");
}

function isBareName(text: string): boolean {
  return !text.includes(":") && isQualifiedName(trimBlanks(text));
}

/** Undefined if there are none. `hasQNames` says that a schema takes some value for a name. */
export function namespacesUsedBy(
  tree: XmlElement,
  scope: TreeScope,
  hasQNames = false,
): Map<string, string> | undefined {
  let used: Map<string, string> | undefined;
  const use = (prefix: string): void => {
    const uri = prefix === "xml" ? undefined : scope.uriOf(prefix);
    if (uri !== undefined) (used ??= new Map()).set(prefix, uri);
  };
  let hasBareType = false;
  for (const [qName, value] of Object.entries(tree.attributes)) {
    const colon = qName.indexOf(":");
    if (colon <= 0) continue;
    const prefix = qName.slice(0, colon);
    const isXsi = scope.uriOf(prefix) === XSI_URI;
    if (prefix !== "xsi" || !isXsi) use(prefix);
    if (!isXsi || !qName.endsWith(":type")) continue;
    hasBareType = isBareName(String(value));
    hasQNames ||= /(?:^|:)\s*QName\s*$/.test(value);
  }
  const values = valuesOf(tree);
  for (const value of values) prefixesIn(value).forEach(use);

  // Nearly any word could be a name in the default namespace, so that one is kept only for a reason.
  const isDefaultUsed =
    hasBareType ||
    (hasQNames && values.some((value) => value.split(/\s+/).some(isBareName))) ||
    (scope.hasIdleDefault && values.some(isBareName));
  // An element in no namespace can only be written without a default one.
  if (isDefaultUsed && tree.uri !== "") (used ??= new Map()).set("", scope.uriOf("") ?? "");
  return used;
}

/** Gives a whole element the property `namespaces`, if it needs one. */
export function keepNamespaces(tree: XmlElement, scope: TreeScope, hasQNames = false): void {
  const used = namespacesUsedBy(tree, scope, hasQNames);
  if (used !== undefined) tree.namespaces = Object.fromEntries(used);
}
