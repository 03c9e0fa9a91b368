/**
 * The tests that every range class has to pass. Call them from a test file of its package.
 *
 * @packageDocumentation
 */
export { describePostgres, type PostgresTypes } from "./postgres.js";
export { describeRangeClass } from "./range-class.js";
export type { Subject } from "./subject.js";
