import { ValueMap } from "@x/value";
import fc from "fast-check";
import { formatIntegerList, IntegerRange, LongRange, parseIntegerList, RangeSet } from "./index.js";

test.each([
  ["1-3, 5, 8-", "{[1,3],[5,5],[8,)}", "1-3,5,8-"],
  ["0-3,8-11\n", "{[0,3],[8,11]}", "0-3,8-11"],
  ["443,80 , 81 – 82", "{[80,82],[443,443]}", "80-82,443"],
  ["001-003,005", "{[1,3],[5,5]}", "1-3,5"],
  ["-3", "{(,3]}", "-3"],
  ["(-5)-(-3),(-1)", "{[-5,-3],[-1,-1]}", "(-5)-(-3),(-1)"],
  ["-", "{(,)}", "-"],
  [" ", "{}", ""],
])("%j is %s, and is written as %j", (text, set, written) => {
  expect(`${parseIntegerList(text)}`).toBe(set);
  expect(formatIntegerList(parseIntegerList(text))).toBe(written);
});

test.each([
  ...["1,,2", "1,", "1 2", "1-2-3", "-5--3", "1.5", "0-7:2", "x", "1,000-2,000", null, 5].map(
    (text) => [text, "INVALID_RANGE"],
  ),
  ["5-3", "EMPTY_RANGE"],
  ["2147483648", "NUMBER_OUT_OF_RANGE"],
])("%j is refused as %s", (text, code) => {
  expect(() => parseIntegerList(text)).toThrow(expect.objectContaining({ code }));
});

test("every set is read back from its list", () => {
  const integers = fc.integer({ min: -1100, max: 1100 });
  fc.assert(
    fc.property(fc.array(fc.tuple(integers, fc.nat(3))), fc.boolean(), (pieces, inverts) => {
      const ranges = pieces.map(([start, length]) => new IntegerRange(start, start + length));
      const finite = RangeSet.of(IntegerRange, ranges);
      const set = inverts ? finite.complement() : finite;
      expect(parseIntegerList(formatIntegerList(set))).toEqual(set);
    }),
    { seed: 1 },
  );
});

test("a configured list is read, and its error names the key", () => {
  const config = new ValueMap({ cpus: "0-1", none: "", ports: "80-x" });
  expect(`${config.as("cpus", { from: parseIntegerList })}`).toBe("{[0,1]}");
  expect(parseIntegerList(config.get("none")).isEmpty()).toBe(true);
  expect(() => parseIntegerList(config.get("ports"))).toThrow('Key "ports"');
});

test("only a set of IntegerRange is written", () => {
  expect(() => formatIntegerList(RangeSet.of(LongRange, []))).toThrow("RangeSet of IntegerRange");
});
