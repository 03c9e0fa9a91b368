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
  const read = types[type].parse(text);
  expect(types[type].serialize(read)).toBe(saved);
  if (type !== "datemultirange") expect(types[type].serialize(read.toJSON())).toBe(saved);
});

describe.each([
  ["daterange", PlainDateRange, '["-infinity","infinity"]'],
  ["tstzrange", DateTimeRange, '[2024-07-01T09:00:00.000Z,"infinity")'],
])("a %s with a far end", (type, Range, text) => {
  const read = types[type].parse(text);
  class Derived extends Range {}

  test("keeps it in its own text, in copies, in JSON, in a set and in another class", () => {
    const copies = [read, Range.from({ ...read }), Range.from(structuredClone(read))];
    copies.push(...RangeSet.of(Derived, [read]), Range.from(JSON.parse(JSON.stringify(read))));
    copies.push(...RangeSet.of(Range, JSON.parse(JSON.stringify(RangeSet.of(Range, [read])))));
    for (const copy of copies) expect(copy.toPostgres()).toBe(text);
  });

  test("is an open range as text and to equals", () => {
    const open = new Range(read.start, null);
    expect([`${read}`, read.toJSON().end, read.equals(open)]).toEqual([`${open}`, null, true]);
  });

  test.each([
    {},
    "infinity",
    { end: "infinity" },
    { end: '"a","b")' },
    { other: '"infinity")' },
    null,
    { end: '"2024-08-01")' },
    { start: '["yesterday"' },
    { end: '"-infinity")' },
  ])("is not made with the farEnds %j", (farEnds) =>
    expect(() => Range.from({ ...read, farEnds })).toThrow("farEnds"),
  );

  test("loses it in a copy that is given an end", () => {
    const options = type === "daterange" ? {} : { timeZone: "UTC" };
    for (const fields of [read, read.toJSON()]) {
      const copy = Range.from({ ...fields, end: "2025-01-01" }, options);
      expect(copy.toPostgres()).toMatch(/,2025-01-0/);
      expect(copy.farEnds?.end).toBeUndefined();
    }
  });
});

test("a cloned set says how it is read", () => {
  const set = RangeSet.of(PlainDateRange, ["2024-05-01.."]);
  const clone = structuredClone(set);
  expect(() => RangeSet.of(PlainDateRange, clone)).toThrow("pass its ranges");
  expect(RangeSet.of(PlainDateRange, clone.ranges)).toEqual(set);
});

test.each([
  [
    "tsrange",
    "[2024-05-01T09:00:00.000Z,10000-01-01T00:00:00.000Z)",
    3908,
    "[2024-05-01T11:00:00.000+02:00,10000-01-01T01:00:00.000+01:00)",
  ],
  ["tsrange", "[2024-10-27T01:15:00.000Z,)", 3910, "[2024-10-27T01:15:00.000Z,)"],
  [
    "timestamp",
    '{"2024-05-01T05:00:00.000-04:00",NULL}',
    1115,
    '{"2024-05-01T11:00:00.000+02:00",NULL}',
  ],
  ["timestamp", "2024-05-01T09:00:00.000Z", 25, "2024-05-01T09:00:00.000Z"],
])("a cursor's text for a %s, %s, goes to the type %i as %s", (name, text, oid, sent) => {
  const type = { ...types, ...timestampTypes({ timeZone: "Europe/Berlin" }) }[name];
  expect([type.claimsText(text), type.serializeFor(text, oid)]).toEqual([true, sent]);
});

test.each([
  ['{"[2024-05-01T09:00:00.000Z,\\"infinity\\")",NULL}', true],
  ["{(,2024-05-01T09:00:00.000Z),[2024-05-02T09:00:00.000Z,)}", true],
  ["42,2024-05-01T09:00:00.000Z,login", false],
  ["from [2024-05-01T09:00:00.000Z,)", false],
])("a cursor's text %s is taken for ranges: %s", (text, isClaimed) => {
  expect(types.tsrange.claimsText(text)).toBe(isClaimed);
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
