/**
 * Dates, instants and their ranges as PostgreSQL columns, with node-postgres, postgres.js, PGlite
 * and Drizzle. It depends on none of them.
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
export {
  type ColumnZoneOptions,
  type TimestampTypes,
  timestampTypes,
  type TimeTypes,
  timeTypes,
} from "./time-types.js";
