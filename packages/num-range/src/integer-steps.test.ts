import { IntegerRange, LongRange, RangeMap, RangeSet } from "./index.js";

const refusal = (code) => expect.objectContaining({ code });

test("an end that would leave the type is refused, and endExclusive reaches beyond it", () => {
  expect(() => IntegerRange.MIN_TO_MAX_INT.shift(1)).toThrow(refusal("NUMBER_OUT_OF_RANGE"));
  expect(() => LongRange.MIN_TO_MAX_LONG.pad(1, 0)).toThrow(refusal("NUMBER_OUT_OF_RANGE"));
  expect(IntegerRange.MIN_TO_MAX_INT.endExclusive).toBe(2 ** 31);
  expect(LongRange.MIN_TO_MAX_LONG.endExclusive).toBe(2n ** 63n);
});

test("an amount is an exact integer, also as text", () => {
  expect(`${new IntegerRange(1, 2).shift("1.000", { decimalMark: "," })}`).toBe("[1001,1002]");
  expect(() => new IntegerRange(1, 2).shift(0.5)).toThrow(refusal("NOT_AN_INTEGER"));
  expect(() => new LongRange(1, 2).shift(2 ** 53)).toThrow(refusal("NUMBER_OUT_OF_RANGE"));
  expect(() => new IntegerRange(1, 9).values(2)).toThrow("{ step }");
});

test("steps are reversed exactly where there are more than a double can count", () => {
  const [last, before] = LongRange.MIN_TO_MAX_LONG.values({ step: 2, reverse: true });
  expect([last, before]).toEqual([2n ** 63n - 2n, 2n ** 63n - 4n]);
});

test("a subclass gets instances of itself", () => {
  class Ports extends IntegerRange {}
  const ports = new Ports(1, 4);
  const results = [ports.shift(1), ports.pad(1), ...ports.splitBy(4), ports.span("0..9")];
  expect(results.map((range) => range.constructor)).toEqual([Ports, Ports, Ports, Ports]);
});

test("collections read range text with the options that they are given", () => {
  const german = { decimalMark: "," };
  const set = RangeSet.of(IntegerRange, ["1.000..2.000"], german).union("3.000..", german);
  expect(`${set}`).toBe("{[1000,2000],[3000,)}");
  const map = RangeMap.of(IntegerRange, []).set("1.000..", "a", german).delete("2.000..", german);
  expect(map.entries.join()).toBe("[1000,1999],a");
});
