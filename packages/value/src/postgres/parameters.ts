// Parameters whose type is unknown or is none of the set-up's. Left to itself, a client would send
// their `toString()`, or text that knows nothing of the columns' zone.
import { printArray } from "./literals.js";
import type { PostgresType } from "./postgres-type.js";

/** How a client writes the parameters of one type. */
export type Serializer = (value: never) => string;

/** `text`, `varchar` and `char`, which a query may go on to cast. A list of `values` is text too. */
export const TEXT_OIDS: readonly number[] = [25, 1043, 1042];

/** From here on a type may be a domain over any other. */
export const FIRST_USER_OID = 16_384;

/** The parameter with text in place of each value that a type claims. `oid` is its type, if known. */
export function writeClaimed(
  types: readonly PostgresType[],
  value: unknown,
  oid?: number,
): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => writeClaimed(types, item, oid));
  const claimant = types.find((type) => type.claims?.(value));
  if (claimant === undefined) return value;
  if (oid === undefined || claimant.serializeFor === undefined) return claimant.serialize(value);
  return claimant.serializeFor(value, oid);
}

function writesItself(value: unknown): value is { toPostgres(): string } {
  return typeof (value as { toPostgres?: unknown } | null)?.toPostgres === "function";
}

/** The text of a value of ours or an array that holds one, and undefined for anything else. */
export function writeOurs(
  types: readonly PostgresType[],
  value: unknown,
  oid?: number,
): string | undefined {
  if (typeof value !== "object") return undefined;
  if (Array.isArray(value)) {
    const holdsOurs = value.some((item) => writeOurs(types, item, oid) !== undefined);
    if (!holdsOurs) return undefined;
    return printArray(value, (item) => writeOurs(types, item, oid) ?? String(item));
  }
  const claimed = writeClaimed(types, value, oid);
  if (typeof claimed === "string") return claimed;
  return writesItself(value) ? value.toPostgres() : undefined;
}

/** A serializer that writes our values as node-postgres gets them, and leaves the rest to `others`. */
export function guarded(
  types: readonly PostgresType[],
  oid: number,
  others: Serializer,
): Serializer {
  return (value) => writeOurs(types, value, oid) ?? others(value);
}

/**
 * Gives a client's table of serializers an entry for each OID that it lacks. A domain has an OID of
 * its own, which no set-up can know beforehand.
 */
export function fillGaps(
  table: object,
  serializerOf: (oid: number) => Serializer | undefined,
): void {
  const entryOf = (key: string | symbol): Serializer | undefined =>
    typeof key === "string" && /^\d+$/.test(key) ? serializerOf(Number(key)) : undefined;
  const gaps = new Proxy(Object.getPrototypeOf(table) as object, {
    has: (inherited, key) => entryOf(key) !== undefined || key in inherited,
    get: (inherited, key) => entryOf(key) ?? Reflect.get(inherited, key),
  });
  Object.setPrototypeOf(table, gaps);
}
