/** The content and the attributes of complex types. */
import type { XsdWildcard } from "../../xsd/definitions.js";
import type { SchemaNode } from "../load/schema-node.js";
import { FACETS } from "../load/vocabulary.js";
import { checkDepth } from "./components.js";
import {
  type AttributeModel,
  type Body,
  type ComplexModel,
  isSameName,
  type SimpleModel,
} from "./model.js";
import { contentOf, joined } from "./particles.js";
import type { SchemaSet } from "./schema-set.js";
import { BUILT_IN_MODELS, restricted } from "./simple-types.js";
import { combined, wildcardOf } from "./wildcards.js";

const EMPTY: Body = {
  value: undefined,
  particle: undefined,
  ownParticle: undefined,
  isMixed: false,
  isEmpty: false,
  attributes: [],
  anyAttribute: undefined,
};

/** What `xs:anyType` holds. */
const ANYTHING: Body = {
  ...EMPTY,
  particle: { min: 0, max: Infinity, leaf: { any: "lax" }, documentation: "" },
  isMixed: true,
  anyAttribute: { any: "lax" },
};

/** Whether a type writes no content model. One whose groups merely come to nothing allows blanks. */
function hasNoModel(holder: SchemaNode): boolean {
  const top = holder.child("group", "all", "choice", "sequence");
  if (top === undefined || top.get("maxOccurs") === "0") return true;
  const isBare = top.kind !== "group" && top.children.length === 0;
  return isBare && (top.kind !== "choice" || top.get("minOccurs") === "0");
}

/** The `xs:extension` or `xs:restriction` of a complex type, if it has one. */
export function derivationNode(type: SchemaNode): SchemaNode | undefined {
  const content = type.child("simpleContent", "complexContent");
  const other = content && type.children.find((child) => child !== content);
  other?.refuse(`nothing beside <${content!.kind}>`, `<${other.kind}>`);
  return (
    content && (content.child("extension", "restriction") ?? content.refuse("a derivation", "none"))
  );
}

/** The attributes and wildcards in a node and in the groups that it refers to, each once. */
function attributeNodes(
  set: SchemaSet,
  holder: SchemaNode,
  seen = new Set<SchemaNode>(),
  depth = 0,
): SchemaNode[] {
  checkDepth(depth, holder);
  if (seen.has(holder)) return [];
  seen.add(holder);
  return holder
    .all("attribute", "attributeGroup", "anyAttribute")
    .flatMap((node) =>
      node.kind === "attributeGroup"
        ? attributeNodes(set, set.referredBy(node), seen, depth + 1)
        : node,
    );
}

function attributesOf(
  set: SchemaSet,
  holder: SchemaNode,
  base: Body,
): Pick<Body, "attributes" | "anyAttribute"> {
  const isExtension = holder.kind === "extension";
  let attributes: readonly AttributeModel[] = base.attributes;
  let own: XsdWildcard | undefined;
  for (const node of attributeNodes(set, holder)) {
    if (node.kind === "anyAttribute") {
      // The type's own wildcard comes last, and decides how matches are checked.
      const [first, second] =
        node.parent === holder ? [wildcardOf(node), own] : [own, wildcardOf(node)];
      own = first && second ? combined(first, second, "both") : (first ?? second);
      continue;
    }
    const attribute = set.attribute(node);
    const index = attributes.findIndex(({ name }) => isSameName(name, attribute.name));
    if (node.get("use") !== "prohibited") {
      attributes = index < 0 ? [...attributes, attribute] : attributes.with(index, attribute);
    } else if (!isExtension && node.parent === holder) {
      // In an attribute group, a prohibition has no effect.
      attributes = attributes.filter((_, at) => at !== index);
    }
  }
  const inherited = isExtension ? base.anyAttribute : undefined;
  const anyAttribute = own && inherited ? combined(own, inherited, "either") : (own ?? inherited);
  return { attributes, anyAttribute };
}

function simpleContentOf(set: SchemaSet, how: SchemaNode, base: Body): SimpleModel {
  const inner = how.child("simpleType");
  const value = inner ? (set.type(inner) as SimpleModel) : base.value;
  if (value === undefined) how.refuse("a base that has simple content", "one that has not");
  return how.all(...FACETS).length === 0 ? value : restricted(value, how, set.prefixes);
}

export function bodyOf(set: SchemaSet, type: ComplexModel): Body {
  const { node, base: baseType } = type;
  const holder: SchemaNode = derivationNode(node) ?? node;
  let base = baseType.kind === "complex" ? set.body(baseType) : EMPTY;
  if (baseType.kind === "simple") base = { ...EMPTY, value: baseType };
  if (holder.kind === "extension" && holder.parent!.kind === "complexContent") {
    if (baseType.kind === "any") base = ANYTHING;
    // Elements after a wildcard for all would be ambiguous, so they are meant to be all that there is.
    if (base.particle === ANYTHING.particle && !hasNoModel(holder)) {
      const anyAttribute =
        base.anyAttribute === ANYTHING.anyAttribute ? undefined : base.anyAttribute;
      base = { ...EMPTY, attributes: base.attributes, anyAttribute };
    }
  }
  const attributes = attributesOf(set, holder, base);
  if (holder.parent?.kind === "simpleContent") {
    return { ...EMPTY, ...attributes, value: simpleContentOf(set, holder, base) };
  }

  const ownParticle = contentOf(set, holder);
  const isMixed = node.child("complexContent")?.flag("mixed") ?? node.flag("mixed") ?? false;
  const isEmpty = !isMixed && hasNoModel(holder);
  let body: Body = {
    ...EMPTY,
    ...attributes,
    particle: ownParticle,
    ownParticle,
    isMixed,
    isEmpty,
  };
  if (type.derivation === "extension") {
    if (ownParticle !== undefined && base.value !== undefined && !base.isMixed) {
      holder.refuse("no elements in an extension of simple content", "some");
    }
    const particle = joined(base.particle, ownParticle, holder);
    const value = particle ? undefined : base.value;
    body = {
      ...body,
      value,
      particle,
      isMixed: isMixed || base.isMixed,
      isEmpty: isEmpty && base.isEmpty,
    };
  }
  // Mixed content without elements is only text.
  const isText = body.isMixed && body.particle === undefined;
  return isText ? { ...body, value: body.value ?? BUILT_IN_MODELS.get("string") } : body;
}
