/**
 * What the modules that `saxplus generate` makes from an XML Schema need at run time.
 *
 * @packageDocumentation
 */
export type {
  XsdAttribute,
  XsdComplexType,
  XsdConstraint,
  XsdElement,
  XsdGroup,
  XsdParticle,
  XsdSchemaOptions,
  XsdSimpleType,
  XsdType,
  XsdWildcard,
} from "./definitions.js";
export { defineSchema, type XsdSchema } from "./define-schema.js";
export type { XsdLocations, XsdNil, XsdQName } from "./values.js";
