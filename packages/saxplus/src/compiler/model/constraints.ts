/**
 * The identity constraints of a set of schemas. Reading does not need them, so a bad one does not
 * keep a module from being made: it is passed on as it is, and validation reports it.
 */
import { NAME_WITHOUT_COLON } from "../../syntax/names.js";
import type { XsdConstraint } from "../../xsd/definitions.js";
import { expandedName } from "../../xsd/names.js";
import { readQName } from "../../xsd/simple/primitives.js";
import type { QName, SchemaNode } from "../load/schema-node.js";

const KINDS = ["unique", "key", "keyref"];
const PREFIX = new RegExp(`(${NAME_WITHOUT_COLON}):(?!:)`, "g");

function constraintsIn(node: SchemaNode): SchemaNode[] {
  return KINDS.includes(node.kind) ? [node] : node.children.flatMap(constraintsIn);
}

export class Constraints {
  /** The namespaces that have a constraint of each local name. */
  private readonly namesakes = new Map<string, Set<string>>();

  constructor(schemas: readonly SchemaNode[]) {
    for (const node of schemas.flatMap(constraintsIn)) {
      const local = node.get("name") ?? "";
      this.namesakes.set(local, (this.namesakes.get(local) ?? new Set()).add(node.targetNamespace));
    }
  }

  get isEmpty(): boolean {
    return this.namesakes.size === 0;
  }

  /** Those that an `xs:element` declares. */
  of(element: SchemaNode): XsdConstraint[] {
    return element.all(...KINDS).map((node) => this.constraintOf(node));
  }

  private constraintOf(node: SchemaNode): XsdConstraint {
    const prefixes = new Map<string, string>();
    // The selector and each field have declarations of their own, which may disagree.
    const pathOf = (holder: SchemaNode): string =>
      (holder.get("xpath") ?? "").replace(PREFIX, (_, written: string) => {
        const uri = holder.uriOf(written);
        let prefix = written;
        while (prefixes.has(prefix) && prefixes.get(prefix) !== uri) prefix += "_";
        if (uri !== undefined) prefixes.set(prefix, uri);
        return `${prefix}:`;
      });
    const selector = node.all("selector").map(pathOf).join(" | ");
    const fields = node.all("field").map(pathOf);
    const refer = node.get("refer") ?? "";
    const { uri = "", name: local = refer } = readQName(refer, node) ?? {};
    return {
      kind: node.kind as XsdConstraint["kind"],
      name: this.spell({ uri: node.targetNamespace, local: node.get("name") ?? "" }),
      refer: node.kind === "keyref" ? this.spell({ uri, local }) : undefined,
      selector,
      fields,
      prefixes: prefixes.size > 0 ? Object.fromEntries(prefixes) : undefined,
    };
  }

  private spell({ uri, local }: QName): string {
    return (this.namesakes.get(local)?.size ?? 0) > 1 ? expandedName(uri, local) : local;
  }
}
