/** A regular expression with counts, whose leaves are elements or sets of characters. */
export type Term<Leaf> = LeafTerm<Leaf> | GroupTerm<Leaf>;

interface Counted {
  readonly min: number;
  readonly max: number;
  /** In a content model, the property that holds what this term matches. */
  readonly key?: string;
}

export interface LeafTerm<Leaf> extends Counted {
  readonly leaf: Leaf;
}

export interface GroupTerm<Leaf> extends Counted {
  /** "all" stands only at the top, and holds only single leaves and choices among them. */
  readonly group: "sequence" | "choice" | "all";
  readonly items: readonly Term<Leaf>[];
}

export function canBeEmpty(term: Term<unknown>): boolean {
  if (term.min === 0) return true;
  if ("leaf" in term) return false;
  return term.group === "choice" ? term.items.some(canBeEmpty) : term.items.every(canBeEmpty);
}

export function leavesOf<Leaf>(term: Term<Leaf>): Leaf[] {
  return "leaf" in term ? [term.leaf] : term.items.flatMap(leavesOf);
}
