/** Finds the types that a module needs, and what their use demands of it. */
import { derivesFrom } from "../../xsd/simple/simple-type.js";
import {
  type AttributeModel,
  type ComplexModel,
  type ElementModel,
  isWildcard,
  type Particle,
  type SimpleModel,
  type TypeModel,
} from "../model/model.js";
import type { SchemaSet } from "../model/schema-set.js";
import type { Substitutes } from "../model/substitutes.js";
import type { PropertyMapper } from "./properties.js";

export type DeclaredModel = SimpleModel | ComplexModel;

/** For a type without a name: that of the element or attribute that has it, and of its holder. */
export interface NamingContext {
  readonly name: string;
  readonly holder: string;
}

export class Reach {
  /** In the order of first use. */
  readonly types = new Map<DeclaredModel, NamingContext | undefined>();
  readonly elements = new Set<ElementModel>();
  readonly attributes: AttributeModel[] = [];
  /** Whether a wildcard or an `xs:anyType` checks its matches against the global declarations. */
  checksElements = false;
  checksAttributes = false;
  private readonly queue: ComplexModel[] = [];
  /** The uses of a substitution group share their items. */
  private readonly followed = new Set<readonly Particle[]>();

  constructor(
    private readonly set: SchemaSet,
    private readonly substitutes: Substitutes,
    private readonly properties: PropertyMapper,
  ) {}

  /** Follows all that has been added since the last call. */
  finish(): void {
    while (this.queue.length > 0) this.queue.splice(0).forEach((type) => this.follow(type));
  }

  addElement(element: ElementModel, holder = ""): void {
    if (this.elements.has(element)) return;
    this.elements.add(element);
    const { type, name } = element;
    this.addType(type, { name: name.local, holder });
    if (type.kind !== "complex") return;
    for (const subtype of this.substitutes.subtypesOf(type)) this.addType(subtype);
  }

  addAttribute(attribute: AttributeModel, holder = ""): void {
    this.attributes.push(attribute);
    this.addType(attribute.type, { name: attribute.name.local, holder });
  }

  addType(type: TypeModel | undefined, context?: NamingContext): void {
    if (type === undefined) return;
    if (type.kind === "any") return void (this.checksElements = this.checksAttributes = true);
    if (this.types.has(type)) return;
    if (type.kind === "complex") this.queue.push(type);
    else if (type.node !== undefined) {
      for (const part of [type.base, type.item, ...(type.members ?? [])]) this.addType(part);
    }
    this.types.set(type, context);
  }

  /** Adds the simple types that `xsi:type` can put in the place of those that `isWanted` picks. */
  addSimpleSubtypes(isWanted: (declared: SimpleModel) => boolean): void {
    const types = new Set([...this.elements].map(({ type }) => type));
    const declared = new Set(
      [...types].flatMap((type) => (type.kind === "simple" && isWanted(type) ? type.checker : [])),
    );
    if (declared.size === 0) return;
    const open = [...declared].filter(({ members, base }) => members || !base);
    for (const node of this.set.components
      .all("type")
      .filter(({ kind }) => kind === "simpleType")) {
      const type = this.set.type(node) as SimpleModel;
      let isDerived = !this.types.has(type) && open.some((each) => derivesFrom(type.checker, each));
      for (let at = type.base; at !== undefined; at = at.base)
        isDerived ||= declared.has(at.checker);
      if (isDerived) this.addType(type);
    }
  }

  private addParticle(particle: Particle, holder: string): void {
    if ("group" in particle) {
      if (this.followed.has(particle.items)) return;
      this.followed.add(particle.items);
      for (const item of particle.items) this.addParticle(item, holder);
    } else if (isWildcard(particle.leaf)) this.checksElements ||= particle.leaf.any !== "skip";
    else this.addElement(particle.leaf, holder);
  }

  private follow(type: ComplexModel): void {
    const { base, value, content, attributes, anyAttribute } = this.properties.of(type);
    const holder = type.name?.local ?? this.types.get(type)!.name;
    this.addType(base);
    this.addType(value);
    if (content !== undefined) this.addParticle(content, holder);
    for (const attribute of attributes) this.addAttribute(attribute, holder);
    this.checksAttributes ||=
      this.checksElements || (anyAttribute !== undefined && anyAttribute.any !== "skip");
  }
}
