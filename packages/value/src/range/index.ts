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
export { DiscreteRange } from "./discrete-range.js";
export { refuseArguments } from "./errors.js";
export type { FarEnds } from "./far-ends.js";
export { parseRange, rangeFrom } from "./parse-range.js";
export { RangeIndex } from "./collections/range-index.js";
export { RangeMap, type RangeMapOptions } from "./collections/range-map.js";
export { RangeSet } from "./collections/range-set.js";
export type {
  Bounds,
  DiscreteType,
  EndPlace,
  OptionsOf,
  PointOf,
  RangeClass,
  RangeInput,
  RangeJSON,
  RangeLike,
  RangeOptions,
  RangeType,
  ReadingOptions,
} from "./range-type.js";
export { rangeValues, type Stepper, type ValuesOptions } from "./range-values.js";
