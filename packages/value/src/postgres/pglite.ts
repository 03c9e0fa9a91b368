import { badLiteral } from "./literals.js";
import { fillGaps, guarded, type Serializer, TEXT_OIDS } from "./parameters.js";
import { listTypes, type PostgresType, type PostgresTypes } from "./postgres-type.js";

/** What is used of a `PGlite`. */
export interface PGliteDatabase {
  /** How it reads each type, by OID. */
  readonly parsers: Record<number, (text: string) => unknown>;
  /** How it writes each type, by OID. */
  readonly serializers: Record<number, (value: never) => string>;
}

const TIMESTAMPTZ = 1184;

/** All the types with which each database was set up. */
const typesOf = new WeakMap<object, PostgresType[]>();

/** Covers the parameters whose type is none of `types`, which later set-ups add to. */
function guardOtherTypes(serializers: Record<number, Serializer>, types: PostgresType[]): void {
  for (const oid of TEXT_OIDS) serializers[oid] = guarded(types, oid, serializers[oid] ?? String);
  // The other clients take a DateTime for a timestamptz, where PGlite knows only Date and text.
  const writeInstant = serializers[TIMESTAMPTZ] as (value: unknown) => string;
  serializers[TIMESTAMPTZ] = (value: { epochMilliseconds?: number }) => {
    const instant = value.epochMilliseconds;
    return writeInstant(typeof instant === "number" ? new Date(instant) : value);
  };
  fillGaps(serializers, (oid) => guarded(types, oid, String));
}

/** Sets an entry that passes over later assignments. */
function keepEntry(table: object, oid: number, entry: unknown): void {
  const set = (): void => undefined;
  Object.defineProperty(table, oid, {
    configurable: true,
    enumerable: true,
    get: () => entry,
    set,
  });
}

/**
 * Makes a PGlite database read and write these types, and returns it. It may be called again with
 * more types.
 *
 * @example
 * `const db = setUpPGlite(new PGlite(), timeTypes());`
 */
export function setUpPGlite<Database extends PGliteDatabase>(
  database: Database,
  types: PostgresTypes,
): Database {
  const list = listTypes(types);
  const { parsers, serializers } = Object(database) as Partial<PGliteDatabase>;
  if (!parsers || !serializers) throw badLiteral("a PGlite database", database);
  if (!typesOf.has(serializers)) {
    typesOf.set(serializers, []);
    guardOtherTypes(serializers, typesOf.get(serializers)!);
  }
  typesOf.get(serializers)!.unshift(...list);
  for (const { name, to, parse, serialize } of list) {
    // As it starts, PGlite puts in its own readers of arrays, which in 0.3 take NULL for text.
    if (name.endsWith("[]")) keepEntry(parsers, to, parse);
    else parsers[to] = parse;
    serializers[to] = serialize;
  }
  return database;
}
