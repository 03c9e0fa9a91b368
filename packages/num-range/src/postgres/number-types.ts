import {
  columnTypes,
  type EmptyChoice,
  type EmptyOptions,
  type PostgresType,
  type RangeDescription,
  type RangeTypes,
  rangeTypes,
  type WithArray,
} from "@x/value/postgres";
import { DecimalRange } from "../decimal-range.js";
import { Decimal } from "../decimal.js";
import { IntegerRange } from "../integer-range.js";
import { LongRange } from "../long-range.js";
import { copyOptions } from "../options.js";

/** The column types that {@link numberTypes} gives, by their names in SQL. */
export type NumberTypes<Empty extends EmptyChoice = "null"> = WithArray<"numeric", Decimal> &
  RangeTypes<"int4", IntegerRange, Empty> &
  RangeTypes<"int8", LongRange, Empty> &
  RangeTypes<"num", DecimalRange, Empty>;

/** PostgreSQL's point never groups, so `1.234` has one reading. */
const POINT = { decimalMark: "." } as const;
/** PostgreSQL sorts NaN above Infinity. */
const ABOVE_ALL = /^(?:Infinity|NaN)$/;
const BELOW_ALL = "-Infinity";

const INT4: RangeDescription<IntegerRange> = {
  rangeClass: IntegerRange,
  oids: [3904, 3905, 4451, 6150],
  read: ({ start, end, bounds }) =>
    end === "-2147483648" ? null : new IntegerRange(start, end, { bounds }),
};

const INT8: RangeDescription<LongRange> = {
  rangeClass: LongRange,
  oids: [3926, 3927, 4536, 6157],
  read: ({ start, end, bounds }) =>
    end === "-9223372036854775808" ? null : new LongRange(start, end, { bounds }),
};

const NUMERIC: RangeDescription<DecimalRange> = {
  rangeClass: DecimalRange,
  oids: [3906, 3907, 4532, 6151],
  read({ start, end, bounds }) {
    if (ABOVE_ALL.test(start ?? "") || end === BELOW_ALL) return null;
    const lower = start === BELOW_ALL ? null : start;
    const upper = ABOVE_ALL.test(end ?? "") ? null : end;
    return new DecimalRange(lower, upper, { bounds, ...POINT });
  },
};

/** `numeric` and its array. */
const NUMERIC_OIDS = [1700, 1231] as const;

/** The integers, the floats and their arrays, none of which takes a quote. */
const OTHER_NUMBER_OIDS = [20, 21, 23, 700, 701, 1016, 1005, 1007, 1021, 1022];

/** A cursor of node-postgres has turned a `Big` into its JSON: `"1.5"`, or `{"\"1.5\""}` in an array. */
const IN_CURSORS: Pick<PostgresType, "claimsText" | "serializeFor"> = {
  claimsText: (text) => /^(?:\{[{NUL,]*"\\)?"-?\d[\d.e+-]*\\?"/.test(text),
  serializeFor(value, oid) {
    if (typeof value !== "string") return printNumeric(value as Decimal);
    const isNumber = [...NUMERIC_OIDS, ...OTHER_NUMBER_OIDS].includes(oid);
    return isNumber ? value.replace(/\\?"/g, "") : value;
  },
};

function parseNumeric(text: string): Decimal {
  const isFinite = text !== BELOW_ALL && !ABOVE_ALL.test(text);
  return isFinite ? Decimal.from(text, POINT) : (Number(text) as never);
}

function printNumeric(value: Decimal | number): string {
  return typeof value === "number" ? String(value) : Decimal.format(Decimal.from(value));
}

/**
 * The column types `int4range`, `int8range` and `numrange`, their multiranges, `numeric`, and the
 * arrays of all these. `setUpNodePostgres`, `setUpPostgresJs`, `setUpPGlite` and `drizzleColumn`
 * hand them to a client.
 *
 * An infinite end is read as an open one, and saved as it was. A `numeric` that is NaN or
 * infinite has no `Decimal`, and is read as that JavaScript number.
 *
 * @example
 * `setUpNodePostgres(pool, numberTypes())`
 */
export function numberTypes<Empty extends EmptyChoice = "null">(
  options: EmptyOptions<Empty> = {},
): NumberTypes<Empty> {
  const { empty } = copyOptions(options, { empty: null });
  const types = {
    ...columnTypes<"numeric", Decimal>("numeric", {
      oids: NUMERIC_OIDS,
      parse: parseNumeric,
      print: printNumeric,
      // A Big has no toPostgres, so node-postgres would send its JSON, in quotes.
      claims: (value) => value instanceof Decimal,
    }),
    ...rangeTypes("int4", INT4, empty),
    ...rangeTypes("int8", INT8, empty),
    ...rangeTypes("num", NUMERIC, empty),
  };
  Object.assign(types.numeric, IN_CURSORS);
  return types;
}
