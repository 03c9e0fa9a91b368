/**
 * The last stage that printing and loading share: every definition of a module, as data.
 *
 * A module holds no logic, because whatever it calls is public for good, and because a correction
 * to the checks then reaches old modules. A definition names every property that is not its
 * element's local name, so that no later release can rename one.
 */
import type {
  XsdAttribute,
  XsdComplexType,
  XsdElement,
  XsdParticle,
  XsdSchemaOptions,
  XsdSimpleType,
} from "../../xsd/definitions.js";
import type { ModulePlan } from "../map/module-plan.js";
import type { DeclaredModel } from "../map/reach.js";
import { SharedGroups } from "../map/shared-groups.js";
import type { ElementModel } from "../model/model.js";
import { Definer } from "./definer.js";

export type TypeDefinition =
  | { readonly simple: XsdSimpleType }
  | { readonly complex: XsdComplexType; readonly name: string | undefined };

export interface ModuleDefinition {
  readonly plan: ModulePlan;
  readonly groups: SharedGroups;
  /** The options of `defineSchema`, without the two lists that follow. */
  readonly options: XsdSchemaOptions;
  readonly elements: readonly XsdElement[];
  readonly attributes: readonly XsdAttribute[];
  readonly roots: ReadonlyMap<ElementModel, XsdElement>;
  /** A simple type's parts come before it. */
  readonly types: ReadonlyMap<DeclaredModel, TypeDefinition>;
  /** The members of each shared substitution group, by its head. */
  readonly members: ReadonlyMap<ElementModel, readonly XsdParticle[]>;
}

/** It matters only where an element of `xs:anyType` can occur, which needs the global elements. */
function hasAllTypes({ set, types, globalElements }: ModulePlan): boolean {
  if (globalElements.length === 0) return false;
  return set.components.all("type").every((node) => types.has(set.type(node)));
}

function optionsOf(plan: ModulePlan, isOpen: boolean): XsdSchemaOptions {
  const { defaultNamespace, usualNamespaces, set } = plan;
  for (const uri of usualNamespaces) {
    if (uri !== defaultNamespace) set.prefixes.prefixOf(uri);
  }
  const prefixes = [...set.prefixes.uris].sort(([a], [b]) => (a < b ? -1 : 1));
  if (defaultNamespace !== "") prefixes.unshift(["", defaultNamespace]);
  const usual = prefixes.filter(([, uri]) => usualNamespaces.has(uri)).map(([key]) => key);
  return {
    prefixes: prefixes.length > 0 ? Object.fromEntries(prefixes) : undefined,
    declare: usual.length < prefixes.length ? usual : undefined,
    open: isOpen || undefined,
    complete: hasAllTypes(plan) || undefined,
  };
}

export function defineModule(plan: ModulePlan, isOpen: boolean): ModuleDefinition {
  const groups = new SharedGroups(plan);
  const definer = new Definer(plan, groups);
  const define = (type: DeclaredModel): TypeDefinition =>
    type.kind === "simple"
      ? { simple: definer.simple(type) }
      : { name: type.name && plan.spell(type.name), complex: definer.complex(type) };

  const roots = new Map([...plan.roots.keys()].map((root) => [root, definer.element(root)]));
  const types = new Map([...plan.types.keys()].map((type) => [type, define(type)]));
  const members = new Map(
    [...groups.all].map(([head, { group }]) => [head, definer.particles(group.items)]),
  );
  const elements = plan.globalElements.map((each) => definer.element(each));
  const attributes = plan.globalAttributes.map((each) => definer.attribute(each));
  // The options come last, since spelling a name is what gives its namespace a prefix.
  const options = optionsOf(plan, isOpen);
  return { plan, groups, options, elements, attributes, roots, types, members };
}
