/**
 * What every range class shares: the base classes, range text, and the collections `RangeSet`,
 * `RangeMap` and `RangeIndex`. The range packages re-export all that their users need. Import this
 * entry to define a range class of your own.
 *
 * @packageDocumentation
 */
export { AbstractRange } from "./abstract-range.js";
export {
  type Comparator,
  highestFirst,
  lowestFirst,
  nullsFirst,
  nullsLast,
  reversed,
} from "./comparators.js";
export { DiscreteRange, rangeValues } from "./discrete-range.js";
export { parseRange, rangeFrom } from "./parse-range.js";
export { RangeIndex } from "./range-index.js";
export { RangeMap, type RangeMapOptions } from "./range-map.js";
export { RangeSet } from "./range-set.js";
export type {
  Bounds,
  DiscreteType,
  EndPlace,
  OptionsOf,
  PointOf,
  RangeClass,
  RangeInput,
  RangeJSON,
  RangeOptions,
  RangeType,
} from "./range-type.js";
