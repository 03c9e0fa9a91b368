/** What a set of schemas says, with references followed and inheritance applied. */
import type { XsdConstraint, XsdWildcard } from "../../xsd/definitions.js";
import type { Facets } from "../../xsd/simple/facets.js";
import type { SimpleType } from "../../xsd/simple/simple-type.js";
import type { QName, SchemaNode } from "../load/schema-node.js";

export interface SimpleModel {
  readonly kind: "simple";
  readonly name: QName | undefined;
  /** Undefined for a built-in type. */
  readonly node: SchemaNode | undefined;
  /** At most one of the next three is defined. */
  readonly base?: SimpleModel | undefined;
  readonly item?: SimpleModel;
  readonly members?: readonly SimpleModel[];
  readonly facets: Facets;
  /** The type as it will be at run time, which checks the values that the schema itself gives. */
  readonly checker: SimpleType;
}

export type Derivation = "extension" | "restriction";

export interface ComplexModel {
  readonly kind: "complex";
  readonly name: QName | undefined;
  readonly node: SchemaNode;
  readonly base: TypeModel;
  readonly derivation: Derivation;
  readonly isAbstract: boolean;
  /** The derivations that may not stand in for it. */
  readonly blocks: readonly string[];
}

export const ANY_MODEL = { kind: "any", name: undefined } as const;

export type TypeModel = SimpleModel | ComplexModel | typeof ANY_MODEL;

/** All that an element of a complex type holds, its base's share included. */
export interface Body {
  readonly value: SimpleModel | undefined;
  readonly particle: Particle | undefined;
  /** The part of `particle` that the type has not inherited. */
  readonly ownParticle: Particle | undefined;
  readonly isMixed: boolean;
  /** Whether it may not even hold blanks. */
  readonly isEmpty: boolean;
  readonly attributes: readonly AttributeModel[];
  readonly anyAttribute: XsdWildcard | undefined;
}

export interface ElementModel {
  readonly name: QName;
  readonly node: SchemaNode;
  readonly type: TypeModel;
  readonly isNillable: boolean;
  readonly isAbstract: boolean;
  readonly blocks: readonly string[];
  readonly fixed: string | undefined;
  readonly default: string | undefined;
  readonly constraints: readonly XsdConstraint[];
}

export interface AttributeModel {
  readonly name: QName;
  readonly type: SimpleModel;
  readonly isRequired: boolean;
  readonly fixed: string | undefined;
  readonly default: string | undefined;
  /** The default in the module's prefixes, where a key or an ID may need it. */
  readonly implied: string | undefined;
  readonly documentation: string;
}

interface Occurring {
  readonly min: number;
  readonly max: number;
  /** Its property. The mapping gives it. */
  readonly key?: string;
}

export interface LeafParticle extends Occurring {
  readonly leaf: ElementModel | XsdWildcard;
  readonly documentation: string;
  /** Its kind inside a group that has a key. The mapping gives it. */
  readonly kind?: string;
}

export interface GroupParticle extends Occurring {
  readonly group: "sequence" | "choice" | "all";
  readonly items: readonly Particle[];
  readonly documentation: string;
  /** The name of the `xs:group`, or of the element whose substitution group it is. */
  readonly name?: string | undefined;
  /** The element whose substitution group it is. */
  readonly head?: ElementModel;
}

export type Particle = LeafParticle | GroupParticle;

export function isWildcard(leaf: LeafParticle["leaf"]): leaf is XsdWildcard {
  return "any" in leaf;
}

export function leafParticles(particle: Particle | undefined): LeafParticle[] {
  if (particle === undefined) return [];
  return "leaf" in particle ? [particle] : particle.items.flatMap(leafParticles);
}

/** A type and its bases, the nearest first. */
export function lineOf<T extends TypeModel>(type: T): T[] {
  const line: TypeModel[] = [];
  for (let at: TypeModel | undefined = type; at && at.kind !== "any"; at = at.base) line.push(at);
  return line as T[];
}

export function isSameName(one: QName, other: QName): boolean {
  return one.local === other.local && one.uri === other.uri;
}
