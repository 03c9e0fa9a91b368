/**
 * Immutable ranges of integers, bigints and decimals, with sets, maps and an overlap index.
 *
 * @packageDocumentation
 */
export {
  IllegalArgumentException,
  type NumberOptions,
  type SchemaConverter,
  type StandardSchema,
  ValueException,
} from "@x/value";
export {
  type Bounds,
  type Comparator,
  nullsFirst,
  nullsLast,
  RangeIndex,
  type RangeInput,
  type RangeJSON,
  type RangeLike,
  RangeMap,
  type RangeMapOptions,
  type RangeOptions,
  RangeSet,
  reversed,
  type ValuesOptions,
} from "@x/value/range";
export {
  Decimal,
  type DecimalConverter,
  type DecimalInput,
  type DecimalOptions,
} from "./decimal.js";
export { DecimalRange } from "./decimal-range.js";
export { formatIntegerList, parseIntegerList } from "./integer-list.js";
export { IntegerRange } from "./integer-range.js";
export type { IntegerSplitOptions } from "./integer-steps.js";
export type { IntegerInput } from "./integer-type.js";
export { LongRange } from "./long-range.js";
