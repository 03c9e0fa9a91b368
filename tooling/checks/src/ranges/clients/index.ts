import type { Connect } from "./client.js";
import {
  connectDrizzleColumnsAlone,
  connectDrizzleOnNodePostgres,
  connectDrizzleOnPGlite,
  connectDrizzleOnPostgresJs,
} from "./drizzle.js";
import { connectNodePostgres } from "./node-postgres.js";
import { connectPGlite } from "./pglite.js";
import { connectPostgresJs } from "./postgres-js.js";
import { connectKnex, connectKysely } from "./query-builders.js";

export const CLIENTS: Record<string, Connect> = {
  "node-postgres": connectNodePostgres,
  "postgres.js": connectPostgresJs,
  PGlite: connectPGlite,
  Kysely: connectKysely,
  Knex: connectKnex,
  "Drizzle on node-postgres": connectDrizzleOnNodePostgres,
  "Drizzle on postgres.js": connectDrizzleOnPostgresJs,
  "Drizzle on PGlite": connectDrizzleOnPGlite,
  "Drizzle's columns alone": connectDrizzleColumnsAlone,
};
