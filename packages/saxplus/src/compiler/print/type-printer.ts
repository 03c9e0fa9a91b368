/** Prints the TypeScript types of a module. */
import { ANY_KIND, TEXT_KIND } from "../../xsd/complex/declarations.js";
import type { Slot } from "../../xsd/complex/slots.js";
import type { SimpleType } from "../../xsd/simple/simple-type.js";
import type { ModulePlan } from "../map/module-plan.js";
import type { Properties } from "../map/properties.js";
import type { SharedGroups } from "../map/shared-groups.js";
import { isSmallInteger, literalsOf } from "../map/simple-values.js";
import {
  type ComplexModel,
  type ElementModel,
  type GroupParticle,
  isWildcard,
  type LeafParticle,
  type Particle,
  type SimpleModel,
} from "../model/model.js";
import { docComment, propertyName, quote, union, WIDTH } from "./code.js";
import { documentationOfParts, holdersOf, withDefault } from "./documentation.js";

/** The members of a union type. */
type Members = string[];

const INDENT = "  ";

function arrayOf(members: Members): string {
  const [only = "never"] = members;
  return members.length <= 1 && !/^[^{]* & /.test(only)
    ? `${only}[]`
    : `(${members.join(" | ")})[]`;
}

function literal(value: string | number): string {
  return typeof value === "string" ? quote(value) : String(value);
}

function property(
  key: string,
  isRequired: boolean,
  members: Members,
  doc: string,
  isArray = false,
): string[] {
  const label = `${propertyName(key)}${isRequired ? "" : "?"}:`;
  const unique = [...new Set(members)];
  let line = union(label, isArray ? [arrayOf(unique)] : unique, INDENT);
  if (isArray && unique.length > 1 && line.length > WIDTH) {
    const rows = unique.map((member) => `${INDENT}  | ${member}`);
    line = [`${INDENT}${label} (`, ...rows, `${INDENT})[];`].join("\n");
  }
  return [...docComment(doc, INDENT), line];
}

export class TypePrinter {
  /** The names of library types that have been printed. */
  readonly imported = new Set<string>();
  /** The heads of the shared groups whose names have been printed. */
  readonly mentionedGroups = new Set<ElementModel>();

  constructor(
    private readonly plan: ModulePlan,
    private readonly groups: SharedGroups,
  ) {}

  use(name: string): string {
    this.imported.add(name);
    return name;
  }

  /** What a simple type's own name stands for. */
  simpleDefinition(type: SimpleModel): Members {
    const { base, item, facets, checker, node } = type;
    const converter = this.plan.converters.get(type);
    if (converter !== undefined) return [`${this.use("Infer")}<typeof ${converter.identifier}>`];
    if (item !== undefined) return [arrayOf(this.simple(item))];
    if (base === undefined || node === undefined) return this.plain(checker);
    if (this.plan.converterOf(type) !== undefined) return this.simple(base);
    const literals = facets.enumeration && literalsOf(type, facets.enumeration);
    if (literals !== undefined) return literals.map(literal);
    return isSmallInteger(type) && !isSmallInteger(base) ? ["number"] : this.simple(base);
  }

  /** The declaration of an interface, or of another name for its base's. */
  complexDeclaration(type: ComplexModel): string {
    const { plan } = this;
    const name = plan.types.get(type)!;
    const properties = plan.properties.of(type);
    const base = properties.base && plan.types.get(properties.base);
    const lines = this.propertyLines(properties);
    if (lines.length === 0) return `export type ${name} = ${base ?? "object"};`;
    return [`export interface ${name}${base ? ` extends ${base}` : ""} {`, ...lines, "}"].join(
      "\n",
    );
  }

  /** A type or one of its subtypes, which `$type` tells apart. */
  tagged(type: ComplexModel, subtypes: readonly ComplexModel[]): Members {
    const { plan } = this;
    const all = type.isAbstract ? subtypes : [type, ...subtypes];
    const tagOf = (each: ComplexModel): string => quote(plan.spell(each.name!));
    return all.map((each) => {
      const tag = `{ $type${each === type ? "?" : ""}: ${tagOf(each)} }`;
      // Only a wildcard brings such a subtype, and the module has no interface for it.
      if (!plan.exported.has(each)) return tag;
      const member = `${plan.types.get(each)} & ${tag}`;
      return all.length > 1 ? `(${member})` : member;
    });
  }

  /** The value of a document. */
  root(element: ElementModel): Members {
    const { type, isNillable } = element;
    if (type.kind === "any") return this.element(element);
    if (type.kind === "simple") return [`{ value: ${this.element(element).join(" | ")} }`];
    const members = this.complex(element, type);
    const whole = members.length === 1 ? members[0] : `(${members.join(" | ")})`;
    const located = `${whole} & ${this.use("XsdLocations")}`;
    return isNillable ? [`(${located})`, `${this.use("XsdNil")}<${located}>`, "null"] : [located];
  }

  /** The items of a list, each with its kind. */
  items(particle: Particle, isShared = true): Members {
    const shared = isShared ? this.groups.nameOf(particle) : undefined;
    if (shared !== undefined) {
      this.mentionedGroups.add((particle as GroupParticle).head!);
      return [shared];
    }
    if ("group" in particle) return particle.items.flatMap((item) => this.items(item));
    const value = this.leaf(particle).join(" | ");
    return [`{ kind: ${quote(particle.kind ?? ANY_KIND)}; value: ${value} }`];
  }

  private plain({ form, item, members }: SimpleType): Members {
    if (form === "integer" || form === "double") return ["number"];
    if (form === "boolean") return ["boolean"];
    if (form === "qName") return [this.use("XsdQName")];
    if (form === "list") return [arrayOf(this.plain(item!))];
    const named = members?.filter(({ hasQNames }) => hasQNames) ?? [];
    return [...new Set(["string", ...named.flatMap((member) => this.plain(member))])];
  }

  private simple(type: SimpleModel, fixed?: string): Members {
    const literals =
      fixed !== undefined && !this.plan.converterOf(type) && literalsOf(type, [fixed]);
    if (literals) return literals.map(literal);
    const name = this.plan.types.get(type);
    return name === undefined ? this.simpleDefinition(type) : [name];
  }

  private complex(element: ElementModel, type: ComplexModel): Members {
    const { plan } = this;
    const own = plan.narrowedSubtypes(element);
    if (own !== undefined) return this.tagged(type, own);
    return [plan.unions.get(type)?.name ?? plan.types.get(type)!];
  }

  private element(element: ElementModel): Members {
    const { type, isNillable, fixed } = element;
    if (type.kind === "any") return [this.use("XmlElement")];
    const members = type.kind === "simple" ? this.simple(type, fixed) : this.complex(element, type);
    if (!isNillable) return members;
    const body = type.kind === "complex" && this.plan.set.body(type);
    const hasAttributes =
      body && (body.attributes.length > 0 || body.anyAttribute || this.plan.unions.has(type));
    const nil = hasAttributes ? [`${this.use("XsdNil")}<${members.join(" | ") || "never"}>`] : [];
    return [...members, ...nil, "null"];
  }

  private leaf({ leaf }: LeafParticle): Members {
    return isWildcard(leaf) ? [this.use("XmlElement")] : this.element(leaf);
  }

  private slotLines(
    { key, isRequired, isArray }: Slot,
    holders: Particle[],
    isMixed: boolean,
  ): string[] {
    const text = isMixed ? [`{ kind: ${quote(TEXT_KIND)}; value: string }`] : [];
    const members = holders.flatMap((each) =>
      "leaf" in each ? this.leaf(each) : this.items(each),
    );
    return property(key, isRequired, [...text, ...members], documentationOfParts(holders), isArray);
  }

  private propertyLines(properties: Properties): string[] {
    const { value, content, slots, isMixed, attributes, anyAttribute } = properties;
    const holders = holdersOf(content);
    const wildcardDoc = "Other attributes, by their names as `{uri}name`.";
    return [
      ...(value ? property("value", true, this.simple(value), "") : []),
      ...slots.flatMap((slot) => this.slotLines(slot, holders.get(slot.key)!, isMixed)),
      ...attributes.flatMap((attribute) => {
        const { key, isRequired, type, fixed, documentation } = attribute;
        return property(
          key,
          isRequired,
          this.simple(type, fixed),
          withDefault(documentation, attribute),
        );
      }),
      ...(anyAttribute
        ? property(anyAttribute.key, false, ["Record<string, string>"], wildcardDoc)
        : []),
    ];
  }
}
