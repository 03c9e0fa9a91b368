import type { Value } from "@x/value";
import type Big from "big.js";
import { expectTypeOf } from "expect-type";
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

// @ts-expect-error Ranges of two classes do not mix.
IntegerRange.POSITIVE.overlaps(LongRange.POSITIVE);
// @ts-expect-error An open end is null, never undefined.
new IntegerRange(1, undefined);
