import { badLiteral } from "./literals.js";
import { listTypes, type PostgresTypes } from "./postgres-type.js";

/** What is used of a `PGlite`. */
export interface PGliteDatabase {
  /** How it reads each type, by OID. */
  readonly parsers: Record<number, (text: string) => unknown>;
  /** How it writes each type, by OID. */
  readonly serializers: Record<number, (value: never) => string>;
}

const TIMESTAMPTZ = 1184;

/**
 * Makes a PGlite database read and write these types, and returns it. It may be called again with
 * more types.
 *
 * @example `const db = setUpPGlite(new PGlite(), timeTypes());`
 */
export function setUpPGlite<Database extends PGliteDatabase>(
  database: Database,
  types: PostgresTypes,
): Database {
  const list = listTypes(types);
  const { parsers, serializers } = Object(database) as Partial<PGliteDatabase>;
  if (!parsers || !serializers) throw badLiteral("a PGlite database", database);
  // The other clients take a DateTime for a timestamptz, where PGlite knows only Date and text.
  const writeInstant = serializers[TIMESTAMPTZ] as (value: unknown) => string;
  serializers[TIMESTAMPTZ] = (value: { epochMilliseconds?: number }) => {
    const instant = value.epochMilliseconds;
    return writeInstant(typeof instant === "number" ? new Date(instant) : value);
  };
  for (const { to, parse, serialize } of list) {
    parsers[to] = parse;
    serializers[to] = serialize;
  }
  return database;
}
