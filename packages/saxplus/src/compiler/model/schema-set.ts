import { describeInput } from "@x/value";
import { XS_URI } from "../../xsd/names.js";
import { allowedOf } from "../../xsd/simple/facets.js";
import { listType, unionType } from "../../xsd/simple/simple-type.js";
import type { QName, SchemaNode } from "../load/schema-node.js";
import { bodyOf, derivationNode } from "./bodies.js";
import { checkDepth, Components, globalName } from "./components.js";
import { Constraints } from "./constraints.js";
import {
  ANY_MODEL,
  type AttributeModel,
  type Body,
  type ComplexModel,
  type Derivation,
  type ElementModel,
  lineOf,
  type SimpleModel,
  type TypeModel,
} from "./model.js";
import { PrefixTable } from "./prefix-table.js";
import { BUILT_IN_MODELS, restricted, valueText } from "./simple-types.js";

function blocksOf(node: SchemaNode): string[] {
  const words = node.words("block") ?? node.root.words("blockDefault") ?? [];
  return words.includes("#all") ? ["extension", "restriction", "substitution"] : words;
}

/** The name of an element or attribute. A local one is in the namespace only if it is qualified. */
function declaredName(node: SchemaNode): QName {
  const forms = ["qualified", "unqualified"];
  const form = node.oneOf("form", forms) ?? node.root.oneOf(`${node.kind}FormDefault`, forms);
  const name = globalName(node);
  return node.isGlobal || form === "qualified" ? name : { ...name, uri: "" };
}

/** The model of a set of schemas. Each part is worked out when it is first asked for. */
export class SchemaSet {
  readonly components: Components;
  readonly prefixes: PrefixTable;
  /** Of an `xs:simpleType` or `xs:complexType`. */
  readonly type: (node: SchemaNode) => SimpleModel | ComplexModel;
  /** Of an `xs:element` that has a name. */
  readonly element: (node: SchemaNode) => ElementModel;
  private readonly constraints: Constraints;
  private readonly bodies: (node: SchemaNode) => Body;
  private readonly elementType: (node: SchemaNode) => TypeModel;

  constructor(schemas: readonly SchemaNode[]) {
    const components = (this.components = new Components(schemas));
    this.prefixes = new PrefixTable(schemas);
    this.constraints = new Constraints(schemas);
    this.type = components.once((node) => {
      const type = node.kind === "simpleType" ? this.buildSimple(node) : this.buildComplex(node);
      checkDepth(lineOf(type).length, node);
      return type;
    });
    this.bodies = components.once((node) => bodyOf(this, this.type(node) as ComplexModel));
    this.element = components.once((node) => this.buildElement(node));
    this.elementType = components.once((node) => {
      const head = this.headOf(node);
      return this.typeIn(node, "type") ?? (head ? this.elementType(head) : ANY_MODEL);
    });
  }

  body(type: ComplexModel): Body {
    return this.bodies(type.node);
  }

  /** The declaration whose substitution group an element belongs to. */
  headOf(node: SchemaNode): SchemaNode | undefined {
    const head = node.get("substitutionGroup");
    return head === undefined
      ? undefined
      : this.components.find("element", node.resolve(head), node);
  }

  /** What the attribute `ref` names; or the node itself, which is then the declaration. */
  referredBy(node: SchemaNode): SchemaNode {
    if (node.get("ref") === undefined && (node.kind === "element" || node.kind === "attribute"))
      return node;
    return this.components.find(node.kind as "element", node.resolve(node.require("ref")), node);
  }

  /** Of an `xs:attribute`, which may refer to a global one. */
  attribute(use: SchemaNode): AttributeModel {
    const node = this.referredBy(use);
    const type = this.simpleIn(node, "type") ?? BUILT_IN_MODELS.get("anySimpleType")!;
    return {
      name: declaredName(node),
      type,
      isRequired: use.oneOf("use", ["optional", "required", "prohibited"]) === "required",
      fixed: this.given(use, "fixed", type) ?? this.given(node, "fixed", type),
      default: use.attributes.get("default") ?? node.attributes.get("default"),
      implied: this.implied(use.attributes.has("default") ? use : node, type),
      documentation: use.documentation || node.documentation,
    };
  }

  /** The type that `attribute` names, or that the node holds. */
  private typeIn(node: SchemaNode, attribute: string): TypeModel | undefined {
    const name = node.get(attribute);
    const inner = node.child("simpleType", "complexType");
    if (name === undefined) return inner && this.type(inner);
    inner?.refuse(`either ${attribute} or <${inner.kind}>`, "both");
    return this.named(name, node);
  }

  private named(qName: string, from: SchemaNode): TypeModel {
    const name = from.resolve(qName);
    if (name.uri !== XS_URI) return this.type(this.components.find("type", name, from));
    const builtIn = name.local === "anyType" ? ANY_MODEL : BUILT_IN_MODELS.get(name.local);
    return builtIn ?? from.refuse("a type that XML Schema 1.0 has built in", describeInput(qName));
  }

  private simpleIn(node: SchemaNode, attribute: string): SimpleModel | undefined {
    const type = this.typeIn(node, attribute);
    if (type === undefined || type.kind === "simple") return type;
    node.refuse(`${attribute} to be a simple type`, "a complex one");
  }

  private nameOf(type: SchemaNode): QName | undefined {
    return this.components.isCurrent(type) ? globalName(type) : undefined;
  }

  private buildSimple(node: SchemaNode): SimpleModel {
    const name = this.nameOf(node);
    const how: SchemaNode =
      node.child("restriction", "list", "union") ??
      node.refuse("a restriction, list or union", "none");
    const common = { kind: "simple", name, node, facets: {} } as const;
    if (how.kind === "union") {
      const members = [
        ...(how.words("memberTypes") ?? []).map((word) => this.named(word, how)),
        ...how.children.map(this.type),
      ].map((type) =>
        type.kind === "simple" ? type : how.refuse("simple members", "a complex one"),
      );
      if (members.length === 0) how.refuse("a member of the union", "none");
      return { ...common, members, checker: unionType(members.map(({ checker }) => checker)) };
    }
    const attribute = how.kind === "list" ? "itemType" : "base";
    const inner =
      this.simpleIn(how, attribute) ?? how.refuse(`${attribute} or <simpleType>`, "none");
    if (how.kind === "restriction") return restricted(inner, how, this.prefixes, name);
    return { ...common, item: inner, checker: listType(inner.checker) };
  }

  private buildComplex(node: SchemaNode): ComplexModel {
    const how = derivationNode(node);
    return {
      kind: "complex",
      name: this.nameOf(node),
      node,
      base: how ? this.named(how.require("base"), how) : ANY_MODEL,
      derivation: (how?.kind as Derivation | undefined) ?? "restriction",
      isAbstract: node.flag("abstract") ?? false,
      blocks: blocksOf(node),
    };
  }

  private buildElement(node: SchemaNode): ElementModel {
    const type = this.elementType(node);
    const hasValue = node.attributes.has("fixed") || node.attributes.has("default");
    const value =
      !hasValue || type.kind === "any"
        ? undefined
        : type.kind === "simple"
          ? type
          : this.body(type).value;
    const hasNoText =
      type.kind === "complex" && value === undefined && hasValue && !this.body(type).isMixed;
    if (hasNoText && node.attributes.has("fixed")) {
      node.refuse("a fixed value only for text", "one on an element that holds only elements");
    }
    return {
      name: declaredName(node),
      node,
      type,
      // Nil would contradict a fixed value.
      isNillable: (node.flag("nillable") ?? false) && !node.attributes.has("fixed"),
      isAbstract: node.flag("abstract") ?? false,
      blocks: blocksOf(node),
      fixed: value ? this.given(node, "fixed", value) : node.attributes.get("fixed"),
      default: value && this.given(node, "default", value),
      constraints: this.constraints.of(node),
    };
  }

  /** A default that its type does not allow is no reason to refuse a schema, as reading skips it. */
  private implied(node: SchemaNode, type: SimpleModel): string | undefined {
    const text = node.attributes.get("default");
    if (text === undefined || (this.constraints.isEmpty && !type.checker.hasRoles)) return;
    const isValid = allowedOf(type.checker, [text], node).length > 0;
    return isValid ? this.given(node, "default", type) : undefined;
  }

  private given(node: SchemaNode, attribute: string, type: SimpleModel): string | undefined {
    const text = node.attributes.get(attribute);
    return text === undefined ? undefined : valueText(type, text, node, this.prefixes);
  }
}
