/**
 * Number ranges and decimals as PostgreSQL columns, with node-postgres, postgres.js, PGlite and
 * Drizzle. It depends on none of them.
 *
 * @packageDocumentation
 */
export {
  type ArrayOf,
  type DrizzleColumn,
  drizzleColumn,
  type EmptyAs,
  type EmptyChoice,
  type EmptyOptions,
  type NodePostgresClient,
  type NodePostgresPool,
  type NumericDigits,
  type PGliteDatabase,
  type PostgresJsClient,
  type PostgresType,
  type PostgresTypes,
  type RangeTypes,
  setUpNodePostgres,
  setUpPGlite,
  setUpPostgresJs,
  type WithArray,
} from "@x/value/postgres";
export { type NumberTypes, numberTypes } from "./number-types.js";
