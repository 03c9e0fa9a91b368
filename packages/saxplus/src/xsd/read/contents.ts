/** Checks a start tag against its declaration, and chooses what reads the element's content. */
import type { XmlOpenElement } from "../../shapes/element-reader.js";
import { ComplexType } from "../complex/complex-type.js";
import type { ModelChild } from "../complex/content-model.js";
import { ANY_TYPE, type Element, isSimple, plainElement } from "../complex/declarations.js";
import type { XsdWildcard } from "../definitions.js";
import { listed, XS_URI } from "../names.js";
import { BUILT_IN } from "../simple/built-in.js";
import { derivesFrom, type SimpleType } from "../simple/simple-type.js";
import { checkWildAttribute, readAttributes } from "./attributes.js";
import { ChildrenContent } from "./children-content.js";
import {
  asTree,
  type Content,
  endingWith,
  type ReadFields,
  type Reading,
  refuseAttribute,
  refuseChild,
  UNCHECKED,
  unread,
} from "./content.js";
import { fixedText, NEW_HOLDER, NilContent, SimpleContent } from "./simple-content.js";
import { attributesOf, refuseXsi, type TagAttributes } from "./xsi.js";

/** The content of `xs:anyType`: anything, in which whatever is declared is checked. */
function laxContent(reading: Reading): Content {
  return { ...UNCHECKED, child: (tag) => wildContent(reading, "lax", tag) };
}

const STRING = BUILT_IN.get("string")!;
const OWN_TYPE = "the element's own type, since it blocks others";
const UNDECLARED: Element = { ...plainElement(ANY_TYPE), isNillable: true };

/** Checks an element that a wildcard matches against its global declaration. */
export function wildContent(
  reading: Reading,
  process: XsdWildcard["any"],
  tag: XmlOpenElement,
): Content {
  if (process === "skip") return UNCHECKED;
  const { schema } = reading;
  const declared = schema.findElement(tag.uri, tag.name);
  if (declared?.isAbstract) return refuseChild(reading, tag, "an element that is not abstract");
  if (declared !== undefined) return contentOf(reading, declared, tag);
  const attributes = attributesOf(tag.attributes(), tag);
  if (attributes === undefined) return unread(reading, tag);
  const { type } = attributes;
  if (process === "strict" && !schema.isOpen && !(type && schema.findType(type.uri, type.name))) {
    return refuseChild(reading, tag, "an element that one of the schemas declares");
  }
  reading.identities?.declare(plainElement(ANY_TYPE));
  return typedContent(reading, UNDECLARED, attributes, tag) ?? unread(reading, tag);
}

function contentOfChild(
  reading: Reading,
  { element, wildcard }: ModelChild,
  tag: XmlOpenElement,
): Content {
  return element
    ? contentOf(reading, element, tag)
    : asTree(wildContent(reading, wildcard!.any, tag));
}

function anyTypeContent(
  reading: Reading,
  element: Element,
  attributes: TagAttributes,
  tag: XmlOpenElement,
): Content | undefined {
  const { schema } = reading;
  const type = attributes.type && schema.findType(attributes.type.uri, attributes.type.name);
  if (reading.isValidating && attributes.type && type !== ANY_TYPE) {
    if (element.isSealed) return refuseXsi(tag, "type", OWN_TYPE);
    // A lax wildcard is there for what the schemas do not know.
    const mustKnow =
      attributes.type.uri === XS_URI ||
      (schema.hasAllTypes && !schema.isOpen && element !== UNDECLARED);
    if (!type && mustKnow) return refuseXsi(tag, "type", "a type that one of the schemas defines");
  }
  if (type && type !== ANY_TYPE)
    return typedContent(reading, { ...element, type }, attributes, tag);
  for (const each of attributes.ordinary) checkWildAttribute(reading, "lax", each, tag);
  return attributes.isNil
    ? new NilContent(reading)
    : fixedText(reading, laxContent(reading), element);
}

function simpleContent(
  reading: Reading,
  element: Element,
  type: SimpleType,
  attributes: TagAttributes,
  tag: XmlOpenElement,
): Content | undefined {
  const { schema } = reading;
  const { ordinary, hints, isNil } = attributes;
  if (ordinary.length > 0 && !schema.isOpen) {
    for (const attribute of ordinary) refuseAttribute(attribute, tag);
  }
  if (!attributes.type && hints.length === 0) {
    return SimpleContent.start(reading, type, element);
  }
  let namedType: SimpleType | undefined;
  if (attributes.type !== undefined) {
    const found = schema.findType(attributes.type.uri, attributes.type.name);
    if (found !== undefined && isSimple(found) && derivesFrom(found, type)) namedType = found;
    else return refuseXsi(tag, "type", "a simple type that is derived from the element's own");
    if (reading.isValidating && element.isSealed && !derivesFrom(type, found))
      refuseXsi(tag, "type", OWN_TYPE);
  }
  const extras = { hints, namedType };
  if (isNil) return new NilContent(reading, extras);
  return SimpleContent.start(reading, type, element, undefined, extras);
}

/** The type that `xsi:type` picks among the declared one and its subtypes. */
function actualType(
  declared: ComplexType,
  element: Element,
  { type }: TagAttributes,
  tag: XmlOpenElement,
): ComplexType | undefined {
  if (type === undefined && !declared.structure.isAbstract) return declared;
  const usable = declared.usable(element.subtypes);
  const found = usable.find(({ name }) => name?.local === type?.name && name?.uri === type?.uri);
  if (found !== undefined) return found;
  const expected = `xsi:type to be ${listed(usable.flatMap(({ name }) => name?.qName ?? []))}`;
  if (type !== undefined) return refuseXsi(tag, "type", expected);
  tag.fail("MISSING_FIELD", `Expected ${expected}, but found none`);
  return undefined;
}

function complexContent(
  reading: Reading,
  element: Element,
  declared: ComplexType,
  attributes: TagAttributes,
  tag: XmlOpenElement,
): Content | undefined {
  const type = actualType(declared, element, attributes, tag);
  if (type === undefined) return undefined;
  const { structure } = type;
  let object: ReadFields | undefined;
  if (reading.keepsValues)
    object = attributes.type ? { $type: type.name!.qName } : new structure.Fields();
  readAttributes(reading, structure, attributes, tag, object);
  if (attributes.isNil) {
    const xsiCount = attributes.hints.length + (attributes.type ? 1 : 0);
    // Null cannot hold attributes, nor say that the type is another.
    if (object !== undefined && (type !== declared || Object.keys(object).length > xsiCount)) {
      const nil = new NilContent(reading);
      return endingWith(nil, () => nil.end(tag) ?? object);
    }
    return new NilContent(reading, { hints: attributes.hints, namedType: attributes.type && type });
  }
  if (structure.value !== undefined)
    return SimpleContent.start(reading, structure.value, element, object);
  const children = new ChildrenContent(reading, structure, object, contentOfChild);
  return fixedText(reading, children, element);
}

/** Undefined if a fault has left the element's type unknown. */
function typedContent(
  reading: Reading,
  element: Element,
  attributes: TagAttributes,
  tag: XmlOpenElement,
): Content | undefined {
  const { type } = element;
  if (type instanceof ComplexType) return complexContent(reading, element, type, attributes, tag);
  if (type !== ANY_TYPE) return simpleContent(reading, element, type, attributes, tag);
  const content = anyTypeContent(reading, element, attributes, tag);
  return content && asTree(content);
}

/** For a tag without attributes, as most are. Undefined if its type needs more than that. */
function bareContent(reading: Reading, element: Element): Content | undefined {
  const { type } = element;
  if (type === ANY_TYPE) return undefined;
  if (!(type instanceof ComplexType)) return SimpleContent.start(reading, type, element);
  const { structure } = type;
  if (!structure.canBeBare || element.fixed !== undefined) return undefined;
  if (structure.value !== undefined)
    return SimpleContent.start(reading, structure.value, element, NEW_HOLDER);
  return new ChildrenContent(
    reading,
    structure,
    reading.keepsValues ? new structure.Fields() : undefined,
    contentOfChild,
  );
}

export function contentOf(reading: Reading, element: Element, tag: XmlOpenElement): Content {
  reading.identities?.declare(element);
  const all = tag.attributes();
  const bare = all.length === 0 ? bareContent(reading, element) : undefined;
  if (bare !== undefined) return bare;
  const attributes = attributesOf(all, tag);
  // A key's field such as `@*` matches the attributes of `xsi` too.
  if (reading.identities && attributes?.hints.length) {
    for (const hint of attributes.hints) reading.identities.take(STRING, hint.value, tag, hint);
  }
  if (attributes?.isNil !== undefined && !element.isNillable) {
    refuseXsi(tag, "nil", "no xsi:nil, since the element is not nillable");
    if (attributes.isNil) return unread(reading, tag);
  }
  return (attributes && typedContent(reading, element, attributes, tag)) ?? unread(reading, tag);
}
