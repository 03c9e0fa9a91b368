import type { XmlShape, XmlType } from "../shapes/shape.js";

/**
 * A type: a shape from `simpleType` or `complexType`, the name of a built-in type such as
 * `"decimal"` or `"anyType"`, or the definition of a simple type that has no name.
 */
export type XsdType = XmlShape<unknown> | string | XsdSimpleType;

/** What the types of one module have in common. */
export interface XsdSchemaOptions {
  /** Namespace URIs by the prefixes that names in definitions use. `""` is the default one. */
  prefixes?: Record<string, string>;
  /** The prefixes to declare on a root that is written. The default is all of them. */
  declare?: readonly string[];
  /** Whether reading skips the elements and attributes that a type does not have. */
  open?: boolean;
  /** Whether the module has every named type, so that validation can refuse an unknown `xsi:type`. */
  complete?: boolean;
  /** The global elements, against which a wildcard checks what it matches. */
  elements?(): readonly XsdElement[];
  /** The global attributes, against which a wildcard checks what it matches. */
  attributes?(): readonly XsdAttribute[];
}

/** A simple type. It has exactly one of `base`, `list` and `union`; only `base` takes facets. */
export interface XsdSimpleType {
  /** The name by which `xsi:type` and messages know it. */
  name?: string;
  /** The type that it restricts. */
  base?: XsdType;
  /** The type of its items. */
  list?: XsdType;
  /** Its member types. */
  union?: readonly XsdType[];
  /** The allowed values, as text. */
  enumeration?: readonly string[];
  /** Patterns in the dialect of XML Schema, of which the text must match one. */
  pattern?: readonly string[];
  /** The exact count of characters, bytes or items. */
  length?: number;
  /** The least count of characters, bytes or items. */
  minLength?: number;
  /** The greatest count of characters, bytes or items. */
  maxLength?: number;
  /** The least value. */
  minInclusive?: string;
  /** What every value is above. */
  minExclusive?: string;
  /** The greatest value. */
  maxInclusive?: string;
  /** What every value is below. */
  maxExclusive?: string;
  /** The greatest count of significant digits. */
  totalDigits?: number;
  /** The greatest count of significant digits after the point. */
  fractionDigits?: number;
  /** What becomes of blanks before the text is checked. */
  whiteSpace?: "preserve" | "replace" | "collapse";
  /** Gives integers as numbers, for a type whose facets keep them safe. */
  number?: boolean;
  /** A converter or function that gets the checked text, here and in restrictions of this type. */
  convert?: XmlType<unknown>;
}

/** A complex type. It has `value` or `content`, or neither. */
export interface XsdComplexType {
  /** A type whose value, content and attributes come before this one's. */
  base?: XmlShape<unknown>;
  /** The type of its text, which is the property `value`. */
  value?: XsdType;
  /** Its child elements. */
  content?: XsdParticle;
  /** Whether text is among the items of `content`, which then has a `key`, as the kind `#text`. */
  mixed?: boolean;
  /** Whether validation refuses even blanks in it. */
  empty?: boolean;
  /** Its attributes. */
  attributes?: readonly XsdAttribute[];
  /** Which other attributes it may have. */
  anyAttribute?: XsdWildcard;
  /** Whether only its subtypes can be used. */
  abstract?: boolean;
  /** The types that `xsi:type` may put in its place. */
  subtypes?: readonly XmlShape<unknown>[];
}

/** A part of a complex type's content. */
export type XsdParticle = (XsdElement | XsdWildcard | XsdGroup) & {
  /** How often it must occur. The default is 1. */
  min?: number;
  /** How often it may occur. The default is 1. */
  max?: number;
};

/** An element. */
export interface XsdElement {
  /** Its name. */
  element: string;
  /** Its type. */
  type: XsdType;
  /** Its property, or its kind inside a group that has a key. The default is its local name. */
  key?: string;
  /** Of a global element: whether a wildcard must refuse it, as it only heads a substitution group. */
  abstract?: boolean;
  /** Whether it may have `xsi:nil`. */
  nillable?: boolean;
  /** The text that it stands for when it is empty. */
  default?: string;
  /** The one value that it may have. */
  fixed?: string;
  /** Takes the place of the type's `subtypes`. */
  subtypes?: readonly XmlShape<unknown>[];
  /** Of a simple type or `anyType`: whether validation refuses another type by `xsi:type`. */
  sealed?: boolean;
  /** The keys inside it, which only validation checks. */
  constraints?: readonly XsdConstraint[];
}

/** An `xs:unique`, `xs:key` or `xs:keyref`. In its paths, a name without a prefix is in no namespace. */
export interface XsdConstraint {
  /** Which of the three it is. */
  kind: "unique" | "key" | "keyref";
  /** Its name, which no other constraint of the module has. */
  name: string;
  /** Of a keyref: the name of its key. */
  refer?: string;
  /** The path from the declaring element to the elements that have a key. */
  selector: string;
  /** The paths from such an element to the parts of its key. */
  fields: readonly string[];
  /** Namespace URIs by the prefixes in those paths. */
  prefixes?: Record<string, string>;
}

/** A group of particles. It has exactly one of `sequence`, `choice` and `all`. */
export interface XsdGroup {
  /** Particles in this order. */
  sequence?: readonly XsdParticle[];
  /** One of these particles. */
  choice?: readonly XsdParticle[];
  /** Elements in any order. */
  all?: readonly XsdParticle[];
  /** The one property that holds the group's elements, each as `{ kind, value }`. */
  key?: string;
}

/** Elements or attributes of any name. A namespace is its URI, or `""` for none. */
export interface XsdWildcard {
  /** Whether a match must be declared and valid, must be valid if declared, or is not checked. */
  any: "strict" | "lax" | "skip";
  /** The only namespaces that match. */
  only?: readonly string[];
  /** The only namespaces that do not match. */
  except?: readonly string[];
  /** Its property. The default is `any` for elements, and `anyAttribute` for attributes. */
  key?: string;
}

/** An attribute. */
export interface XsdAttribute {
  /** Its name. Without a prefix, it is in no namespace. */
  name: string;
  /** Its simple type. */
  type: XsdType;
  /** Its property. The default is its local name. */
  key?: string;
  /** Whether it must be present. */
  required?: boolean;
  /** The text that keys and IDs take for it when it is absent. Reading leaves it out. */
  default?: string;
  /** The one value that it may have. */
  fixed?: string;
}
