/** What an element that is missing may have held, so that references to that are no further faults. */
import { ANY_TYPE, type Element, isSimple, type Type } from "../complex/declarations.js";

/** The elements, and all that their types can hold at any depth. */
function withDescendants(elements: Iterable<Element>): Set<Element> {
  const all = new Set(elements);
  for (const { type } of all) {
    if (type === ANY_TYPE || isSimple(type)) continue;
    for (const { element } of type.structure.content.children) if (element) all.add(element);
  }
  return all;
}

function hasId(type: Type): boolean {
  if (type === ANY_TYPE) return false;
  if (isSimple(type)) return type.role === "ID";
  const { value, attributes } = type.structure;
  return value?.role === "ID" || attributes.some((attribute) => attribute.type.role === "ID");
}

export function mayHoldId(missing: Iterable<Element>): boolean {
  return [...withDescendants(missing)].some(({ type }) => hasId(type));
}

export function mayDeclareKey(missing: Iterable<Element>, name: string): boolean {
  return [...withDescendants(missing)].some(({ constraints }) =>
    constraints.some((each) => each.name === name),
  );
}
