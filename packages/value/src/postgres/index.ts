/**
 * What `@x/num-range/postgres` and `@x/time-range/postgres` share: one description of a column type,
 * and what hands it to each database client. Both re-export all that their users need. Import this
 * entry to describe a type of your own.
 *
 * @packageDocumentation
 */
export { type DrizzleColumn, drizzleColumn, type NumericDigits } from "./drizzle.js";
export {
  type NodePostgresClient,
  type NodePostgresPool,
  setUpNodePostgres,
} from "./node-postgres.js";
export { type PGliteDatabase, setUpPGlite } from "./pglite.js";
export { type PostgresJsClient, setUpPostgresJs } from "./postgres-js.js";
export {
  type ArrayOf,
  columnTypes,
  type PostgresType,
  type PostgresTypes,
  type TypeDescription,
  type WithArray,
} from "./postgres-type.js";
export {
  type EmptyAs,
  type EmptyChoice,
  type EmptyOptions,
  type RangeDescription,
  type RangeLiteral,
  rangeTypes,
  type RangeTypes,
} from "./range-types.js";
