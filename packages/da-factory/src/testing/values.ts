import { Decimal, DecimalRange, IntegerRange, LongRange, RangeMap, RangeSet } from "@x/num-range";
import {
  BusinessCalendar,
  DateTime,
  DateTimeRange,
  PlainDate,
  PlainDateRange,
} from "@x/time-range";
import { timeTypes } from "@x/time-range/postgres";
import { Value, ValueMap } from "@x/value";
import { Day } from "./fixtures.js";

/** An application's class that keeps the contract of a value, with its content out of sight. */
export class Colour {
  #name;
  constructor(name) {
    this.#name = name;
    Object.freeze(this);
  }
  static from(name) {
    return new Colour(name);
  }
  toJSON() {
    return this.#name;
  }
  equals(other) {
    return other instanceof Colour && other.#name === this.#name;
  }
}

export const CODECS = {
  ...{ Decimal, IntegerRange, LongRange, DecimalRange },
  ...{ PlainDate, DateTime, PlainDateRange, DateTimeRange, BusinessCalendar },
  ...{ Value, ValueMap, RangeSet, RangeMap, Colour, Day },
};

/** For each kind of value, a function that makes a new one, which differs with a number from 1 to 9. */
export const VALUES = {
  primitives: (n) => [n, -0, NaN, BigInt(n), undefined, null, `${n}`],
  builtIns: (n) => [new Date(n), Uint8Array.of(n), new Map([[n, new Set([{ n }])]])],
  Decimal: (n) => Decimal.from(`${n}.5`),
  IntegerRange: (n) => new IntegerRange(n, null),
  LongRange: (n) => new LongRange(n, 2n ** 62n),
  DecimalRange: (n) => DecimalRange.from(`(0.1,${n}]`),
  PlainDate: (n) => PlainDate.of(2024, 2, n),
  DateTime: (n) => DateTime.from(n),
  PlainDateRange: (n) => PlainDateRange.from(`[2024-01-0${n},)`),
  "a range that ends at infinity, or has no end": (n) =>
    timeTypes().daterange.parse(`[2024-01-01,${n % 2 === 0 ? "" : "infinity"})`),
  DateTimeRange: (n) => DateTimeRange.from(`2024-05-01T09:00Z/PT${n}H`),
  BusinessCalendar: (n) =>
    BusinessCalendar.from({
      timeZone: "UTC",
      hours: { mon: [`0${n}:00-17:00`] },
    }),
  Value: (n) => Value.of({ list: [n] }),
  ValueMap: (n) => new ValueMap({ "a.text": ` ${n}`, "a.list": [n] }).getNestedValueMap("a."),
  RangeSet: (n) => RangeSet.of(DecimalRange, [`[0,${n})`, "(20,)"]),
  "an empty RangeSet": (n) => RangeSet.of(n % 2 === 0 ? IntegerRange : PlainDateRange, []),
  RangeMap: (n) => RangeMap.of(IntegerRange, [["[1,4]", { prices: [Decimal.from(n)] }]]),
  "a RangeMap that does not coalesce": (n) =>
    RangeMap.of(
      IntegerRange,
      [
        ["[1,2]", n],
        ["[3,4]", n],
      ],
      { coalesce: false },
    ),
  "a frozen class": (n) => new Colour(`grey ${n}`),
};

/** A value as data in which all that it means can be compared. It shares nothing with the value. */
export function meaningOf(value) {
  if (typeof value !== "object" || value === null) return value;
  const type = Object.keys(CODECS).find((name) => value instanceof CODECS[name]);
  if (type === "Value") return [type, meaningOf(value.getObject()), value.key];
  if (type === "ValueMap") return [type, meaningOf([...value]), value.prefix];
  if (value.rangeClass) return [type, value.rangeClass.name, meaningOf([...value]), value.coalesce];
  if (value.toJSON) return [type ?? "Date", JSON.stringify(value), value.toPostgres?.()];
  const parts = Symbol.iterator in value ? [...value] : Object.entries(value);
  return [Object.prototype.toString.call(value), ...parts.map(meaningOf)];
}

/** Changes all that can be changed in a value, as a careless caller might. */
export function spoil(value) {
  if (typeof value !== "object" || value === null) return;
  if (value instanceof Date) value.setTime(-1);
  else if (value instanceof Uint8Array) value.fill(0);
  else (Symbol.iterator in value ? [...value] : Object.values(value)).forEach(spoil);
  if (Object.isFrozen(value)) return;
  if (Array.isArray(value)) value.length = 0;
  value.clear?.();
}
