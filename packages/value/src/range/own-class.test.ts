// A user's own class, which has only what the core requires of one.
import { AbstractRange, DiscreteRange, parseRange, RangeIndex, rangeValues } from "./index.js";

const required = { examples: "[a,m)", options: {}, print: String };

class WordRange extends AbstractRange {
  static rangeType = {
    ...required,
    name: "WordRange",
    readEnd: String,
    readPoint: String,
    compare: (a, b) => a.localeCompare(b, "en"),
  };
  static parse = (text) => parseRange(WordRange, text);
}

class FloorRange extends DiscreteRange {
  static rangeType = {
    ...required,
    name: "FloorRange",
    readEnd: Number,
    readPoint: Number,
    compare: (a, b) => a - b,
    discrete: {
      step: (floor, by) => floor + by,
      count: (a, b) => b - a + 1,
      zero: 0,
      ordinal: Number,
    },
  };
}

test("an index of values without a distance changes and searches, but has no nearest", () => {
  const index = RangeIndex.of(WordRange, ["[a,f)"], String).add("[c,m)");
  expect(index.containing("f")).toEqual(["[c,m)"]);
  expect(() => index.nearest("z")).toThrow("a distance");
});

test("a deep index of values without a sort key finds its items by comparing them", () => {
  const word = (n) => `w${`${n}`.padStart(5, "0")}`;
  const rangeOf = (n) => new WordRange(word(n), word(n === 7 ? 4400 : n + 2), { bounds: "[)" });
  const items = Array.from({ length: 4500 }, (_, n) => n);
  const index = RangeIndex.of(WordRange, items, rangeOf).delete(2250).add(2249);
  expect(index.containing(word(2250))).toEqual([7, 2249, 2249]);
  expect(index.containing(word(4400))).toEqual([4399, 4400]);
});

test("without a stepper, values can be reversed but take no step", () => {
  expect([...rangeValues(new FloorRange(1, 3), { reverse: true })]).toEqual([3, 2, 1]);
  expect(() => rangeValues(new FloorRange(1, 3), { step: 2 })).toThrow('"step"');
});

test("uneven steps give each value once, and the same values in reverse", () => {
  const stepper = (step) => (origin, times) => origin + Math.floor(times * step) ** 2;
  const values = (reverse) => [
    ...rangeValues(new FloorRange(1, 30), { step: 0.5, reverse }, stepper),
  ];
  expect(values(false)).toEqual([1, 2, 5, 10, 17, 26]);
  expect(values(true)).toEqual([26, 17, 10, 5, 2, 1]);
});
