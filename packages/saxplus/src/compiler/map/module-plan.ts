/** Decides what a module declares, and under which names. */
import { XML_URI, XSI_URI } from "../../write/output-name.js";
import { nameOf } from "../load/paths.js";
import type { QName } from "../load/schema-node.js";
import {
  type AttributeModel,
  type ComplexModel,
  type ElementModel,
  lineOf,
  type SimpleModel,
} from "../model/model.js";
import type { SchemaSet } from "../model/schema-set.js";
import { Substitutes } from "../model/substitutes.js";
import { Identifiers } from "./identifiers.js";
import { type Converter, type ConverterSource, convertersOf, pick } from "./converters.js";
import { PropertyMapper } from "./properties.js";
import { type DeclaredModel, Reach } from "./reach.js";

export interface PlanOptions {
  readonly roots: readonly string[];
  readonly types: Readonly<Record<string, ConverterSource>>;
}

/** The names of types that a module may import. */
export const IMPORTED_TYPES = {
  "@x/saxplus": ["Infer", "XmlElement", "XmlShape"],
  "@x/saxplus/xsd": [
    "XsdAttribute",
    "XsdElement",
    "XsdLocations",
    "XsdNil",
    "XsdParticle",
    "XsdQName",
    "XsdType",
  ],
};

export class ModulePlan {
  readonly sources: readonly string[];
  readonly identifiers = new Identifiers(Object.values(IMPORTED_TYPES).flat());
  readonly substitutes: Substitutes;
  readonly properties: PropertyMapper;
  readonly converters: ReadonlyMap<SimpleModel, Converter>;
  readonly roots = new Map<ElementModel, string>();
  /** The identifier of each type that is declared, a simple type's parts before it. */
  readonly types = new Map<DeclaredModel, string>();
  /** Those that the roots reach. The others only check what wildcards and `xsi:type` bring. */
  readonly exported: ReadonlySet<DeclaredModel>;
  /** The subtypes of each type that an element is declared with, if it has any. */
  readonly unions = new Map<ComplexModel, { name: string; subtypes: readonly ComplexModel[] }>();
  globalElements: readonly ElementModel[] = [];
  globalAttributes: readonly AttributeModel[] = [];
  /** The namespace whose names have no prefix, or `""`. */
  readonly defaultNamespace: string;
  /** The namespaces that the roots reach without a wildcard, which a written root declares. */
  readonly usualNamespaces: ReadonlySet<string>;
  private readonly reach: Reach;

  constructor(
    readonly set: SchemaSet,
    options: PlanOptions,
    paths: readonly string[],
  ) {
    this.sources = paths.map(nameOf);
    this.substitutes = new Substitutes(set);
    this.properties = new PropertyMapper(set, this.substitutes);
    this.converters = convertersOf(set, options.types, this.identifiers);
    const reach = (this.reach = new Reach(set, this.substitutes, this.properties));

    const roots = this.findRoots(options.roots);
    for (const root of roots) reach.addElement(root);
    // A schema without elements is a library of types.
    if (roots.length === 0) this.addAllTypes();
    reach.finish();
    this.exported = new Set(reach.types.keys());
    this.usualNamespaces = this.namespacesInUse();
    this.addGlobals(options.roots.length === 0);
    this.defaultNamespace = this.canBeDefault(roots[0]?.name.uri ?? "")
      ? (roots[0]?.name.uri ?? "")
      : "";

    for (const root of roots) this.roots.set(root, this.claim(root.name));
    this.nameTypes();
  }

  /** A name as the module spells it. */
  spell({ uri, local }: QName): string {
    return uri === this.defaultNamespace ? local : this.set.prefixes.qualify(uri, local);
  }

  /** The converter of a type or of its nearest base, up to the first that is built in. */
  converterOf(type: SimpleModel): Converter | undefined {
    const found = lineOf(type).find((each) => this.converters.has(each) || each.node === undefined);
    return found && this.converters.get(found);
  }

  /** The subtypes that an element allows, if it blocks some that its type does not. */
  narrowedSubtypes({ type, blocks }: ElementModel): ComplexModel[] | undefined {
    if (type.kind !== "complex" || blocks.length === 0) return undefined;
    const subtypes = this.substitutes.subtypesOf(type, blocks);
    return subtypes.length < this.substitutes.subtypesOf(type).length ? subtypes : undefined;
  }

  private findRoots(wanted: readonly string[]): ElementModel[] {
    const { set } = this;
    const concrete = set.components.all("element").filter((node) => !node.flag("abstract"));
    if (concrete.length + set.components.all("type").length + wanted.length === 0) {
      set.components.schemas[0]!.refuse("a global element or type", "none");
    }
    const nodes =
      wanted.length === 0 ? concrete : wanted.map((name) => pick(concrete, name, "a root"));
    return [...new Set(nodes)].map(set.element);
  }

  private addAllTypes(): void {
    for (const node of this.set.components.all("type")) this.reach.addType(this.set.type(node));
  }

  private addGlobals(isWhole: boolean): void {
    const { set, reach } = this;
    if (reach.checksElements) {
      this.globalElements = set.components.all("element").map(set.element);
      for (const element of this.globalElements) reach.addElement(element);
      if (isWhole) this.addAllTypes();
      reach.finish();
    }
    if (reach.checksAttributes) {
      this.globalAttributes = set.components.all("attribute").map((node) => set.attribute(node));
      for (const attribute of this.globalAttributes) reach.addAttribute(attribute);
    }
    reach.addSimpleSubtypes(({ node }) => isWhole || node !== undefined);
  }

  private namespacesInUse(): Set<string> {
    const { elements, attributes } = this.reach;
    const uris = new Set([...elements, ...attributes].map(({ name }) => name.uri));
    for (const { type, isNillable } of elements) {
      const subtypes = type.kind === "complex" ? this.substitutes.subtypesOf(type) : [];
      if (isNillable || subtypes.length > 0) uris.add(XSI_URI);
      for (const { name } of subtypes) uris.add(name!.uri);
    }
    uris.delete("");
    uris.delete(XML_URI);
    return uris;
  }

  /** Under a default namespace, no name can be in none, and attributes still need a prefix. */
  private canBeDefault(uri: string): boolean {
    const { elements, attributes, types } = this.reach;
    const needsPrefixes = (type: DeclaredModel): boolean =>
      type.name?.uri === "" || (type.kind === "simple" && type.checker.hasQNames);
    return (
      ![...elements].some(
        ({ name, node, type }) => name.uri === "" || (node.isGlobal && type.kind === "any"),
      ) &&
      !attributes.some(({ name }) => name.uri === uri) &&
      ![...types.keys()].some(needsPrefixes)
    );
  }

  private claim({ uri, local }: QName, ...others: string[]): string {
    return this.identifiers.claim(
      local,
      ...others,
      `${this.set.prefixes.wishFor(uri)} ${local}`,
      `${local} Type`,
    );
  }

  private nameTypes(): void {
    const { identifiers, reach } = this;
    const names = new Map<DeclaredModel, string>();
    const rootNames = new Set([...this.roots.keys()].map(({ name }) => name.local));
    // The schema's own names are given out before those that are made up.
    for (const type of reach.types.keys()) {
      const { name, node } = type;
      if (name === undefined || node === undefined) continue;
      names.set(
        type,
        this.claim(name, ...(rootNames.has(name.local) ? [`${name.local} Type`] : [])),
      );
    }
    for (const [type, context] of reach.types) {
      if (type.node === undefined) {
        if (this.converters.has(type as SimpleModel))
          names.set(type, identifiers.claim(`Xs ${type.name!.local}`));
      } else if (type.name === undefined && context !== undefined) {
        names.set(
          type,
          identifiers.claim(`${context.name} Type`, `${context.holder} ${context.name} Type`),
        );
      }
      if (names.has(type)) this.types.set(type, names.get(type)!);
    }
    for (const { type } of reach.elements) {
      if (type.kind !== "complex" || this.unions.has(type)) continue;
      const subtypes = this.substitutes.subtypesOf(type);
      if (subtypes.length === 0) continue;
      this.unions.set(type, { name: identifiers.claim(`${names.get(type)} OrSubtype`), subtypes });
    }
  }
}
