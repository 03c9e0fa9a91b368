import { describeInput } from "@x/value";
import type { Output } from "../../write/output.js";
import { XSI_URI, YieldingName } from "../../write/output-name.js";
import { isPlainObject } from "../../write/same-value.js";
import { type Structure, XSI_KEYS } from "../complex/complex-type.js";
import { allows, type Attribute, describeWildcard } from "../complex/declarations.js";
import { spellingsOf } from "../complex/spellings.js";
import { splitExpandedName } from "../names.js";
import type { GivenFields, Notes } from "./notes.js";
import type { TextMaker } from "./text.js";

const XSI_NAMES = new Map(
  [...XSI_KEYS.keys()].map((local) => [local, new YieldingName(XSI_URI, local, "xsi")]),
);

export function writeXsi(local: string, text: string, out: Output): void {
  out.attribute(XSI_NAMES.get(local)!, text);
}

/** Does the work for one property, so that a survey can go on after a fault in it. */
function atProperty(key: string, out: Output, write: () => void): void {
  out.enter(key);
  out.part(() => void write(), undefined);
  out.leave();
}

export function writeLocations(object: GivenFields, out: Output): void {
  for (const local of ["schemaLocation", "noNamespaceSchemaLocation"]) {
    const key = XSI_KEYS.get(local)!;
    const text = object[key];
    if (text === undefined) continue;
    atProperty(key, out, () =>
      writeXsi(local, typeof text === "string" ? text : out.mistyped("a string", text), out),
    );
  }
}

export function writeDeclared(
  attributes: readonly Attribute[],
  object: GivenFields,
  notes: Notes | undefined,
  texts: TextMaker,
): void {
  const { out } = texts;
  for (let index = 0; index < attributes.length; index++) {
    const attribute = attributes[index]!;
    const value = object[attribute.key];
    if (value === undefined && !attribute.isRequired) continue;
    out.enter(attribute.key);
    const text = texts.textOf(
      attribute.type,
      attribute,
      value,
      notes?.property(attribute.key, value),
    );
    if (text !== undefined) out.attribute(attribute.name, text);
    out.leave();
  }
}

/** Writes the attributes that the type's wildcard matches. */
export function writeWild(structure: Structure, object: GivenFields, texts: TextMaker): void {
  const wildcard = structure.anyAttribute;
  const all = wildcard && object[wildcard.key];
  if (wildcard === undefined || all === undefined) return;
  const { schema } = texts;
  const out: Output = texts.out;

  function write(key: string, text: unknown): void {
    const { uri, local } = splitExpandedName(key);
    const refuse = (expected: string): never =>
      out.fail("UNEXPECTED_FIELD", `Expected ${expected}, but found ${describeInput(key)}`);
    if (typeof text !== "string") out.mistyped("a string", text);
    if (!allows(wildcard!, uri))
      refuse(`${describeWildcard(wildcard!, "attribute")}, as {uri}name`);
    if (structure.attributesByName.get(uri, local) || (uri === XSI_URI && XSI_KEYS.has(local))) {
      refuse("an attribute that has no property of its own");
    }
    const declared = wildcard!.any === "skip" ? undefined : schema.findAttribute(uri, local);
    if (declared !== undefined) texts.check(declared.type, declared, text);
    else if (wildcard!.any === "strict" && !schema.isOpen) {
      refuse("an attribute that one of the schemas declares");
    }
    out.attribute(new YieldingName(uri, local, spellingsOf(all)?.get(key)?.prefix), text);
  }

  atProperty(wildcard.key, out, () => {
    if (typeof all !== "object" || !all || !isPlainObject(all)) out.mistyped("an object", all);
    for (const [key, text] of Object.entries(all)) atProperty(key, out, () => write(key, text));
  });
}
