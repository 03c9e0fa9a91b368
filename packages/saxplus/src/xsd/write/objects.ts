/** Checks of the object that stands for an element. */
import { describeInput } from "@x/value";
import { tagOf } from "../../arguments.js";
import type { Output } from "../../write/output.js";
import { isPlainObject } from "../../write/same-value.js";
import type { ComplexType } from "../complex/complex-type.js";
import type { Element } from "../complex/declarations.js";
import { listed } from "../names.js";
import type { GivenFields } from "./notes.js";

/** A promise, a map or a date has no properties, and would pass for an empty element. */
export function objectOf(value: unknown, hasText: boolean, out: Output): GivenFields {
  if (typeof value === "object" && value !== null) {
    if (isPlainObject(value)) return value as GivenFields;
    const isInstance = hasText ? "value" in value || "$nil" in value : tagOf(value) === "Object";
    if (isInstance) return value as GivenFields;
  }
  return out.mistyped(hasText ? "an object with the property value" : "an object", value);
}

/** A misspelt property would be lost in silence. */
export function checkProperties(
  object: GivenFields,
  known: ReadonlySet<string>,
  out: Output,
): void {
  for (const key of Object.keys(object)) {
    if (known.has(key) || key === "$exact" || object[key] === undefined) continue;
    const names = [...known].filter((each) => !each.startsWith("$"));
    const near = names.filter((each) => each.toLowerCase() === key.toLowerCase());
    const expected =
      names.length === 0 ? "no property" : `the property ${listed(near.length > 0 ? near : names)}`;
    out.enter(key);
    out.report(
      out.fault("UNEXPECTED_FIELD", `Expected ${expected}, but found ${describeInput(key)}`),
    );
    out.leave();
  }
}

/** The type that an object's `$type` picks among the declared one and its subtypes. */
export function actualType(
  element: Element,
  declared: ComplexType,
  tag: unknown,
  out: Output,
): ComplexType {
  if (tag === undefined && !declared.structure.isAbstract) return declared;
  const usable = declared.usable(element.subtypes).filter(({ name }) => name !== undefined);
  const found = usable.find(({ name }) => name!.qName === tag);
  if (found !== undefined) return found;
  out.enter("$type");
  return out.mistyped(listed(usable.map(({ name }) => describeInput(name!.qName))), tag);
}
