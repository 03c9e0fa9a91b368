import type { Value } from "@x/value";
import type { AbstractRange } from "@x/value/range";
import type Big from "big.js";
import { expectTypeOf } from "expect-type";
import { z } from "zod";
import { Decimal, DecimalRange, IntegerRange, LongRange } from "./index.js";
import { RangeIndex, RangeMap, RangeSet } from "./index.js";

declare const value: Value;

expectTypeOf(value.as(Decimal)).toEqualTypeOf<Decimal>();
expectTypeOf<Decimal>().toExtend<Big>();
expectTypeOf<Big>().toExtend<Decimal>();
expectTypeOf(value.as(LongRange).start).toEqualTypeOf<bigint | null>();
expectTypeOf(["1..2"].map(IntegerRange.parse)).toEqualTypeOf<IntegerRange[]>();
expectTypeOf(RangeSet.of(LongRange, []).size()).toEqualTypeOf<bigint | null>();
expectTypeOf(RangeMap.of(DecimalRange, [["[0,1)", 5]]).get(0)).toEqualTypeOf<number | undefined>();
expectTypeOf(
  RangeIndex.of(IntegerRange, [{ ids: "1..2" }], (item) => item.ids).containing(1),
).toEqualTypeOf<{ ids: string }[]>();

expectTypeOf(value.as(Decimal.with({ places: 2 }))).toEqualTypeOf<Decimal>();
expectTypeOf(value.as(IntegerRange.with({}))).toEqualTypeOf<IntegerRange>();
expectTypeOf(z.string().transform(Decimal.from).parse("1")).toEqualTypeOf<Decimal>();
expectTypeOf(z.string().transform(LongRange.parse).parse("1..")).toEqualTypeOf<LongRange>();

// zod's own property follows the standard, so ours must fit where its plain part does.
type Standard<I, O> = Pick<
  z.ZodType<O, I>["~standard"],
  "version" | "vendor" | "validate" | "types"
>;
expectTypeOf(Decimal["~standard"]).toExtend<Standard<unknown, Decimal>>();
expectTypeOf(IntegerRange["~standard"]).toExtend<Standard<unknown, IntegerRange>>();

declare const set: RangeSet<IntegerRange>;
expectTypeOf(set.union("1..2").difference({ start: 1, end: null })).toEqualTypeOf(set);
expectTypeOf(set.ranges.filter(set.overlaps, set)).toEqualTypeOf<IntegerRange[]>();
expectTypeOf(IntegerRange.POSITIVE.intersection("1..2")).toEqualTypeOf<IntegerRange | null>();

export function literalOf<R extends AbstractRange>(ranges: RangeSet<R>): string {
  return ranges.toPostgres();
}

// @ts-expect-error A set does not take a range of another class for JSON.
set.union(LongRange.POSITIVE);
// @ts-expect-error The size has no unit.
IntegerRange.POSITIVE.size("minutes");
// @ts-expect-error Ranges of two classes do not mix.
IntegerRange.POSITIVE.overlaps(LongRange.POSITIVE);
// @ts-expect-error An open end is null, never undefined.
new IntegerRange(1, undefined);
