import { badLiteral } from "./literals.js";
import { checkType, type PostgresType } from "./postgres-type.js";

/** What Drizzle's `customType` takes. */
export interface DrizzleColumn<T> {
  /** The type's name in SQL. */
  dataType: () => string;
  /** The text to send for a value. */
  toDriver: (value: T) => string;
  /** Reads what the client gives. */
  fromDriver: (value: unknown) => T;
}

/** More digits than these may not have survived as a number. */
const EXACT_DIGITS = 15;

/**
 * A type as Drizzle's `customType` takes it. The client under Drizzle needs no set-up.
 *
 * @example `const daterange = customType<{ data: PlainDateRange | null }>(drizzleColumn(timeTypes().daterange));`
 */
export function drizzleColumn<T>(type: PostgresType<T>): DrizzleColumn<T> {
  const { name, parse, serialize } = checkType(type);
  return {
    dataType: () => name,
    toDriver: serialize,
    fromDriver(value) {
      // Drizzle passes on the NULLs within an array, as text if it has split the array itself.
      if (value === null || value === "NULL") return null as T;
      // It fetches related rows as JSON, in which a numeric is a number.
      if (Number.isFinite(value) && Number((value as number).toPrecision(EXACT_DIGITS)) !== value) {
        throw badLiteral(`the exact text of a ${name} (fetch it with a join, not as JSON)`, value);
      }
      // A client that is set up has read the value already.
      return parse(serialize(value as T));
    },
  };
}
