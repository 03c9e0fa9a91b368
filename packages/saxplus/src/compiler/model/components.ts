import { describeInput } from "@x/value";
import { XML_URI } from "../../write/output-name.js";
import { describeNamespace } from "../../xsd/complex/content-model.js";
import { expandedName } from "../../xsd/names.js";
import { parseSchema } from "../load/parse-schema.js";
import type { QName, SchemaNode } from "../load/schema-node.js";
import { XML_ATTRIBUTES } from "../load/xml-attributes.js";

export type Space = "type" | "element" | "attribute" | "group" | "attributeGroup";

const SPACES: Partial<Record<string, Space>> = {
  simpleType: "type",
  complexType: "type",
  element: "element",
  attribute: "attribute",
  group: "group",
  attributeGroup: "attributeGroup",
};

/** How many definitions may wait for each other, as the bases of a type do. */
const MOST_DEPTH = 400;

export function checkDepth(depth: number, node: SchemaNode): void {
  if (depth < MOST_DEPTH) return;
  const expected = `at most ${MOST_DEPTH} definitions that rest on each other`;
  node.refuse(expected, "more", "UNSUPPORTED_SCHEMA");
}

export function globalName(node: SchemaNode): QName {
  return { uri: node.targetNamespace, local: node.require("name") };
}

function keyOf(space: Space, { uri, local }: QName): string {
  return `${space} ${expandedName(uri, local)}`;
}

function fingerprint(node: SchemaNode): string {
  return JSON.stringify([node.kind, [...node.attributes].sort()]) + node.children.map(fingerprint);
}

/** The global definitions of a set of schemas, by name. */
export class Components {
  private readonly nodes = new Map<string, SchemaNode>();
  private readonly pending = new Set<SchemaNode>();

  constructor(readonly schemas: readonly SchemaNode[]) {
    for (const schema of schemas) schema.children.forEach((node) => this.add(node));
    // A schema comes before those that it redefines, whose own redefinitions apply first.
    for (const schema of [...schemas].reverse()) {
      for (const node of schema.all("redefine").flatMap(({ children }) => children)) {
        const space = SPACES[node.kind]!;
        node.original = this.find(space, globalName(node), node);
        this.nodes.set(keyOf(space, globalName(node)), node);
      }
    }
  }

  all(space: Space): SchemaNode[] {
    return [...this.nodes.values()].filter(({ kind }) => SPACES[kind] === space);
  }

  /** Whether a definition is in force under its name, and has not been redefined. */
  isCurrent(node: SchemaNode): boolean {
    return node.isGlobal && this.nodes.get(keyOf(SPACES[node.kind]!, globalName(node))) === node;
  }

  /** The definition that the node `from` refers to. */
  find(space: Space, name: QName, from: SchemaNode): SchemaNode {
    const key = keyOf(space, name);
    if (name.uri === XML_URI && !this.nodes.has(key)) {
      const file = { path: "xml.xsd", adoptedNamespace: undefined };
      parseSchema(XML_ATTRIBUTES, file).children.forEach((node) => this.add(node));
    }
    const found = this.redefinedBy(from, key) ?? this.nodes.get(key);
    if (found !== undefined) return found;
    const expected = `the ${space} ${describeInput(name.local)} in ${describeNamespace(name.uri)}`;
    if (this.schemas.some(({ targetNamespace }) => targetNamespace === name.uri)) {
      from.refuse(expected, "no definition of it");
    }
    const advice = "no schema for that; import one, or add it to the arguments";
    from.refuse(expected, advice, "MISSING_SCHEMA");
  }

  /** `build` with its results kept, and a definition that depends on itself refused. */
  once<T>(build: (node: SchemaNode) => T): (node: SchemaNode) => T {
    const results = new Map<SchemaNode, T>();
    const started = new Set<SchemaNode>();
    return (node) => {
      if (results.has(node)) return results.get(node)!;
      const what = `the ${node.kind} ${describeInput(node.get("name") ?? "")}`;
      if (started.has(node))
        node.refuse(`${what} to be defined by others`, "that it refers to itself");
      checkDepth(this.pending.size, node);
      started.add(node);
      this.pending.add(node);
      results.set(node, build(node));
      this.pending.delete(node);
      return results.get(node)!;
    };
  }

  /** Inside a redefinition, its own name as a base or a group means what it takes the place of. */
  private redefinedBy(from: SchemaNode, key: string): SchemaNode | undefined {
    if (!["restriction", "extension", "group", "attributeGroup"].includes(from.kind)) return;
    let top = from;
    while (!top.isGlobal) top = top.parent!;
    const isOwnName = top.original && keyOf(SPACES[top.kind]!, globalName(top)) === key;
    return isOwnName ? top.original : undefined;
  }

  private add(node: SchemaNode): void {
    const space = SPACES[node.kind];
    if (space === undefined) return;
    const name = globalName(node);
    const known = this.nodes.get(keyOf(space, name));
    if (known === undefined) return void this.nodes.set(keyOf(space, name), node);
    // Sets of schemas often bring their own copies of a common one.
    const isCopy = known.file !== node.file && fingerprint(known) === fingerprint(node);
    if (isCopy || name.uri === XML_URI) return;
    node.refuse(`one ${space} ${describeInput(name.local)}`, `another at ${known.place}`);
  }
}
