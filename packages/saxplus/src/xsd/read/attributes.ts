import type { XmlAttribute, XmlOpenElement } from "../../shapes/element-reader.js";
import { setAttribute } from "../../shapes/tree.js";
import { type Structure, XSI_KEYS } from "../complex/complex-type.js";
import { allows, type Attribute } from "../complex/declarations.js";
import { isPlain, noteSpelling, noteWildSpelling, spellingOf } from "../complex/spellings.js";
import type { XsdWildcard } from "../definitions.js";
import { expandedName } from "../names.js";
import { type ReadFields, type Reading, readText, refuseAttribute } from "./content.js";
import type { TagAttributes } from "./xsi.js";

/** Checks an attribute that a wildcard matches against its global declaration. */
export function checkWildAttribute(
  reading: Reading,
  process: XsdWildcard["any"],
  attribute: XmlAttribute,
  tag: XmlOpenElement,
): void {
  if (process === "skip") return;
  const { schema } = reading;
  const declared = schema.findAttribute(attribute.uri, attribute.name);
  if (declared !== undefined) {
    reading.identities?.allowWild(declared.type);
    readText(reading, declared.type, declared, attribute.value, tag, attribute);
  } else if (process === "strict" && !schema.isOpen) {
    refuseAttribute(attribute, tag, "an attribute that one of the schemas declares");
  }
}

function keepWild(
  { schema }: Reading,
  { key: property, any }: XsdWildcard & { key: string },
  object: ReadFields,
  attribute: XmlAttribute,
  tag: XmlOpenElement,
): void {
  const { uri, name, value } = attribute;
  const all = (object[property] ??= {}) as Record<string, string>;
  const key = expandedName(uri, name);
  setAttribute(all, key, value);
  const declared = any === "skip" ? undefined : schema.findAttribute(uri, name);
  noteWildSpelling(object, all, key, attribute, tag, declared?.type.hasQNames ?? false);
}

/** Checks the attributes of an element of a complex type, and puts them into its object. */
export function readAttributes(
  reading: Reading,
  structure: Structure,
  { ordinary, hints, isNil }: TagAttributes,
  tag: XmlOpenElement,
  object: ReadFields | undefined,
): void {
  const { anyAttribute } = structure;
  for (let index = 0; object !== undefined && index < hints.length; index++) {
    const { name, value } = hints[index]!;
    const key = XSI_KEYS.get(name)!;
    object[key] = name === "nil" ? isNil : value;
    if (String(object[key]) !== value) noteSpelling(object, key, { text: value });
  }
  let required = 0;
  for (let index = 0; index < ordinary.length; index++) {
    const attribute = ordinary[index]!;
    const { uri, name, value: text } = attribute;
    const declared = structure.attributesByName.get(uri, name);
    if (declared !== undefined) {
      if (declared.isRequired) required++;
      const { type, key } = declared;
      const value = readText(reading, type, declared, text, tag, attribute);
      if (object === undefined) continue;
      object[key] = value;
      if (!isPlain(type, value, text))
        noteSpelling(object, key, spellingOf(type, value, text, tag));
    } else if (anyAttribute !== undefined && allows(anyAttribute, uri)) {
      checkWildAttribute(reading, anyAttribute.any, attribute, tag);
      if (object === undefined) continue;
      keepWild(reading, anyAttribute, object, attribute, tag);
    } else if (!reading.schema.isOpen) {
      refuseAttribute(attribute, tag);
      reading.identities?.takeUnread(text);
    }
  }
  if (required < structure.requiredAttributes.length)
    refuseMissing(reading, structure, ordinary, tag);
  if (reading.identities === undefined || structure.defaultedAttributes.length === 0) return;
  for (const declared of structure.defaultedAttributes) {
    if (isAmong(ordinary, declared)) continue;
    reading.identities.take(declared.type, declared.implied!, reading.schema, nameOf(declared));
  }
}

function isAmong(attributes: readonly XmlAttribute[], { name }: Attribute): boolean {
  return attributes.some((each) => each.name === name.local && each.uri === name.uri);
}

function nameOf({ name: { uri, local, qName } }: Attribute): Omit<XmlAttribute, "value"> {
  return { uri, name: local, qName };
}

/** Whether two names differ only in case and in a stretch of at most two letters. */
function isMisspelling(found: string, meant: string): boolean {
  const [a, b] = [found.toLowerCase(), meant.toLowerCase()];
  const shorter = Math.min(a.length, b.length);
  let same = 0;
  while (same < shorter && a[same] === b[same]) same++;
  for (let end = 1; same < shorter && a.at(-end) === b.at(-end); end++) same++;
  return Math.max(a.length, b.length) - same <= Math.min(2, same / 2);
}

function refuseMissing(
  { schema, identities }: Reading,
  { requiredAttributes, attributesByName, anyAttribute }: Structure,
  present: readonly XmlAttribute[],
  tag: XmlOpenElement,
): void {
  const isRefused = ({ uri, name }: XmlAttribute): boolean =>
    !schema.isOpen &&
    !attributesByName.get(uri, name) &&
    !(anyAttribute && allows(anyAttribute, uri));
  for (const declared of requiredAttributes) {
    if (isAmong(present, declared)) continue;
    const { local, qName } = declared.name;
    // A misspelt attribute has been refused, and its absence has the same cause.
    if (present.some((each) => isRefused(each) && isMisspelling(each.name, local))) continue;
    tag.fail("MISSING_FIELD", `Expected the attribute ${qName}, but found none`);
    identities?.lose(declared.type, tag, nameOf(declared));
  }
}
