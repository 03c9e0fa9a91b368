import { standardSchema } from "@x/value";
import { z } from "zod";
import { Decimal, DecimalRange, IntegerRange, LongRange, parseIntegerList } from "./index.js";

const german = Decimal.with({ decimalMark: "," });

test.each([
  ["Decimal.from", Decimal.from, "1.50", "1.5"],
  ["the from of Decimal.with", german.from, "1.500", "1500"],
  ["IntegerRange.parse", IntegerRange.parse, "[1,5)", "[1,4]"],
  ["LongRange.from", LongRange.from, "1..", "[1,)"],
  [
    "the from of DecimalRange.with",
    DecimalRange.with({ decimalMark: "," }).from,
    "0,5..",
    "[0.5,)",
  ],
  ["parseIntegerList", parseIntegerList, "1-3", "{[1,3]}"],
])("%s is a zod transform, for which bad input is an issue", (_, read, input, text) => {
  const field = z
    .string()
    .transform(read)
    .refine((value) => value.toString() !== "");
  const form = z.object({ field });
  expect(`${form.parse({ field: input }).field}`).toBe(text);
  expect(form.safeParse({ field: "many" }).error.issues).toEqual([
    expect.objectContaining({ path: ["field"], message: expect.stringContaining('"many"') }),
  ]);
});

test("Decimal and the result of its with are Standard Schemas", () => {
  expect(Decimal["~standard"].validate("1.5")).toEqual({ value: Decimal.from("1.5") });
  expect(german["~standard"].validate("1,5")).toEqual({ value: Decimal.from("1.5") });
  for (const bad of ["1,234", undefined, {}, Object.create(null), Symbol("5"), true]) {
    expect(Decimal["~standard"].validate(bad).issues).toHaveLength(1);
  }
});

test("the result of with refuses further options", () => {
  expect(() => german.from("1.5", { decimalMark: "." })).toThrow("with()");
});

test("a fault of the program is no issue", () => {
  expect(() => standardSchema((input) => input.length).validate(null)).toThrow(TypeError);
});
