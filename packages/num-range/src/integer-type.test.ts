import { Value } from "@x/value";
import { IntegerRange, LongRange, RangeIndex, RangeSet } from "./index.js";

describe.each([
  ["IntegerRange", IntegerRange, "MIN_TO_MAX_INT", 2n ** 31n],
  ["LongRange", LongRange, "MIN_TO_MAX_LONG", 2n ** 63n],
])("%s", (_, Range, widest, limit) => {
  test("has the constants of the original", () => {
    const names = ["BOTH_OPEN", "POSITIVE", "NON_NEGATIVE", "NON_POSITIVE", "NEGATIVE", widest];
    expect(names.map((name) => Range[name]).join(" ")).toBe(
      `(,) [1,) [0,) (,0] (,-1] [${-limit},${limit - 1n}]`,
    );
  });

  test("reads grouped text, and refuses fractions and text with two readings", () => {
    expect(String(new Range("(5)", "1,234"))).toBe("[-5,1234]");
    expect(String(new Range(-0, "1e3"))).toBe("[0,1000]");
    expect(() => new Range(0, 2.5)).toThrow(expect.objectContaining({ code: "NOT_AN_INTEGER" }));
    expect(() => new Range(0, "1.000")).toThrow("decimalMark");
    expect(String(Value.of("0..1.000").as(Range.with({ decimalMark: "," })))).toBe("[0,1000]");
  });

  test("refuses an end beyond its type, unless that end is exclusive", () => {
    const refusal = expect.objectContaining({ code: "NUMBER_OUT_OF_RANGE" });
    expect(() => new Range(0, limit)).toThrow(refusal);
    expect(() => new Range(-limit - 1n, 0)).toThrow(refusal);
    expect(String(new Range(0, limit, { bounds: "[)" }))).toBe(`[0,${limit - 1n}]`);
  });

  test("takes points beyond its type", () => {
    const huge = 10n ** 400n;
    expect([Range.POSITIVE.contains(huge), Range[widest].contains(limit)]).toEqual([true, false]);
    expect(String(Range[widest].forceIntoRange(huge))).toBe(`${limit - 1n}`);
    const index = RangeIndex.of(Range, ["[1,)", "[1,5]", "(,0]"], (text) => text);
    expect([index.containing(huge), index.containing(-huge)]).toEqual([["[1,)"], ["(,0]"]]);
  });

  test("counts all of its values exactly", () => {
    expect(BigInt(Range[widest].size())).toBe(2n * limit);
  });

  test("does not let a closed range enclose an open one", () => {
    expect(Range.parse("[1,10)").encloses(Range.parse("[5,)"))).toBe(false);
    expect(Range.parse("[1,10)").encloses(Range.parse("[1,10)"))).toBe(true);
  });
});

test("an integer that a number cannot hold is never rounded", () => {
  expect(() => new LongRange(2 ** 53, null)).toThrow("9007199254740992");
  expect(() => IntegerRange.POSITIVE.forceIntoRange(2n ** 53n + 1n)).toThrow("safe integer");
  expect(JSON.stringify(LongRange.parse("9007199254740993.."))).toBe(
    '{"start":"9007199254740993","end":null}',
  );
});

test("ranges and sets of another copy of the package work with ours", () => {
  let other;
  jest.isolateModules(() => (other = jest.requireActual("./index.js")));
  const theirs = other.RangeSet.parse(other.IntegerRange, "{[4,6]}");
  expect(theirs.ranges[0]).not.toBeInstanceOf(IntegerRange);
  expect(new IntegerRange(4, 6).equals(theirs.ranges[0])).toBe(true);
  expect(RangeSet.parse(IntegerRange, "[1,3]").union(theirs).ranges).toStrictEqual([
    new IntegerRange(1, 6),
  ]);
});
