import type { XmlAttribute, XmlOpenElement } from "../../shapes/element-reader.js";
import { setAttribute } from "../../shapes/tree.js";
import { type Structure, XSI_KEYS } from "../complex/complex-type.js";
import { allows } from "../complex/declarations.js";
import { isPlain, noteSpelling } from "../complex/spellings.js";
import type { XsdWildcard } from "../definitions.js";
import { expandedName } from "../names.js";
import type { Schema } from "../schema.js";
import { readText, refuseAttribute } from "./content.js";
import type { TagAttributes } from "./xsi.js";

/** Checks an attribute that a wildcard matches against its global declaration. */
export function checkWildAttribute(
  schema: Schema,
  process: XsdWildcard["any"],
  attribute: XmlAttribute,
  tag: XmlOpenElement,
): void {
  if (process === "skip") return;
  const declared = schema.findAttribute(attribute.uri, attribute.name);
  if (declared !== undefined) {
    readText(schema, declared.type, declared, attribute.value, tag, attribute.qName);
  } else if (process === "strict" && !schema.isOpen) {
    refuseAttribute(attribute, tag, "an attribute that one of the schemas declares");
  }
}

function prefixOf(qName: string): string | undefined {
  const colon = qName.indexOf(":");
  return colon > 0 ? qName.slice(0, colon) : undefined;
}

function keepWild(all: Record<string, string>, attribute: XmlAttribute, tag: XmlOpenElement): void {
  const { uri, name, qName, value } = attribute;
  const key = expandedName(uri, name);
  setAttribute(all, key, value);
  // Nothing says whether a text such as "xs:string[]" is a name, so its prefix is kept in case.
  const bindings = value.split(/[ \t\n\r]+/).flatMap((word) => {
    const prefix = prefixOf(word);
    const bound = prefix && tag.uriOf(prefix);
    return bound ? [[prefix, bound] as const] : [];
  });
  noteSpelling(all, key, { text: value, prefix: prefixOf(qName), bindings });
}

/** Puts the attributes of an element of a complex type into its object. */
export function readAttributes(
  schema: Schema,
  structure: Structure,
  { ordinary, hints, isNil }: TagAttributes,
  tag: XmlOpenElement,
  object: Record<string, unknown>,
): void {
  const { anyAttribute } = structure;
  for (const { name, value } of hints) {
    const key = XSI_KEYS.get(name)!;
    object[key] = name === "nil" ? isNil : value;
    if (String(object[key]) !== value) noteSpelling(object, key, { text: value });
  }
  for (const attribute of ordinary) {
    const { uri, name, qName, value: text } = attribute;
    const declared = structure.attributesByName.get(uri, name);
    if (declared !== undefined) {
      const { type, key } = declared;
      const value = (object[key] = readText(schema, type, declared, text, tag, qName));
      if (!isPlain(type, value, text)) noteSpelling(object, key, { value, text });
    } else if (anyAttribute !== undefined && allows(anyAttribute, uri)) {
      checkWildAttribute(schema, anyAttribute.any, attribute, tag);
      keepWild((object[anyAttribute.key] ??= {}) as Record<string, string>, attribute, tag);
    } else if (!schema.isOpen) refuseAttribute(attribute, tag);
  }
  for (const { key, name } of structure.requiredAttributes) {
    if (key in object) continue;
    tag.fail("MISSING_FIELD", `Expected the attribute ${name.qName}, but found none`);
  }
}
