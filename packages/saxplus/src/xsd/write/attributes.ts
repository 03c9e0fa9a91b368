import { describeInput } from "@x/value";
import type { Output } from "../../write/output.js";
import { OutputName, XSI_URI } from "../../write/output-name.js";
import { isPlainObject } from "../../write/same-value.js";
import { type Structure, XSI_KEYS } from "../complex/complex-type.js";
import { allows, describeWildcard } from "../complex/declarations.js";
import { spellingsOf } from "../complex/spellings.js";
import { splitExpandedName } from "../names.js";
import type { Schema } from "../schema.js";
import type { TextMaker } from "./text.js";

export type Fields = Readonly<Record<string, unknown>>;

export function writeXsi(local: string, text: string, out: Output): void {
  out.attribute(new OutputName(XSI_URI, local, "xsi"), text);
}

export function writeLocations(object: Fields, out: Output): void {
  for (const local of ["schemaLocation", "noNamespaceSchemaLocation"]) {
    const key = XSI_KEYS.get(local)!;
    const text = object[key];
    if (text === undefined) continue;
    out.enter(key);
    if (typeof text !== "string") out.mistyped("a string", text);
    writeXsi(local, text, out);
    out.leave();
  }
}

export function writeDeclared(
  structure: Structure,
  object: Fields,
  texts: TextMaker,
  out: Output,
): void {
  const spellings = spellingsOf(object);
  for (const attribute of structure.attributes) {
    const { key, name, type, isRequired } = attribute;
    const value = object[key];
    if (value === undefined && !isRequired) continue;
    out.enter(key);
    out.attribute(name, texts.textOf(type, attribute, value, spellings?.get(key)));
    out.leave();
  }
}

/** Writes the attributes that the type's wildcard matches. */
export function writeWild(
  schema: Schema,
  structure: Structure,
  object: Fields,
  texts: TextMaker,
  out: Output,
): void {
  const wildcard = structure.anyAttribute;
  const all = wildcard && object[wildcard.key];
  if (wildcard === undefined || all === undefined) return;
  out.enter(wildcard.key);
  if (typeof all !== "object" || !all || !isPlainObject(all)) out.mistyped("an object", all);
  for (const [key, text] of Object.entries(all)) {
    const { uri, local } = splitExpandedName(key);
    const refuse = (expected: string): never =>
      out.fail("UNEXPECTED_FIELD", `Expected ${expected}, but found ${describeInput(key)}`);
    out.enter(key);
    if (typeof text !== "string") out.mistyped("a string", text);
    if (!allows(wildcard, uri)) refuse(`${describeWildcard(wildcard, "attribute")}, as {uri}name`);
    if (structure.attributesByName.get(uri, local) || (uri === XSI_URI && XSI_KEYS.has(local))) {
      refuse("an attribute that has no property of its own");
    }
    const spelling = spellingsOf(all)?.get(key);
    if (spelling?.text === text) spelling.bindings?.forEach((binding) => out.bind(...binding));
    const declared = wildcard.any === "skip" ? undefined : schema.findAttribute(uri, local);
    if (declared !== undefined) texts.check(declared.type, declared, text);
    else if (wildcard.any === "strict" && !schema.isOpen) {
      refuse("an attribute that one of the schemas declares");
    }
    out.attribute(new OutputName(uri, local, spelling?.prefix), text);
    out.leave();
  }
  out.leave();
}
