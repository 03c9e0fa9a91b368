import type { SchemaNode } from "../load/schema-node.js";
import type { ComplexModel, ElementModel, TypeModel } from "./model.js";
import type { SchemaSet } from "./schema-set.js";

function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  if (map.has(key)) map.get(key)!.push(value);
  else map.set(key, [value]);
}

/** Whether a step on the way from `type` up to `ancestor` is of a kind that is blocked. */
function isBlocked(type: TypeModel, ancestor: TypeModel, blocks: readonly string[]): boolean {
  if (type === ancestor || type.kind === "any") return false;
  if (type.kind === "simple") return blocks.includes("restriction");
  return blocks.includes(type.derivation) || isBlocked(type.base, ancestor, blocks);
}

/** What may stand in for an element or a type. */
export class Substitutes {
  private readonly members = new Map<SchemaNode, SchemaNode[]>();
  private readonly derived = new Map<TypeModel, ComplexModel[]>();

  private isAnyTypeExtended = false;
  private readonly known = new Map<ElementModel, readonly ElementModel[]>();

  constructor(private readonly set: SchemaSet) {
    for (const node of set.components.all("element")) {
      const head = set.headOf(node);
      if (head !== undefined) append(this.members, head, node);
    }
    for (const node of set.components.all("type").filter(({ kind }) => kind === "complexType")) {
      const type = set.type(node) as ComplexModel;
      this.isAnyTypeExtended ||= type.base.kind === "any" && type.derivation === "extension";
      for (let at = type.base; at.kind === "complex"; at = at.base) append(this.derived, at, type);
    }
  }

  /** The elements that can be written where `head` is named, itself first unless it is abstract. */
  elementsFor(head: ElementModel): readonly ElementModel[] {
    if (!this.known.has(head)) this.known.set(head, this.findElements(head));
    return this.known.get(head)!;
  }

  private findElements(head: ElementModel): ElementModel[] {
    const nodes = new Set([head.node]);
    if (!head.blocks.includes("substitution")) {
      for (const node of nodes) this.members.get(node)?.forEach((member) => nodes.add(member));
    }
    const blocks = [...head.blocks, ...(head.type.kind === "complex" ? head.type.blocks : [])];
    return [...nodes]
      .map(this.set.element)
      .filter(({ isAbstract, type }) => !isAbstract && !isBlocked(type, head.type, blocks));
  }

  /** Whether an element of a simple type or of `xs:anyType` blocks every other type. */
  isSealed({ type, blocks }: ElementModel): boolean {
    if (type.kind === "complex" || !blocks.includes("restriction")) return false;
    // A type escapes such a block only if it reaches the element's by extensions alone.
    return type.kind === "simple" || !this.isAnyTypeExtended || blocks.includes("extension");
  }

  /** The other types that `xsi:type` can name where `type` is declared. */
  subtypesOf(type: ComplexModel, moreBlocks: readonly string[] = []): ComplexModel[] {
    const blocks = [...type.blocks, ...moreBlocks];
    const all = this.derived.get(type) ?? [];
    return all.filter((each) => !each.isAbstract && !isBlocked(each, type, blocks));
  }
}
