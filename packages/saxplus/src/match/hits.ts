import type { Target } from "../plan/plan.js";
import type { Owner } from "./owner.js";

/** The end of a path at the current start tag, for a field that has several paths. */
export interface Hit {
  readonly target: Target;
  readonly owner: Owner;
  readonly attribute: number;
}

/**
 * The element before its attributes, and kinds in the order of their table. What several
 * alternatives of one path find counts once.
 */
export function inOrder(hits: Hit[]): Hit[] {
  if (hits.length === 1) return hits;
  hits.sort((a, b) => a.attribute - b.attribute || a.target.rank - b.target.rank);
  const seen = new Map<Owner, Set<string>>();
  return hits.filter(({ target, owner, attribute }) => {
    const keys = seen.get(owner) ?? new Set();
    const key = `${target.field.index} ${target.rank} ${target.takes} ${attribute}`;
    if (keys.has(key)) return false;
    seen.set(owner, keys.add(key));
    return true;
  });
}
