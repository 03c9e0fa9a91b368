import type { AbstractRange } from "../abstract-range.js";
import { precedes } from "../cuts.js";
import { above, below, common } from "../pieces.js";
import { typeOf } from "../range-class.js";

/** In place of an index: the piece is not in that list. */
export const ABSENT = -1;

/**
 * Cuts two sorted lists, neither of which overlaps itself, at each other's ends. Each piece is
 * passed on in rising order, with the index of the range that holds it in either list.
 */
export function sweep<R extends AbstractRange>(
  lefts: readonly R[],
  rights: readonly R[],
  take: (piece: R, leftIndex: number, rightIndex: number) => void,
): void {
  let leftIndex = 0;
  let rightIndex = 0;
  // What has not yet been passed on of the range at either index.
  let left = lefts[0];
  let right = rights[0];
  while (left && right) {
    const type = typeOf(left);
    if (precedes(type, left, right)) {
      take(left, leftIndex, ABSENT);
      left = lefts[++leftIndex];
    } else if (precedes(type, right, left)) {
      take(right, ABSENT, rightIndex);
      right = rights[++rightIndex];
    } else {
      const leftOnly = below(left, right);
      if (leftOnly) take(leftOnly, leftIndex, ABSENT);
      const rightOnly = below(right, left);
      if (rightOnly) take(rightOnly, ABSENT, rightIndex);
      take(common(left, right)!, leftIndex, rightIndex);
      const leftRest: R | null = above(left, right);
      const rightRest: R | null = above(right, left);
      left = leftRest ?? lefts[++leftIndex];
      right = rightRest ?? rights[++rightIndex];
    }
  }
  for (; left; left = lefts[++leftIndex]) take(left, leftIndex, ABSENT);
  for (; right; right = rights[++rightIndex]) take(right, ABSENT, rightIndex);
}
