/** Prints the definitions that `@x/saxplus/xsd` turns into shapes. */
import type { XsdWildcard } from "../../xsd/definitions.js";
import type { ModulePlan } from "../map/module-plan.js";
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
import { array, type Code, object, quote } from "./code.js";
import type { SharedGroups } from "./groups.js";

type Entries = [string, Code | undefined][];

function text(value: string | undefined, unless?: string): string | undefined {
  return value === undefined || value === unless ? undefined : quote(value);
}

function flag(isSet: boolean): string | undefined {
  return isSet ? "true" : undefined;
}

function wildcardEntries({ any, only, except }: XsdWildcard): Entries {
  return [
    ["any", quote(any)],
    ["only", only && array(only.map(quote))],
    ["except", except && array(except.map(quote))],
  ];
}

/** The name of the function that lists the members of a shared group. */
export function membersName(group: string): string {
  return `membersOf${group}`;
}

export class ShapePrinter {
  /** The types whose identifiers have been printed. */
  readonly used = new Set<TypeModel>();

  constructor(
    private readonly plan: ModulePlan,
    private readonly groups: SharedGroups,
  ) {}

  simple(type: SimpleModel): Code {
    const { plan } = this;
    const { name, node, base, item, members, facets } = type;
    const convert = plan.converters.get(type)?.identifier;
    if (node === undefined)
      return object([
        ["base", quote(name!.local)],
        ["convert", convert],
      ]);
    const isNumber = !plan.converterOf(type) && isSmallInteger(type) && !isSmallInteger(base!);
    const facetCode = (value: unknown): Code => {
      if (Array.isArray(value)) return array(value.map(quote));
      return typeof value === "string" ? quote(value) : String(value);
    };
    return object([
      ["name", name && quote(plan.spell(name))],
      ["base", base && this.reference(base)],
      ["list", item && this.reference(item)],
      ["union", members && array(members.map((member) => this.reference(member)))],
      ...Object.entries(facets).map(([facet, value]) => [facet, facetCode(value)] as const),
      ["number", flag(isNumber)],
      ["convert", convert],
    ]);
  }

  complex(type: ComplexModel): Code {
    const { plan } = this;
    const { base, value, content, isMixed, attributes, anyAttribute } = plan.properties.of(type);
    const wildcard =
      anyAttribute &&
      object([...wildcardEntries(anyAttribute), ["key", text(anyAttribute.key, "anyAttribute")]]);
    return object([
      ["base", base && this.reference(base)],
      ["abstract", flag(type.isAbstract)],
      ["value", value && this.reference(value)],
      ["mixed", flag(isMixed)],
      ["content", content && this.particle(content)],
      [
        "attributes",
        attributes.length > 0
          ? array(attributes.map((each) => this.attribute(each, each.key)))
          : undefined,
      ],
      ["anyAttribute", wildcard],
      ["subtypes", this.list(plan.unions.get(type)?.subtypes)],
    ]);
  }

  element(element: ElementModel, more: Entries = []): Code {
    return object([
      ["element", quote(this.plan.spell(element.name))],
      ["type", this.reference(element.type)],
      ...more,
      ["abstract", flag(element.isAbstract)],
      ["nillable", flag(element.isNillable)],
      ["default", text(element.default)],
      ["fixed", text(element.fixed)],
      ["subtypes", this.list(this.plan.narrowedSubtypes(element))],
    ]);
  }

  attribute({ name, type, isRequired, fixed }: AttributeModel, key?: string): Code {
    return object([
      ["name", quote(this.plan.set.prefixes.qualify(name.uri, name.local))],
      ["type", this.reference(type)],
      ["key", text(key, name.local)],
      ["required", flag(isRequired)],
      ["fixed", text(fixed)],
    ]);
  }

  particles(items: readonly Particle[]): Code {
    return array(items.map((item) => this.particle(item)));
  }

  private particle(particle: Particle): Code {
    const { min, max, key } = particle;
    const counts: Entries = [
      ["min", min === 1 ? undefined : String(min)],
      ["max", max === 1 ? undefined : String(max)],
    ];
    if ("group" in particle) {
      const shared = this.groups.nameOf(particle);
      const items = shared ? `${membersName(shared)}()` : this.particles(particle.items);
      return object([["key", text(key)], ...counts, [particle.group, items]]);
    }
    const { leaf, kind } = particle;
    if (isWildcard(leaf))
      return object([...wildcardEntries(leaf), ["key", text(key, "any")], ...counts]);
    return this.element(leaf, [["key", text(key ?? kind, leaf.name.local)], ...counts]);
  }

  private list(types: readonly ComplexModel[] | undefined): Code | undefined {
    return types && array(types.map((type) => this.reference(type)));
  }

  private reference(type: TypeModel): Code {
    if (type.kind === "any") return quote("anyType");
    this.used.add(type);
    const identifier = this.plan.types.get(type);
    if (identifier !== undefined) return identifier;
    return type.node === undefined ? quote(type.name!.local) : this.simple(type as SimpleModel);
  }
}
