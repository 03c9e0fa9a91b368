/**
 * Finds the prefixes that an element's values rely on before its start tag is written, since they
 * may rule out the prefix of its own name. Faults in the value are left to the writing itself.
 */
import { prefixesIn } from "../../syntax/prefixes-in.js";
import type { Output } from "../../write/output.js";
import type { Scope } from "../../write/output-name.js";
import { ComplexType } from "../complex/complex-type.js";
import { type Element, isSimple } from "../complex/declarations.js";
import type { Exact } from "../complex/exact.js";
import { type Spelling, spellingsOf } from "../complex/spellings.js";
import type { Schema } from "../schema.js";
import type { SimpleType } from "../simple/simple-type.js";
import { type GivenFields, Notes } from "./notes.js";

/** Any other qualified name can be given a prefix when it is written. */
function hasNameInNoNamespace(type: SimpleType | undefined, value: unknown): boolean {
  if (!type?.hasQNames) return false;
  return [value].flat().some((each) => (each as GivenFields | null)?.uri === "");
}

/** An edit may have left the text without a prefix that it had. */
function stillUsed(exact: Exact | undefined, text: unknown): [string, string][] {
  if (exact?.namespaces === undefined || typeof text !== "string") return [];
  const used = ["", ...prefixesIn(text)];
  return Object.entries(exact.namespaces).filter(([prefix]) => used.includes(prefix));
}

export function needsOf(
  schema: Schema,
  element: Element,
  value: unknown,
  spelling: Spelling | undefined,
  out: Output,
): Scope | undefined {
  const { type: declared } = element;
  const needs = stillUsed(spelling?.exact, value);
  let needsNoDefault = spelling?.namedType?.name?.uri === "";
  if (isSimple(declared)) needsNoDefault ||= hasNameInNoNamespace(declared, value);
  if (declared instanceof ComplexType && typeof value === "object" && value !== null) {
    const object = value as GivenFields;
    const usable = object.$type === undefined ? [] : declared.usable(element.subtypes);
    const named = usable.find(({ name }) => name?.qName === object.$type);
    const { attributes, anyAttribute, value: textType } = (named ?? declared).structure;
    needsNoDefault ||=
      named?.name!.uri === "" ||
      (textType?.hasQNames && hasNameInNoNamespace(textType, object.value)) ||
      attributes.some(({ type, key }) => type.hasQNames && hasNameInNoNamespace(type, object[key]));
    const wild = anyAttribute && object[anyAttribute.key];
    const notes = wild ? Notes.on(object, object.$exact, schema, out) : undefined;
    for (const [name, text] of Object.entries(wild ?? {})) {
      const exact = notes?.wildAttribute(name) ?? spellingsOf(wild)?.get(name)?.exact;
      needs.push(...stillUsed(exact, text));
    }
  }
  if (needsNoDefault && element.name?.uri !== "") needs.push(["", ""]);
  return needs.length === 0 ? undefined : new Map(needs);
}
