/**
 * Number ranges and decimals as PostgreSQL columns, with node-postgres, postgres.js, PGlite and
 * Drizzle. It depends on none of them.
 *
 * @packageDocumentation
 */
export {
  drizzleColumn,
  type EmptyOptions,
  type PostgresType,
  type PostgresTypes,
  setUpNodePostgres,
  setUpPGlite,
} from "@x/value/postgres";
export { type NumberTypes, numberTypes } from "./number-types.js";
