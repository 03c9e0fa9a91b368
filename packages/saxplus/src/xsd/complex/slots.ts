/** What the keys in a content model say about an object's properties. The compiler asks too. */
import { canBeEmpty, type Term } from "../automaton/term.js";

export interface Slot {
  readonly key: string;
  readonly isArray: boolean;
  readonly isRequired: boolean;
}

function itemsOf(term: Term<unknown>): readonly Term<unknown>[] {
  return "leaf" in term ? [] : term.items;
}

/** Whether a term can match more than one element. */
function canBeSeveral(term: Term<unknown>): boolean {
  if (term.max > 1 || itemsOf(term).some(canBeSeveral)) return true;
  return "group" in term && term.group !== "choice" && term.items.length > 1;
}

function requiredKeys(term: Term<unknown>): string[] {
  if (canBeEmpty(term)) return [];
  if (term.key !== undefined) return [term.key];
  const lists = itemsOf(term).map(requiredKeys);
  if ("leaf" in term || term.group !== "choice") return lists.flat();
  return lists[0]?.filter((key) => lists.every((list) => list.includes(key))) ?? [];
}

/**
 * The properties, in an order that every sequence agrees with, so that writing them in turn is
 * right for every branch of a choice. Undefined if two branches have the same keys in other orders.
 */
export function slotsOf(content: Term<unknown>): Slot[] | undefined {
  const earlier = new Map<string, Set<string>>();
  const arrays = new Set<string>();
  const collect = (term: Term<unknown>, isRepeated: boolean): string[] => {
    if (term.key !== undefined) {
      if (!earlier.has(term.key)) earlier.set(term.key, new Set());
      if (isRepeated || canBeSeveral(term)) arrays.add(term.key);
      return [term.key];
    }
    const lists = itemsOf(term)
      .map((item) => collect(item, isRepeated || term.max > 1))
      .filter((list) => list.length > 0);
    if ("group" in term && term.group === "sequence") {
      lists.slice(1).forEach((list, index) => {
        for (const key of list) lists[index]!.forEach((before) => earlier.get(key)!.add(before));
      });
    }
    return lists.flat();
  };
  collect(content, false);

  const ordered = new Set<string>();
  const started = new Set<string>();
  const place = (key: string): boolean => {
    if (started.has(key)) return ordered.has(key);
    started.add(key);
    if (![...earlier.get(key)!].every(place)) return false;
    ordered.add(key);
    return true;
  };
  if (![...earlier.keys()].every(place)) return undefined;
  const required = new Set(requiredKeys(content));
  return [...ordered].map((key) => ({
    key,
    isArray: arrays.has(key),
    isRequired: required.has(key),
  }));
}
