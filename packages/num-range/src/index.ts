/**
 * Immutable ranges of integers, bigints and decimals, with sets, maps and an overlap index.
 *
 * @packageDocumentation
 */
export { IllegalArgumentException, type NumberOptions, ValueException } from "@x/value";
export {
  type Bounds,
  type Comparator,
  nullsFirst,
  nullsLast,
  RangeIndex,
  type RangeInput,
  type RangeJSON,
  RangeMap,
  type RangeMapOptions,
  type RangeOptions,
  RangeSet,
  reversed,
} from "@x/value/range";
export { type IntegerInput, IntegerRange } from "./integer-range.js";
