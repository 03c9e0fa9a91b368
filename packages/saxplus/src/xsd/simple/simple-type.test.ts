import { parseXmlSync, stringifyXml } from "../../index.js";
import { defineSchema } from "../index.js";

const xsd = defineSchema();

function isAllowed(shape, text) {
  try {
    stringifyXml(parseXmlSync(`<a>${text}</a>`, shape), shape, { root: "a" });
    return true;
  } catch (error) {
    if (error.code !== "INVALID_FIELD") throw error;
    return false;
  }
}

it.each([
  ["decimal", {}, "1. .5 +0 -00.10", ". 1e3 1,5 ١"],
  ["byte", {}, "-128 +127 007", "128 -129 1.0"],
  ["unsignedLong", {}, "18446744073709551615", "18446744073709551616 -1"],
  ["double", {}, "1e3 -0 .5E-2 INF", "Infinity +INF 0x1 nan"],
  ["boolean", {}, "true 0", "True yes 2"],
  [
    "date",
    {},
    "2024-02-29 2000-02-29Z -0044-03-15 12024-01-01-14:00",
    "2023-02-29 1900-02-29 2024-04-31 0000-01-01 2024-1-1 2024-01-01+14:01",
  ],
  [
    "dateTime",
    {},
    "2024-01-01T24:00:00 2024-01-01T00:00:00.123456789Z",
    "2024-01-01T24:00:01 2024-01-01T00:00 2024-01-01T00:00:60",
  ],
  ["gMonthDay", {}, "--02-29", "--02-30"],
  ["duration", {}, "P1Y -PT0.5S P1DT1M", "P PT P1DT P1S P1.5Y"],
  ["hexBinary", { length: 2 }, "0aFF", "0a 0aF 0aFG"],
  ["base64Binary", { maxLength: 2 }, "AA== AAA=", "AAAA AB== A=== AA AA%="],
  ["anyURI", {}, "a/b?c[]=1#d é http://[::1]/ %20", "%2 a#b#c 1:a a[1]"],
  ["language", {}, "de de-CH", "de_CH ninechars"],
  ["NCName", {}, "a.b é", "a:b 1a"],
  ["string", { minLength: 2, maxLength: 2 }, "😀😀 ab", "😀 abc"],
  ["decimal", { totalDigits: 3, fractionDigits: 2 }, "123 001.230 0.12", "1234 12.34 0.123"],
  [
    "decimal",
    { minExclusive: "-0.1", maxInclusive: "9007199254740992" },
    "-0.09 -0 9007199254740992.0",
    "-0.10 9007199254740992.01",
  ],
  ["float", { maxInclusive: "0.1" }, "0.1 0.100000001", "0.1001 NaN INF"],
  [
    "dateTime",
    { maxExclusive: "2024-01-02T00:00:00Z" },
    "2024-01-02T00:59:59.9+01:00 2024-01-01T09:59:59",
    "2024-01-01T24:00:00Z 2024-01-01T10:00:01",
  ],
  ["time", { enumeration: ["12:00:00Z"] }, "13:00:00.0+01:00", "12:00:00"],
  ["duration", { maxInclusive: "P1M" }, "P27D P1M -P1Y", "P30D P32D"],
  ["string", { pattern: ["a+", "b+"] }, "aa b", "ab"],
])("checks %s with %j", (base, facets, valid, invalid) => {
  const shape = xsd.simpleType({ base, ...facets });
  const texts = `${valid} ${invalid}`.split(" ");
  expect(texts.filter((text) => isAllowed(shape, text))).toEqual(valid.split(" "));
});

it("checks the facets of every step", () => {
  const shape = xsd.simpleType({ base: { base: "string", pattern: ["a.*"] }, pattern: [".*z"] });
  expect(["az", "a", "z"].filter((text) => isAllowed(shape, text))).toEqual(["az"]);
});

it("refuses a definition that makes no sense", () => {
  expect(() => xsd.simpleType({ base: "text" })).toThrow("a built-in type");
  expect(() => xsd.simpleType({})).toThrow("one of base, list and union");
  expect(() => xsd.simpleType({ base: "date", length: 1 })).toThrow("fits xs:date");
  expect(() => xsd.simpleType({ base: "date", minInclusive: "1" })).toThrow("to be an xs:date");
});
