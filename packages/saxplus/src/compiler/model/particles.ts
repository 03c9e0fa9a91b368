/** Content models, with named groups written out and needless nesting removed. */
import type { SchemaNode } from "../load/schema-node.js";
import type { GroupParticle, Particle } from "./model.js";
import type { SchemaSet } from "./schema-set.js";
import { wildcardOf } from "./wildcards.js";

/** Groups that each use the next one twice double in size at every step. */
const MOST_PARTICLES = 50_000;
const MOST_DEPTH = 250;

function countsOf(node: SchemaNode): { min: number; max: number } {
  const min = node.count("minOccurs") ?? 1;
  const max = node.get("maxOccurs") === "unbounded" ? Infinity : (node.count("maxOccurs") ?? 1);
  if (min > max && max > 0) node.refuse("minOccurs to be at most maxOccurs", `${min} and ${max}`);
  return { min, max };
}

function isOnce({ min, max }: Particle): boolean {
  return min === 1 && max === 1;
}

/** An undefined item is one that holds nothing. Gives undefined if the whole group is so. */
export function simplified(
  group: Omit<GroupParticle, "items">,
  given: readonly (Particle | undefined)[],
): Particle | undefined {
  const isPlain = (item: Particle): item is GroupParticle =>
    "group" in item && item.group === group.group && isOnce(item) && item.head === undefined;
  const items = given.flatMap((item) => (item && isPlain(item) ? item.items : (item ?? [])));
  const min = group.group === "choice" && given.includes(undefined) ? 0 : group.min;
  const [first] = items;
  // A choice of nothing is one that no content meets.
  if (first === undefined && (group.group !== "choice" || min === 0)) return undefined;
  if (first !== undefined && items.length === 1 && first.min <= 1) {
    const name = ("group" in first && first.name) || group.name;
    const counts = { min: min * first.min, max: group.max * first.max };
    if (group.max === 1 || first.max === 1)
      return { ...first, ...counts, ...("group" in first && { name }) };
  }
  return { ...group, min, items };
}

/** The content of a base, followed by what an extension adds. */
export function joined(
  base: Particle | undefined,
  own: Particle | undefined,
  extension: SchemaNode,
): Particle | undefined {
  if (base === undefined || own === undefined) return base ?? own;
  if ([base, own].some((part) => "group" in part && part.group === "all")) {
    extension.refuse(
      "<all> to be the whole content",
      "an extension that adds to it",
      "UNSUPPORTED_SCHEMA",
    );
  }
  return simplified({ min: 1, max: 1, group: "sequence", documentation: "" }, [base, own]);
}

/** The particle in a complex type or in its derivation; undefined if it allows no element. */
export function contentOf(set: SchemaSet, holder: SchemaNode): Particle | undefined {
  const openGroups: SchemaNode[] = [];
  let size = 0;

  const particleOf = (node: SchemaNode, depth: number): Particle | undefined => {
    if (++size > MOST_PARTICLES || depth > MOST_DEPTH) {
      const expected = `a content model of at most ${MOST_PARTICLES} parts and ${MOST_DEPTH} levels`;
      holder.refuse(expected, "a larger one", "UNSUPPORTED_SCHEMA");
    }
    const own = { ...countsOf(node), documentation: node.documentation };
    if (own.max === 0) return undefined;
    if (node.kind === "any") return { ...own, leaf: wildcardOf(node) };
    if (node.kind === "element") {
      if (node.parent!.kind === "all" && own.max > 1) {
        node.refuse("an element of <all> to occur at most once", "more", "UNSUPPORTED_SCHEMA");
      }
      const leaf = set.element(set.referredBy(node));
      return { ...own, leaf, documentation: own.documentation || leaf.node.documentation };
    }
    const named = node.kind === "group" ? set.referredBy(node) : undefined;
    if (named && openGroups.includes(named)) {
      node.refuse("a group that does not hold itself", `"${named.require("name")}", which does`);
    }
    const body = named
      ? (named.child("all", "choice", "sequence") ?? named.refuse("content", "none"))
      : node;
    if (body.kind === "all" && (depth > 0 || own.max > 1)) {
      node.refuse("<all> to be the whole content, once", "it inside a group or repeated");
    }
    if (named) openGroups.push(named);
    // An alternative that may not occur is no alternative, while an empty one is.
    const parts = body.children.filter((child) => countsOf(child).max > 0);
    const items = parts.map((child) => particleOf(child, depth + 1));
    if (named) openGroups.pop();
    const group = body.kind as GroupParticle["group"];
    return simplified({ ...own, group, name: named?.get("name") }, items);
  };

  const top = holder.child("group", "all", "choice", "sequence");
  return top && particleOf(top, 0);
}
