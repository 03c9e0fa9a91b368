// tooling/checks sends these through the real clients. Here are the edges of the text itself.
import { DateTimeRange, PlainDateRange, RangeSet } from "../index.js";
import { expectFault } from "../testing/expect-fault.js";
import { timestampTypes, timeTypes } from "./index.js";

const types = timeTypes({ timeZone: "Europe/Berlin" });

test.each([
  ["daterange", "empty", "null"],
  ["daterange", "[-infinity,infinity]", "(,)"],
  ["daterange", "[infinity,)", "null"],
  ["daterange", '["0044-03-15 BC",20000-01-01)', "(,)"],
  ["daterange", "[2024-01-01,10000-01-01)", "[2024-01-01,9999-12-31]"],
  ["daterange", "(,0001-01-01)", "null"],
  ["datemultirange", "{[2024-01-01,2024-01-02),[20000-01-01,)}", "{[2024-01-01,2024-01-01]}"],
  [
    "tstzrange",
    '["2024-05-01 09:00:00+02","294276-01-01 00:00:00+00")',
    "[2024-05-01T07:00:00.000Z,)",
  ],
  [
    "tstzrange",
    '("2024-05-01 09:00:00.123+00","2024-05-01 09:00:00.124+00")',
    "[2024-05-01T09:00:00.123Z,2024-05-01T09:00:00.123Z]",
  ],
  [
    "tsrange",
    '["2024-03-31 02:30:00","2024-03-31 03:15:00")',
    "[2024-03-31T01:00:00.000Z,2024-03-31T01:14:59.999Z]",
  ],
  ["tsrange", '["2024-03-31 02:00:00","2024-03-31 03:00:00")', "null"],
  ["date", "-infinity", "-Infinity"],
])("the %s %s is read as %s", (type, text, read) => {
  expect(String(types[type].parse(text))).toBe(read);
});

test("a tsrange that is read and saved again keeps its clocks' times", () => {
  const range = types.tsrange.parse('["2024-07-01 09:00:00","2024-12-01 10:00:00")');
  expect(types.tsrange.serialize(range)).toBe(
    "[2024-07-01T09:00:00.000+02:00,2024-12-01T10:00:00.000+01:00)",
  );
});

test.each([
  ["daterange", "[2024-01-01,infinity)", '[2024-01-01,"infinity")'],
  ["daterange", '["0044-03-15 BC",20000-01-01)', '["0044-03-15 BC","20000-01-01")'],
  ["daterange", "[-infinity,)", '["-infinity",)'],
  ["tstzrange", '(,"9999-12-31 23:59:59-05"]', '(,"9999-12-31 23:59:59-05"]'],
  ["tsrange", '["2024-07-01 09:00:00",infinity]', '[2024-07-01T09:00:00.000+02:00,"infinity"]'],
  ["datemultirange", "{[2024-01-01,infinity)}", '{[2024-01-01,"infinity")}'],
])("the %s %s is saved with the ends that were read as open", (type, text, saved) => {
  expect(types[type].serialize(types[type].parse(text))).toBe(saved);
});

test.each([
  ["2024-05-01..2024-05-03", "[2024-05-01,2024-05-04)"],
  ["..2024-05-03", "(,2024-05-04)"],
  ["2024-05-01..", "[2024-05-01,)"],
  ["2024-05-01..9999-12-31", "[2024-05-01,9999-12-31]"],
])("the days %s are sent as %s, which as instants holds the last day too", (text, sent) => {
  const days = PlainDateRange.parse(text);
  expect([types.daterange.claims(days), types.daterange.serialize(days)]).toEqual([true, sent]);
});

test("a column without a zone is neither read nor written until one is named", () => {
  const { tsrange } = timeTypes();
  expectFault(() => tsrange.parse('["2024-07-01 09:00:00",)'), "MISSING_TIME_ZONE", "timeZone");
  expectFault(
    () => tsrange.serialize(DateTimeRange.parse("2024-07-01T09:00Z/..")),
    "MISSING_TIME_ZONE",
  );
  expectFault(() => timestampTypes().timestamp.parse("2024-07-01 09:00:00"), "MISSING_TIME_ZONE");
});

test("empty is kept or refused on request", () => {
  expect(timeTypes({ empty: "keep" })["daterange[]"].parse("{empty,NULL}")).toEqual([
    "empty",
    null,
  ]);
  expectFault(() => timeTypes({ empty: "throw" }).daterange.parse("empty"), "EMPTY_RANGE");
});

test.each([
  [() => types.date.parse("13/03/2024"), "INVALID_DATE"],
  [() => types.date.parse("20000-01-01"), "DATE_OUT_OF_RANGE"],
  [() => types.date.serialize(new Date(0)), "MISSING_TIME_ZONE"],
  [() => types.tstzrange.serialize(PlainDateRange.BOTH_OPEN), "MIXED_RANGES"],
  [() => types.tstzmultirange.serialize(RangeSet.of(PlainDateRange, ["(,)"])), "MIXED_RANGES"],
  [() => timeTypes({ empty: null }), "ILLEGAL_ARGUMENT"],
  [() => timeTypes({ zone: "UTC" }), "ILLEGAL_ARGUMENT"],
  [() => timeTypes({ timeZone: "Berlin" }), "UNKNOWN_TIME_ZONE"],
])("%s is refused", (call, code) => {
  expectFault(call, code);
});
