// Sets as arrays of sorted ranges that neither overlap nor are adjacent.
import type { AbstractRange } from "../abstract-range.js";
import { compareEnds, precedesWithGap } from "../cuts.js";
import { join } from "../pieces.js";
import type { RangeType } from "../range-type.js";
import { orderForMerging } from "./keys/order.js";
import { ABSENT, sweep } from "./sweep.js";

/** The set of ranges that come in any order. */
export function merged<R extends AbstractRange>(type: RangeType, ranges: readonly R[]): R[] {
  const order = orderForMerging(type, ranges);
  const result: R[] = [];
  let position = 0;
  while (position < order.length) {
    const first = ranges[order[position]!]!;
    let endsLast = first;
    for (position++; position < order.length; position++) {
      const next = ranges[order[position]!]!;
      if (precedesWithGap(type, endsLast, next)) break;
      if (compareEnds(type, endsLast, next) < 0) endsLast = next;
    }
    result.push(join(first, endsLast)!);
  }
  return result;
}

/** The parts of `ranges` that are in `others`. */
export function inside<R extends AbstractRange>(ranges: readonly R[], others: readonly R[]): R[] {
  const result: R[] = [];
  sweep(ranges, others, (piece, index, otherIndex) => {
    if (index !== ABSENT && otherIndex !== ABSENT) result.push(piece);
  });
  return result;
}

/** The parts of `ranges` that are not in `others`. */
export function outside<R extends AbstractRange>(ranges: readonly R[], others: readonly R[]): R[] {
  const result: R[] = [];
  sweep(ranges, others, (piece, _, otherIndex) => {
    if (otherIndex === ABSENT) result.push(piece);
  });
  return result;
}
