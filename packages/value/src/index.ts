/**
 * Typed access to text: `Value`, `ValueMap`, and the `Converter` through which the other packages meet.
 *
 * @packageDocumentation
 */
export { checkOptions, type OptionChecks } from "./check-options.js";
export {
  callReader,
  createConverter,
  type SchemaConverter,
  type StandardResult,
  type StandardSchema,
  standardSchema,
} from "./converter.js";
export { describeInput } from "./describe-input.js";
export { type ExceptionOptions, IllegalArgumentException, ValueException } from "./exceptions.js";
export { inspectAs } from "./inspect.js";
export { type NumberOptions, readNumber, type ReadNumberOptions } from "./read-number.js";
export { type Converter, Value } from "./value.js";
export { ValueMap, type ValueMapEntries } from "./value-map.js";
