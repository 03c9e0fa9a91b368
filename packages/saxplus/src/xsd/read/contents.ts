/** What reads elements that have children, and the choice of a `Content` for each element. */
import { describeInput } from "@x/value";
import type { XmlOpenElement } from "../../shapes/element-reader.js";
import { clip, detach } from "../../syntax/strings.js";
import { ComplexType, type Structure } from "../complex/complex-type.js";
import { type ContentState, expectedAt } from "../complex/content-model.js";
import {
  ANY_TYPE,
  type Element,
  isSimple,
  plainElement,
  TEXT_KIND,
} from "../complex/declarations.js";
import { noteSpelling, type Spelling } from "../complex/spellings.js";
import type { XsdWildcard } from "../definitions.js";
import { listed } from "../names.js";
import type { Schema } from "../schema.js";
import { derivesFrom, type SimpleType } from "../simple/simple-type.js";
import { checkWildAttribute, readAttributes } from "./attributes.js";
import {
  asTree,
  endingWith,
  type Content,
  refuseAttribute,
  refuseChild,
  refuseText,
  UNCHECKED,
} from "./content.js";
import { holding, NilContent, SimpleContent } from "./simple-content.js";
import { TagAttributes } from "./xsi.js";

type Fields = Record<string, unknown>;

/** Child elements, and the text between them if the content is mixed. */
class ChildrenContent implements Content {
  private state: ContentState;
  private isSkipping = false;

  constructor(
    private readonly schema: Schema,
    private readonly structure: Structure,
    private readonly object: Fields,
  ) {
    this.state = structure.content.start;
  }

  child(tag: XmlOpenElement): Content {
    const { schema, structure, state } = this;
    const { uri, name } = tag;
    const next = structure.content.step(state, uri, name);
    this.isSkipping = next === undefined;
    if (next === undefined) {
      if (schema.isOpen && !structure.content.has(uri, name)) return UNCHECKED;
      const [code, message] = structure.content.refusal(state, uri, name, tag.qName);
      tag.fail(code, message);
    }
    this.state = next;
    const { element, wildcard } = next.leaf!;
    return element
      ? contentOf(schema, element, tag)
      : asTree(wildContent(schema, wildcard!.any, tag));
  }

  take(value: unknown, spelling: Spelling | undefined): void {
    if (this.isSkipping) return;
    const { object, structure } = this;
    const { key, kind } = this.state.leaf!;
    const item = kind === undefined ? value : { kind, value };
    const list = structure.content.properties.get(key)!.isArray ? this.list(key) : undefined;
    if (kind !== undefined) noteSpelling(item as object, "value", spelling);
    else noteSpelling(list ?? object, list?.length ?? key, spelling);
    if (list === undefined) object[key] = item;
    else list.push(item);
  }

  text(text: string, tag: XmlOpenElement): void {
    const { textKey } = this.structure;
    if (textKey === undefined) return refuseText(text, tag, "only elements");
    this.list(textKey).push({ kind: TEXT_KIND, value: detach(text) });
  }

  end(tag: XmlOpenElement): Fields {
    if (this.state.canEnd) return this.object;
    const found = `the end of <${clip(tag.qName)}>`;
    tag.fail("MISSING_FIELD", `Expected ${expectedAt(this.state)}, but found ${found}`);
  }

  private list(key: string): unknown[] {
    return (this.object[key] ??= []) as unknown[];
  }
}

/** The content of `xs:anyType`: anything, in which whatever is declared is checked. */
class LaxContent implements Content {
  private collected = "";

  constructor(
    private readonly schema: Schema,
    private readonly fixed: string | undefined,
  ) {}

  child(tag: XmlOpenElement): Content {
    if (this.fixed !== undefined) refuseChild(tag, "only the fixed text");
    return wildContent(this.schema, "lax", tag);
  }

  take(): void {}

  text(text: string): void {
    if (this.fixed !== undefined) this.collected += text;
  }

  end(tag: XmlOpenElement): void {
    const { fixed, collected } = this;
    if (collected === "" || collected === fixed) return;
    const message = `Expected the fixed value ${describeInput(fixed)}, but found ${describeInput(collected)}`;
    tag.fail("INVALID_FIELD", message);
  }
}

/** Checks an element that a wildcard matches against its global declaration. */
export function wildContent(
  schema: Schema,
  process: XsdWildcard["any"],
  tag: XmlOpenElement,
): Content {
  if (process === "skip") return UNCHECKED;
  const declared = schema.findElement(tag.uri, tag.name);
  if (declared?.isAbstract) refuseChild(tag, "an element that is not abstract");
  if (declared !== undefined) return contentOf(schema, declared, tag);
  const attributes = new TagAttributes(tag);
  const { type } = attributes;
  if (process === "strict" && !schema.isOpen && !(type && schema.findType(type.uri, type.name))) {
    refuseChild(tag, "an element that one of the schemas declares");
  }
  return anyTypeContent(schema, { ...plainElement(ANY_TYPE), isNillable: true }, attributes, tag);
}

function anyTypeContent(
  schema: Schema,
  element: Element,
  attributes: TagAttributes,
  tag: XmlOpenElement,
): Content {
  const type = attributes.type && schema.findType(attributes.type.uri, attributes.type.name);
  if (type && type !== ANY_TYPE) return contentOf(schema, { ...element, type }, tag);
  for (const each of attributes.ordinary) checkWildAttribute(schema, "lax", each, tag);
  return attributes.isNil ? new NilContent() : new LaxContent(schema, element.fixed);
}

function simpleContent(
  schema: Schema,
  element: Element,
  type: SimpleType,
  attributes: TagAttributes,
  tag: XmlOpenElement,
): Content {
  const { ordinary, hints, isNil } = attributes;
  if (ordinary.length > 0 && !schema.isOpen) refuseAttribute(ordinary[0]!, tag);
  if (!attributes.type && hints.length === 0) return new SimpleContent(schema, type, element);
  let namedType: SimpleType | undefined;
  if (attributes.type !== undefined) {
    const found = schema.findType(attributes.type.uri, attributes.type.name);
    if (found !== undefined && isSimple(found) && derivesFrom(found, type)) namedType = found;
    else attributes.refuseType("a simple type that is derived from the element's own");
  }
  const extras = { hints, namedType };
  return isNil ? new NilContent(extras) : new SimpleContent(schema, type, element, extras);
}

/** The type that `xsi:type` picks among the declared one and its subtypes. */
function actualType(
  declared: ComplexType,
  element: Element,
  attributes: TagAttributes,
  tag: XmlOpenElement,
): ComplexType {
  const { type } = attributes;
  if (type === undefined && !declared.structure.isAbstract) return declared;
  const usable = declared.usable(element.subtypes);
  const found = usable.find(({ name }) => name?.local === type?.name && name?.uri === type?.uri);
  if (found !== undefined) return found;
  const expected = `xsi:type to be ${listed(usable.flatMap(({ name }) => name?.qName ?? []))}`;
  if (type !== undefined) attributes.refuseType(expected);
  tag.fail("MISSING_FIELD", `Expected ${expected}, but found none`);
}

function complexContent(
  schema: Schema,
  element: Element,
  declared: ComplexType,
  attributes: TagAttributes,
  tag: XmlOpenElement,
): Content {
  const type = actualType(declared, element, attributes, tag);
  const { structure } = type;
  const object: Fields = attributes.type ? { $type: type.name!.qName } : {};
  readAttributes(schema, structure, attributes, tag, object);
  if (attributes.isNil) {
    const xsiCount = attributes.hints.length + (attributes.type ? 1 : 0);
    // Null cannot hold attributes, nor say that the type is another.
    if (type !== declared || Object.keys(object).length > xsiCount) {
      return endingWith(new NilContent(), () => object);
    }
    return new NilContent({ hints: attributes.hints, namedType: attributes.type && type });
  }
  if (structure.value === undefined) return new ChildrenContent(schema, structure, object);
  return holding(new SimpleContent(schema, structure.value, element), object);
}

/** Checks a start tag against its declaration, and gives what reads the element's content. */
export function contentOf(schema: Schema, element: Element, tag: XmlOpenElement): Content {
  const { type } = element;
  const attributes = new TagAttributes(tag);
  if (attributes.isNil !== undefined && !element.isNillable) attributes.refuseNil();
  if (type === ANY_TYPE) return asTree(anyTypeContent(schema, element, attributes, tag));
  if (type instanceof ComplexType) return complexContent(schema, element, type, attributes, tag);
  return simpleContent(schema, element, type, attributes, tag);
}
