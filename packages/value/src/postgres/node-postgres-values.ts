// Nearly every value has one text that suits all the types that take it. Here is when it has not.
import { describeInput } from "../describe-input.js";
import { IllegalArgumentException } from "../exceptions.js";
import { type RangeClass, RangeSet } from "../range/index.js";
import type { Bind, ParameterWriter } from "./bind-gate.js";
import { writeClaimed, writeOurs } from "./parameters.js";
import type { PostgresType } from "./postgres-type.js";

type Reader = Pick<PostgresType, "name" | "to" | "misreads">;

/** These would take `[1,5]` for an array, and a set without ranges for an object. */
const JSON_TYPES: readonly Reader[] = Object.entries({
  json: 114,
  "json[]": 199,
  jsonb: 3802,
  "jsonb[]": 3807,
}).map(([name, to]) => ({ name, to, misreads: (text) => text.endsWith("]") || text === "{}" }));

function rangesIn(value: unknown): unknown[] {
  if (typeof value !== "object" || value === null) return [];
  if (Array.isArray(value)) return value.flatMap(rangesIn);
  const isRange = (value.constructor as Partial<RangeClass> | undefined)?.rangeType !== undefined;
  return isRange || value instanceof RangeSet ? [value] : [];
}

function isCursor(bind: Bind): boolean {
  return bind.valueMapper === undefined;
}

/** Writes the values of queries and cursors, and refuses one that its parameter's type would misread. */
export function parameterWriter(types: readonly PostgresType[]): ParameterWriter {
  const ourReaders = types.filter((type) => type.misreads);
  const allReaders = [...ourReaders, ...JSON_TYPES];
  const claimantOf = (text: unknown): PostgresType | undefined =>
    typeof text === "string" ? types.find((type) => type.claimsText?.(text)) : undefined;

  function write(bind: Bind, value: unknown, oid?: number): unknown {
    if (!isCursor(bind)) return writeClaimed(types, value, oid);
    return claimantOf(value)?.serializeFor!(value, oid ?? 0) ?? value;
  }

  /** The type with this OID if it would misread the value. Without an OID, any type that would. */
  function misreaderOf(bind: Bind, value: unknown, oid: number | undefined): Reader | undefined {
    const isMeant = ({ to }: Reader): boolean => oid === undefined || oid === to;
    // A cursor's `[1,5]` may as well be the program's own JSON.
    if (isCursor(bind) && typeof value === "string") {
      const text = write(bind, value, oid) as string;
      return ourReaders.find((one) => isMeant(one) && one.misreads!(text));
    }
    const ranges = rangesIn(value);
    if (ranges.length === 0 || !allReaders.some(isMeant)) return undefined;
    const texts = ranges.map((range) => writeOurs(types, range, oid)!);
    return allReaders.find((one) => isMeant(one) && texts.some(one.misreads!));
  }

  return {
    atOnce(bind, lastOids) {
      const needsType = (value: unknown, index: number): boolean =>
        (isCursor(bind) && claimantOf(value) !== undefined) ||
        misreaderOf(bind, value, lastOids?.[index]) !== undefined;
      try {
        return bind.values.some(needsType) ? undefined : bind.values.map((one) => write(bind, one));
      } catch {
        // What one type cannot hold, another can: a `tstzrange` takes an hour that clocks repeat.
        return undefined;
      }
    },
    forTypes: (bind, oids) =>
      bind.values.map((value, index) => {
        const oid = oids[index] ?? 0;
        const misreader = misreaderOf(bind, value, oid);
        if (misreader === undefined) return write(bind, value, oid);
        throw new IllegalArgumentException(
          `Expected a value that a ${misreader.name} holds unchanged as $${index + 1}, but found ${describeInput(value)}; convert it first, as with toPlainDateRange or JSON.stringify`,
          { code: "MIXED_RANGES" },
        );
      }),
  };
}
