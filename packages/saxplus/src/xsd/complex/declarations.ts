/** The definitions of a module, with their names and types looked up. */
import { describeInput } from "@x/value";
import type { XsdWildcard } from "../definitions.js";
import type { Constraint } from "./constraint.js";
import { listed, type SchemaName } from "../names.js";
import type { SimpleType } from "../simple/simple-type.js";
import type { ComplexType } from "./complex-type.js";
import type { RecentTexts } from "./recent-texts.js";

/** `xs:anyType`, whose elements are trees. */
export const ANY_TYPE = "anyType";

export type Type = SimpleType | ComplexType | typeof ANY_TYPE;

export function isSimple(type: Type): type is SimpleType {
  return type !== ANY_TYPE && "checks" in type;
}

/** The kinds of an item that is text, and of one that a wildcard matches. */
export const TEXT_KIND = "#text";
export const ANY_KIND = "#any";

/** What an element or attribute says of its text. */
export interface ValueRule {
  readonly fixed?: string | undefined;
  /** What an empty element stands for. */
  readonly fallback?: string | undefined;
}

/** An element or an attribute. */
export interface Declaration extends ValueRule {
  recentTexts: RecentTexts | undefined;
}

export interface Element extends Declaration {
  /** Undefined where a type is the shape of an element of any name. */
  readonly name: SchemaName | undefined;
  readonly type: Type;
  readonly isAbstract?: boolean | undefined;
  readonly isNillable: boolean;
  readonly isSealed: boolean;
  readonly subtypes: readonly ComplexType[] | undefined;
  readonly constraints: readonly Constraint[];
}

export interface Attribute extends Declaration {
  readonly name: SchemaName;
  readonly type: SimpleType;
  readonly key: string;
  readonly isRequired: boolean;
  /** The text that it stands for when it is absent. */
  readonly implied: string | undefined;
}

export function plainElement(type: Type): Element {
  return {
    name: undefined,
    type,
    isAbstract: false,
    isNillable: false,
    isSealed: false,
    subtypes: undefined,
    constraints: [],
    fixed: undefined,
    fallback: undefined,
    recentTexts: undefined,
  };
}

export function allows({ only, except }: XsdWildcard, uri: string): boolean {
  return (only?.includes(uri) ?? true) && !except?.includes(uri);
}

export function describeWildcard({ only, except }: XsdWildcard, what: string): string {
  if (only) return `an ${what} in the namespace ${listed(only.map(describeInput))}`;
  return except ? `an ${what} of another namespace` : `any ${what}`;
}
