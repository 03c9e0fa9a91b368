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
