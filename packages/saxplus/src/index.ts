/**
 * XML of any size into typed values. Describe records with {@link xml}, then read them with
 * {@link streamXml} or {@link parseXml}; or drive tag handlers with {@link SAXPlusProcessor}.
 *
 * @packageDocumentation
 */
export {
  type Converter,
  IllegalArgumentException,
  type NumberOptions,
  Value,
  ValueException,
  ValueMap,
} from "@x/value";
export { AttributeGroup } from "./handlers/attribute-group.js";
export { NameDetail } from "./handlers/name-detail.js";
export { SAXPlusProcessor } from "./handlers/sax-plus-processor.js";
export { BaseTagHandler, SimpleTagHandler, type TagHandler } from "./handlers/tag-handler.js";
export type { XmlLimits, XmlOptions, XmlStreamOptions } from "./options.js";
export { SAXException, type SAXExceptionOptions } from "./sax-exception.js";
export { parseXml, parseXmlSync } from "./match/parse-xml.js";
export { streamXml } from "./match/stream-xml.js";
export type { XmlNumberType } from "./shapes/converters.js";
export type { XmlJson, XmlJsonOptions, XmlJsonType } from "./shapes/json.js";
export type { XmlLocated } from "./shapes/located.js";
export type {
  Infer,
  XmlAdvice,
  XmlField,
  XmlKinds,
  XmlRecord,
  XmlShape,
  XmlType,
} from "./shapes/shape.js";
export type { XmlStandardSchema } from "./shapes/standard-schema.js";
export type { XmlElement } from "./shapes/tree.js";
export { xml, type XmlBuilders, type XmlDocumentOptions } from "./shapes/xml.js";
export type { XmlSource } from "./source/xml-source.js";
export { validateValue, type XmlValidateValueOptions } from "./validate/validate-value.js";
export { validateXml, type XmlValidateOptions } from "./validate/validate-xml.js";
export { fromTree, toTree } from "./write/convert-tree.js";
export type { XmlWriteOptions } from "./write/write-options.js";
export { stringifyXml, writeXml, type XmlInput } from "./write/write-xml.js";
