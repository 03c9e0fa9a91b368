// tooling/checks sends these through the real clients. Here are the edges of the text itself.
import { Decimal, IntegerRange } from "../index.js";
import { numberTypes } from "./index.js";

const types = numberTypes();

test.each([
  ["int4range", "[1,6)", "[1,5]"],
  ["int4range", "(,-2147483648)", "null"],
  ["int8range", "(,-9223372036854775808)", "null"],
  ["int4multirange", "{(,-2147483648),[1,2)}", "{[1,1]}"],
  ["numrange", "[1.234,5.000)", "[1.234,5)"],
  ["numrange", "[-Infinity,Infinity]", "(,)"],
  ["numrange", "[1,NaN)", "[1,)"],
  ["numrange", "[Infinity,NaN]", "null"],
  ["numrange", "empty", "null"],
  ["numeric", "1.234", "1.234"],
  ["numeric", "-Infinity", "-Infinity"],
])("the %s %s is read as %s", (type, text, read) => {
  expect(String(types[type].parse(text))).toBe(read);
});

test("a numeric is written with every digit and no exponent", () => {
  const values = [Decimal.from("1e-8"), Decimal.from("1e30"), 10n ** 20n, 0.5, "1.234"];
  const texts = ["0.00000001", `1${"0".repeat(30)}`, `1${"0".repeat(20)}`, "0.5", "1.234"];
  expect(values.map(types.numeric.serialize)).toEqual(texts);
});

test("integers are refused for a numrange, in which their adjacent ranges would have a gap", () => {
  expect(() => types.numrange.serialize(new IntegerRange(1, 5))).toThrow("DecimalRange");
});

test("an unknown option is refused", () => {
  expect(() => numberTypes({ emtpy: "keep" })).toThrow('"emtpy"');
});
