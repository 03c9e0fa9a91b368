import Big from "big.js";
import { DecimalRange } from "./index.js";

const range = DecimalRange.parse;

test("the constants are those of the original", () => {
  const { BOTH_OPEN, NON_NEGATIVE, NON_POSITIVE } = DecimalRange;
  expect([BOTH_OPEN, NON_NEGATIVE, NON_POSITIVE].join(" ")).toBe("(,) [0,) (,0]");
});

test.each([
  [new DecimalRange("1.0", "2.50"), "[1,2.5]"],
  [new DecimalRange(Big(0).times(-1), 1), "[0,1]"],
  [new DecimalRange(-0, "-0.00"), "[0,0]"],
  [new DecimalRange(1e-7, 1e21), "[0.0000001,1000000000000000000000]"],
])("%s prints, equals and hashes by value", (made, text) => {
  expect(String(made)).toBe(text);
  expect(made).toEqual(range(text));
  expect(made.hashCode()).toBe(range(text).hashCode());
});

test("an exclusive end is kept", () => {
  expect(range("[1,10]").difference(range("[1,5]")).join()).toBe("(5,10]");
  expect(range("[1,10)").encloses(range("[5,)"))).toBe(false);
  expect(range("[1,10)").encloses(range("[1,10)"))).toBe(true);
});

test("an end is a copy that cannot be changed", () => {
  const start = new Big(1);
  const made = new DecimalRange(start, 5);
  start.c[0] = 9;
  expect(() => (made.end.c[0] = 9)).toThrow("read only");
  expect(String(made)).toBe("[1,5]");
});

test("an end does all that a Big does, on either side of an operation", () => {
  const [end, own, other] = [range("[7.5,)").start, new Big("7.5"), new Big(-2)];
  for (const name of ["plus", "minus", "times", "div", "mod", "cmp"]) {
    expect([end[name](other), other[name](end)]).toEqual([own[name](other), other[name](own)]);
  }
  for (const name of ["abs", "neg", "sqrt", "toNumber", "toJSON", "valueOf"]) {
    expect(end[name]()).toEqual(own[name]());
  }
  for (const name of ["pow", "round", "prec", "toFixed", "toPrecision", "toExponential"]) {
    expect(end[name](1)).toEqual(own[name](1));
  }
});

test("the constructor reads numbers as people write them, range text only with decimalMark", () => {
  expect(String(new DecimalRange("(5)", "$1,234.50"))).toBe("[-5,1234.5]");
  expect(() => range("0,5..9,5")).toThrow("decimalMark");
  expect(String(range("0,5..9,5", { decimalMark: "," }))).toBe("[0.5,9.5]");
});

test("PostgreSQL's NaN is refused", () => {
  expect(() => range("[1,NaN]")).toThrow('"NaN"');
});
