import { describeInput } from "../describe-input.js";
import { IllegalArgumentException } from "../exceptions.js";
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

/** The digits of a `numeric` column, as in SQL's `numeric(12, 2)`. */
export interface NumericDigits {
  /** How many digits a value may have in all. */
  precision: number;
  /** How many of them follow the point. */
  scale: number;
}

/** More digits than these may not survive as a number. */
const EXACT_DIGITS = 15;
const NUMERIC = /^numeric(?=\[|$)/;

function withDigits(name: string, digits: NumericDigits): string {
  const { precision, scale, ...others } = Object(digits) as NumericDigits;
  const areValid =
    Number.isInteger(precision) && Number.isInteger(scale) && Object.keys(others).length === 0;
  if (areValid && NUMERIC.test(name)) {
    return name.replace(NUMERIC, `numeric(${precision}, ${scale})`);
  }
  const expected = NUMERIC.test(name)
    ? "{ precision, scale } as integers"
    : `no digits for a ${name}`;
  throw new IllegalArgumentException(`Expected ${expected}, but found ${describeInput(digits)}`);
}

function holdsNumber(value: unknown): boolean {
  return Array.isArray(value) ? value.some(holdsNumber) : Number.isFinite(value);
}

/**
 * A type as Drizzle's `customType` takes it. Set up the client under Drizzle too: a placeholder
 * in a condition and a bare value in `sql` go past the column.
 *
 * Drizzle's relational queries fetch a related row's `numeric` as a JavaScript number, which may be
 * rounded. The column refuses that unless `digits` limits it to a precision of 15 or less.
 *
 * @example
 * `const daterange = customType<{ data: PlainDateRange | null }>(drizzleColumn(timeTypes().daterange));`
 */
export function drizzleColumn<T>(type: PostgresType<T>, digits?: NumericDigits): DrizzleColumn<T> {
  const { name, parse, serialize } = checkType(type);
  const dataType = digits === undefined ? name : withDigits(name, digits);
  const mayBeRounded = NUMERIC.test(name) && (digits?.precision ?? Infinity) > EXACT_DIGITS;
  return {
    dataType: () => dataType,
    // Drizzle passes on the null of a placeholder.
    toDriver: (value) => (value === null ? (null as never) : serialize(value)),
    fromDriver(value) {
      // Drizzle passes on the NULLs within an array, as text if it has split the array itself.
      if (value === null || value === "NULL") return null as T;
      if (mayBeRounded && holdsNumber(value)) {
        const advice = `fetch it with a join, or give drizzleColumn a precision of at most ${EXACT_DIGITS}`;
        throw badLiteral(`a ${name} as text, since JSON may round it (${advice})`, value);
      }
      // A client that is set up has read the value already.
      return parse(serialize(value as T));
    },
  };
}
