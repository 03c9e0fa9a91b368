/** Turns the model's parts into the definitions that `@x/saxplus/xsd` takes. */
import type { XmlShape } from "../../shapes/shape.js";
import type {
  XsdAttribute,
  XsdComplexType,
  XsdElement,
  XsdParticle,
  XsdSimpleType,
  XsdType,
  XsdWildcard,
} from "../../xsd/definitions.js";
import type { ModulePlan } from "../map/module-plan.js";
import type { SharedGroups } from "../map/shared-groups.js";
import { isSmallInteger } from "../map/simple-values.js";
import {
  type AttributeModel,
  type ComplexModel,
  type ElementModel,
  isWildcard,
  type Particle,
  type SimpleModel,
  type TypeModel,
} from "../model/model.js";
import { linkTo } from "./link.js";

/** Leaves out what the run time takes by default. Later stages drop undefined fields. */
function unless<T>(usual: T, value: T | undefined): T | undefined {
  return value === usual ? undefined : value;
}

function wildcard({ any, only, except }: XsdWildcard, key: string | undefined): XsdWildcard {
  return { any, only, except, key };
}

export class Definer {
  constructor(
    private readonly plan: ModulePlan,
    private readonly groups: SharedGroups,
  ) {}

  simple(type: SimpleModel): XsdSimpleType {
    const { plan } = this;
    const { name, node, base, item, members, facets } = type;
    const converter = plan.converters.get(type);
    const convert = converter && linkTo<XmlShape<unknown>>({ converter });
    if (node === undefined) return { base: name!.local, convert };
    const isNumber = !plan.converterOf(type) && isSmallInteger(type) && !isSmallInteger(base!);
    return {
      name: name && plan.spell(name),
      base: base && this.reference(base),
      list: item && this.reference(item),
      union: members?.map((member) => this.reference(member)),
      ...facets,
      number: unless(false, isNumber),
      convert,
    };
  }

  complex(type: ComplexModel): XsdComplexType {
    const { plan } = this;
    const { base, value, content, isMixed, attributes, anyAttribute } = plan.properties.of(type);
    return {
      base: base && linkTo({ type: base }),
      abstract: unless(false, type.isAbstract),
      value: value && this.reference(value),
      mixed: unless(false, isMixed),
      empty: unless(false, plan.set.body(type).isEmpty),
      content: content && this.particle(content),
      attributes:
        attributes.length > 0
          ? attributes.map((each) => this.attribute(each, each.key))
          : undefined,
      anyAttribute:
        anyAttribute && wildcard(anyAttribute, unless("anyAttribute", anyAttribute.key)),
      subtypes: plan.unions.get(type)?.subtypes.map((each) => linkTo({ type: each })),
    };
  }

  /** `use` is what a particle adds to the declaration. */
  element(element: ElementModel, use: Partial<XsdParticle> = {}): XsdElement {
    return {
      element: this.plan.spell(element.name),
      type: this.reference(element.type),
      ...use,
      abstract: unless(false, element.isAbstract),
      nillable: unless(false, element.isNillable),
      default: element.default,
      fixed: element.fixed,
      subtypes: this.plan.narrowedSubtypes(element)?.map((each) => linkTo({ type: each })),
      sealed: unless(false, this.plan.substitutes.isSealed(element)),
      constraints: element.constraints.length > 0 ? element.constraints : undefined,
    };
  }

  attribute(
    { name, type, isRequired, fixed, implied }: AttributeModel,
    key?: string,
  ): XsdAttribute {
    return {
      name: this.plan.set.prefixes.qualify(name.uri, name.local),
      type: this.reference(type),
      key: unless(name.local, key),
      required: unless(false, isRequired),
      default: implied,
      fixed,
    };
  }

  particles(items: readonly Particle[]): XsdParticle[] {
    return items.map((item) => this.particle(item));
  }

  private particle(particle: Particle): XsdParticle {
    const { key } = particle;
    const counts = { min: unless(1, particle.min), max: unless(1, particle.max) };
    if ("group" in particle) {
      const isShared = this.groups.nameOf(particle) !== undefined;
      const items = isShared ? linkTo({ members: particle.head! }) : this.particles(particle.items);
      return { key, ...counts, [particle.group]: items };
    }
    const { leaf, kind } = particle;
    if (isWildcard(leaf)) return { ...wildcard(leaf, unless("any", key)), ...counts };
    return this.element(leaf, { key: unless(leaf.name.local, key ?? kind), ...counts });
  }

  private reference(type: TypeModel): XsdType {
    if (type.kind === "any") return "anyType";
    if (this.plan.types.has(type)) return linkTo({ type });
    return type.node === undefined ? type.name!.local : this.simple(type as SimpleModel);
  }
}
