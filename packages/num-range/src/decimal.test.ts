import { Value, ValueMap } from "@x/value";
import Big from "big.js";
import { Decimal, DecimalRange } from "./index.js";

function otherBig() {
  let copy;
  jest.isolateModules(() => (copy = jest.requireActual("big.js")));
  return copy;
}

test.each([
  ["1,234.50", "1234.5"],
  ["1.234,50 €", "1234.5"],
  ["(12.30)", "-12.3"],
  ["1e3", "1000"],
  ["1.234", "1.234"],
  [0.1, "0.1"],
  [9007199254740993n, "9007199254740993"],
  [Value.of(" 5- "), "-5"],
])("%p is read as a Big that equals the user's own", (input, text) => {
  expect(Decimal.from(input)).toStrictEqual(new Big(text));
});

test.each(["", "1,234", "12abc", "1e999999999", new Big("1e5000"), NaN, Infinity, null, [5]])(
  "%p is refused",
  (input) => {
    expect(() => Decimal.from(input)).toThrow(expect.objectContaining({ name: "ValueException" }));
  },
);

test("decimalMark settles text with two readings", () => {
  expect(() => Decimal.from("1,234")).toThrow("decimalMark");
  expect(String(Decimal.from("1,234", { decimalMark: "." }))).toBe("1234");
  expect(String(Value.of("1.234").as(Decimal.with({ decimalMark: "," })))).toBe("1234");
  expect(() => Decimal.with({ decimalmark: "," })).toThrow('"decimalmark"');
});

test("a configured value's error names its key", () => {
  expect(() => new ValueMap({ fee: "x" }).as("fee", Decimal)).toThrow('Key "fee"');
});

test("a Big of another copy of big.js is a Decimal, and becomes one of ours", () => {
  const foreign = new (otherBig())("1.5e-30");
  expect([foreign, new Big(1), 1, "1", null].map((input) => input instanceof Decimal)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
  expect(Decimal.from(foreign)).toStrictEqual(new Big("1.5e-30"));
  expect(new DecimalRange(foreign, null).start).toEqual(new Big("1.5e-30"));
});

test("no result depends on the settings of Big", () => {
  const { DP, RM, NE, PE, strict } = Big;
  Object.assign(Big, { DP: 0, RM: 0, NE: 0, PE: 0, strict: true });
  try {
    const range = new DecimalRange(0.00125, new Big("1250"));
    expect(JSON.stringify(range)).toBe('{"start":"0.00125","end":"1250"}');
    expect(range.getEndValue().getString()).toBe("1250");
    expect([range.contains(1250), range.contains(0.001)]).toEqual([true, false]);
  } finally {
    Object.assign(Big, { DP, RM, NE, PE, strict });
  }
});

test("a dash after the mark stands for no cents only if no digits follow", () => {
  expect(Decimal.format(Decimal.from("19,-"))).toBe("19");
  for (const text of ["10.-20", "52,-1"]) {
    expect(() => Decimal.from(text)).toThrow(expect.objectContaining({ code: "INVALID_NUMBER" }));
  }
});

describe("writing", () => {
  test.each([
    ["1e-8", {}, "0.00000001"],
    ["1e21", {}, "1000000000000000000000"],
    ["-0", { places: 2 }, "0.00"],
    ["19.9", { places: 2 }, "19.90"],
    ["1200", { places: 0 }, "1200"],
    ["1.234", { decimalMark: "," }, "1,234"],
    ["-1234.5", { decimalMark: ",", places: 3 }, "-1234,500"],
  ])("%s with %j is %s, which is read back", (number, options, text) => {
    const converter = Decimal.with(options);
    expect(converter.format(new Big(number))).toBe(text);
    expect(converter.from(Value.of(text)).eq(number)).toBe(true);
  });

  test("places refuses what it would have to round, in both directions", () => {
    const money = Decimal.with({ places: 2 });
    const refusal = expect.objectContaining({ code: "TOO_MANY_PLACES" });
    expect(() => money.format(new Big("0.005"))).toThrow(refusal);
    expect(() => money.from("0.005")).toThrow(refusal);
    expect(money.format(money.from("1.5000"))).toBe("1.50");
  });

  test.each([-1, 1.5, "2", null, 1001])("places: %p is refused at once", (places) => {
    expect(() => Decimal.with({ places })).toThrow("places");
  });

  test.each(["1.5", 1.5, null])("%p is no Decimal to write", (value) => {
    expect(() => Decimal.format(value)).toThrow("a Decimal");
  });

  test("a range is written so that a decimal comma reads it back", () => {
    const converter = DecimalRange.with({ decimalMark: "," });
    const range = DecimalRange.parse("(-1.234,2000)");
    expect(converter.format(range)).toBe('("-1,234",2000)');
    expect(converter.from(converter.format(range))).toEqual(range);
  });
});

test("compare orders by value, where < orders by text", () => {
  const sorted = ["10", "9", "-1e3", "9.0"].map(Decimal.from).sort(Decimal.compare);
  expect(sorted.map(Decimal.format)).toEqual(["-1000", "9", "9", "10"]);
});

test("sum is exact, and refuses what is no list of decimals", () => {
  expect(Decimal.sum(new Set([0.1, "0.2", new Big("-1"), 3n]))).toStrictEqual(new Big("2.3"));
  expect([[], ["1", "-1"]].map(Decimal.sum)).toStrictEqual([new Big(0), new Big(0)]);
  expect(() => Decimal.sum("12")).toThrow("iterable");
  expect(() => Decimal.sum(["1", null])).toThrow("Expected a number");
  expect(() => Decimal.sum(["1,234"], { decimalMark: "," })).toThrow("nothing after it");
});
