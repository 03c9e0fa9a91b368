import { checkFunction, checkKeys } from "../arguments.js";
import type { DocumentDescription } from "../shapes/description.js";
import { customShape, XmlShape } from "../shapes/shape.js";
import { xml } from "../shapes/xml.js";
import { ComplexType } from "./complex/complex-type.js";
import { type Element, plainElement } from "./complex/declarations.js";
import type { XsdComplexType, XsdElement, XsdSchemaOptions, XsdSimpleType } from "./definitions.js";
import { NO_PREFIXES } from "./simple/primitive.js";
import { ElementReader } from "./read/element-reader.js";
import { Schema } from "./schema.js";
import type { SimpleType } from "./simple/simple-type.js";
import { fitText, formatValue, readValue } from "./simple/simple-value.js";
import { rootWriterOf } from "./write/root-writer.js";

/**
 * Makes the shapes of one module. Each checks its type's rules when it reads and when it writes.
 * `T` is taken on trust: the generator prints it beside the definition.
 */
export interface XsdSchema {
  /** The shape of a simple type. A facet that does not fit throws `IllegalArgumentException`. */
  simpleType<T>(definition: XsdSimpleType): XmlShape<T>;
  /** The shape of a complex type that has a name. `define` is called on its first use. */
  complexType<T>(name: string, define: () => XsdComplexType): XmlShape<T>;
  /** The shape of a complex type that has no name. */
  complexType<T>(define: () => XsdComplexType): XmlShape<T>;
  /** An `xml.document` with this root. The value of a root of a simple type is `{ value }`. */
  document<T>(root: XsdElement): XmlShape<T>;
}

function elementShape<T>(schema: Schema, element: Element): XmlShape<T> {
  return customShape({
    reader: (audit) => new ElementReader<T>(schema, element, audit),
    writer: rootWriterOf(schema, element),
  });
}

/** A shape of plain text, which can also be the type of an attribute in an `xml.shape`. */
function textShape<T>(type: SimpleType): XmlShape<T> {
  return xml.rawText.map(
    (text) => readValue(type, text, NO_PREFIXES) as T,
    (value) => fitText(type, formatValue(type, value, String), NO_PREFIXES),
  );
}

/**
 * Starts a module of shapes that follow an XML Schema. `saxplus generate` writes such modules.
 *
 * @example
 * ```ts
 * const xsd = defineSchema();
 * const Code = xsd.simpleType<string>({ base: "token", pattern: ["[A-Z]{3}"] });
 * parseXmlSync("<a>EURO</a>", Code); // throws
 * ```
 */
export function defineSchema(options: XsdSchemaOptions = {}): XsdSchema {
  checkKeys(options, "the options", [
    "prefixes",
    "declare",
    "open",
    "complete",
    "elements",
    "attributes",
  ]);
  const schema = new Schema(options);
  const declared = [...schema.prefixes].filter(([key]) => options.declare?.includes(key) ?? true);
  return {
    simpleType<T>(definition: XsdSimpleType): XmlShape<T> {
      const type = schema.buildSimpleType(definition);
      const shape = type.hasQNames
        ? elementShape<T>(schema, plainElement(type))
        : textShape<T>(type);
      schema.register(shape, type);
      return shape;
    },
    complexType<T>(first: string | (() => XsdComplexType), second?: () => XsdComplexType) {
      const name = typeof first === "string" ? schema.nameOf(first) : undefined;
      const define = typeof first === "string" ? second! : first;
      checkFunction(define, "the definition of a complex type");
      const type = new ComplexType(name, define, schema);
      const shape = elementShape<T>(schema, plainElement(type));
      schema.register(shape, type);
      return shape;
    },
    document<T>(root: XsdElement): XmlShape<T> {
      const element = schema.elementOf(root);
      const { prefix = "", uri } = element.name!;
      const prefixes = Object.fromEntries(uri === "" ? declared : [[prefix, uri], ...declared]);
      const { description } = xml.document(root.element, elementShape(schema, element), {
        prefixes,
      });
      const document = description as DocumentDescription;
      // In an envelope, a bare name would miss a root that has a prefix. Its reader checks the namespace.
      const step = uri === "" || prefix !== "" ? document.root : { ...document.root, prefix: "*" };
      return new XmlShape<T>({ ...document, root: step });
    },
  };
}
