// How a search names places in a list of ranges that is in order.
import { type Ends, precedes, precedesWithGap } from "../cuts.js";
import type { RangeType } from "../range-type.js";

// The two keys of a range, in the order in which they are stored.
export const START = 0;
export const END = 1;

/**
 * The first so many ranges of a list. A range is among them if its key is less than `key`, and is
 * not if its key is greater. Only a tie needs `includes`, and so a look at the range itself.
 */
export interface Prefix {
  /** Which of a range's keys is compared. */
  readonly side: typeof START | typeof END;
  readonly key: number;
  includes(range: Ends): boolean;
}

/** The ranges that are in the prefix `through`, but not in the shorter prefix `before`. */
export interface Run {
  readonly before: Prefix;
  readonly through: Prefix;
}

export const NO_RANGES: Prefix = { side: START, key: -Infinity, includes: () => false };
export const ALL_RANGES: Prefix = { side: START, key: Infinity, includes: () => true };
export const EVERYTHING: Run = { before: NO_RANGES, through: ALL_RANGES };

/** A number that never falls as the value rises. In a type that gives none, all values tie. */
function keyOfValue(type: RangeType, value: unknown): number {
  return type.discrete ? type.discrete.ordinal(value) : (type.sortKey?.(value) ?? 0);
}

export function keyOfStart(type: RangeType, start: unknown): number {
  return start === null ? -Infinity : keyOfValue(type, start);
}

export function keyOfEnd(type: RangeType, end: unknown): number {
  return end === null ? Infinity : keyOfValue(type, end);
}

/** Of ranges that do not overlap each other, those wholly before these ends. */
export function endingBefore(type: RangeType, ends: Ends): Prefix {
  const key = keyOfStart(type, ends.start);
  return { side: END, key, includes: (range) => precedes(type, range, ends) };
}

/** The ranges that are not wholly after these ends. */
export function startingBy(type: RangeType, ends: Ends): Prefix {
  const key = keyOfEnd(type, ends.end);
  return { side: START, key, includes: (range) => !precedes(type, ends, range) };
}

/** Of ranges that do not overlap each other, those that overlap these ends. */
export function overlappingRun(type: RangeType, ends: Ends): Run {
  return { before: endingBefore(type, ends), through: startingBy(type, ends) };
}

/** The value at which an adjacent range would end or start. */
function beside({ discrete }: RangeType, value: unknown, by: 1 | -1): unknown {
  return discrete && value !== null ? (discrete.step(value, by) ?? value) : value;
}

/** Of ranges that do not overlap each other, those that overlap these ends or are adjacent. */
export function touchingRun(type: RangeType, ends: Ends): Run {
  return {
    before: {
      side: END,
      key: keyOfStart(type, beside(type, ends.start, -1)),
      includes: (range) => precedesWithGap(type, range, ends),
    },
    through: {
      side: START,
      key: keyOfEnd(type, beside(type, ends.end, 1)),
      includes: (range) => !precedesWithGap(type, ends, range),
    },
  };
}
