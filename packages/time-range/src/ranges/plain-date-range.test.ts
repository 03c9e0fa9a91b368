import { Temporal } from "@js-temporal/polyfill";
import { Value, ValueMap } from "@x/value";
import fc from "fast-check";
import {
  DateTime,
  DateTimeException,
  DateTimeRange,
  PlainDate,
  PlainDateRange,
  RangeSet,
} from "../index.js";
import { expectFault } from "../testing/expect-fault.js";
import { loadOtherCopy } from "../testing/other-copy.js";

const { parse } = PlainDateRange;
const texts = (ranges) => Array.from(ranges, (range) => range.toISOString());

test("the ends are whatever PlainDate.from takes", () => {
  const range = new PlainDateRange(Value.of("1 May 2024"), Temporal.PlainDate.from("2024-05-03"));
  expect(range.start).toStrictEqual(PlainDate.of(2024, 5, 1));
  expect(range.getEndString()).toBe("2024-05-03");
  expect(range.contains("02.05.2024", { order: "dmy" })).toBe(true);
  expect(range.forceIntoRange("2030-01-01")).toEqual(range.end);
  expect(range.setEnd("04/05/2024", { order: "dmy" }).size()).toBe(4);
  expectFault(() => new PlainDateRange(new Date(), null), "MISSING_TIME_ZONE");
  expectFault(() => range.contains(new Date()), "MISSING_TIME_ZONE");
});

test("order reaches every way of making a range", () => {
  const dmy = { order: "dmy" };
  const made = [
    new PlainDateRange("01.05.2024", "", dmy),
    PlainDateRange.createWithOpenEnd("01.05.2024", dmy),
    PlainDateRange.from({ start: "01.05.2024", end: null }, dmy),
    Value.of("01/05/2024..").as(PlainDateRange.with(dmy)),
  ];
  expect(new Set(texts(made))).toEqual(new Set(["2024-05-01/.."]));
  expect(PlainDateRange.createWithOpenStart("01.05.2024", dmy).toISOString()).toBe("../2024-05-01");
});

test.each([
  ["2024-05-01/2024-05-03", "[2024-05-01,2024-05-03]"],
  ["2024-05-01/P3D", "[2024-05-01,2024-05-03]"],
  ["P3D/2024-05-03", "[2024-05-01,2024-05-03]"],
  ["20240501 / 20240503", "[2024-05-01,2024-05-03]"],
  ["2024/5/1..2024/5/3", "[2024-05-01,2024-05-03]"],
  ["(2024-04-30,2024-05-04)", "[2024-05-01,2024-05-03]"],
  ["2024-02-01/P1M", "[2024-02-01,2024-02-29]"],
  ["P1M/2024-02-29", "[2024-02-01,2024-02-29]"],
  ["2024-01-01/P1Y2W", "[2024-01-01,2025-01-14]"],
  ["2024-05-01/..", "[2024-05-01,)"],
  ["../2024-05-01", "(,2024-05-01]"],
  ["../..", "(,)"],
  ["[-infinity,infinity)", "(,)"],
  ["[9999-01-01,10000-01-01)", "[9999-01-01,9999-12-31]"],
  ["9999-12-31/P1D", "[9999-12-31,9999-12-31]"],
])("%s is %s", (text, range) => {
  expect(String(parse(text))).toBe(range);
  expect(parse(parse(text).toISOString())).toEqual(parse(range));
});

test.each([
  ["2024-05-01/03", "INVALID_INTERVAL"],
  ["2024-05-01/05-03", "INVALID_INTERVAL"],
  ["2024-05-01/", "INVALID_INTERVAL"],
  ["2024-05-01/P", "INVALID_INTERVAL"],
  ["2024-05-01/PT24H", "INVALID_INTERVAL"],
  ["2024-05-01/P1.5D", "INVALID_INTERVAL"],
  ["2024-05-01/P-1D", "INVALID_INTERVAL"],
  ["P1D/P1D", "INVALID_INTERVAL"],
  ["../P1D", "INVALID_INTERVAL"],
  ["2024-05-01/P0D", "EMPTY_RANGE"],
  ["2024-05-03/2024-05-01", "EMPTY_RANGE"],
  ["(9999-12-31,)", "EMPTY_RANGE"],
  ["2024-05-01/P9999Y", "DATE_OUT_OF_RANGE"],
  ["2024-05-01/P99999999999999999999D", "DATE_OUT_OF_RANGE"],
  ["[9999-01-01,10000-01-01]", "DATE_OUT_OF_RANGE"],
  ["[9999-01-01,10000-01-02)", "DATE_OUT_OF_RANGE"],
  ["2024-05-01", "INVALID_RANGE"],
  ["R5/2024-05-01/P1D", "INVALID_RANGE"],
])("%s is refused, and quoted", (text, code) => {
  expectFault(() => parse(text), code, text);
});

test.each([
  '["2024-05-01 09:00:00+02","2024-05-03 17:00:00+02")',
  "2024-01-01T00:00:00.000Z/2024-02-01T00:00:00.000Z",
  "2024-05-01T09:00Z/P1D",
])("%s is not read as days, of which it would gain or lose one", (text) => {
  expect(() => PlainDateRange.parse(text)).toThrow("toPlainDateRange");
});

test("a bad date of a configuration is a DateTimeException that names its key", () => {
  const config = new ValueMap({ since: "30 Feb 2024" });
  const value = config.get("since");
  for (const read of [
    () => config.as("since", PlainDate),
    () => PlainDate.from(value),
    () => DateTime.from(value),
    () => DateTimeRange.createUTC(value, null),
  ]) {
    expect(read).toThrow(DateTimeException);
    expect(read).toThrow(/^Key "since": Expected/);
  }
});

test("a bad date in range text is a DateTimeException", () => {
  expect(() => parse("2024-02-30/..")).toThrow(DateTimeException);
});

test("a range with an open end overlaps itself", () => {
  expect(parse("2024-01-01/..").overlaps(parse("2024-01-01/.."))).toBe(true);
});

test("ranges that share only a day overlap in that day", () => {
  const [first, second] = ["2024-05-01/2024-05-03", "2024-05-03/2024-05-06"].map(parse);
  expect(first.overlaps(second)).toBe(true);
  expect(first.intersection(second)).toEqual(parse("2024-05-03/P1D"));
});

test("values are the days, up to the last there is", () => {
  const values = (text) => [...parse(text).values()].join(" ");
  expect(values("2024-02-28/P3D")).toBe("2024-02-28 2024-02-29 2024-03-01");
  expect(values("9999-12-30/..")).toBe("9999-12-30 9999-12-31");
});

test("a range of another copy of the package works, and one of instants does not", () => {
  const other = loadOtherCopy().PlainDateRange.parse("2024-05-01/P3D");
  expect(parse("2024-05-01/P3D").equals(other)).toBe(true);
  expect(RangeSet.of(PlainDateRange, [other, "2024-05-04/P1D"]).size()).toBe(4);
  expect(PlainDateRange.BOTH_OPEN.equals(DateTimeRange.BOTH_OPEN)).toBe(false);
  expect(() => PlainDateRange.BOTH_OPEN.overlaps(DateTimeRange.BOTH_OPEN)).toThrow("DateTimeRange");
});

describe("calendar units", () => {
  test.each([
    ["2024-03-10", "day", undefined, "2024-03-10/2024-03-10"],
    ["2024-03-10", "week", undefined, "2024-03-04/2024-03-10"],
    ["2024-03-10", "week", 0, "2024-03-10/2024-03-16"],
    ["2024-03-10", "week", 7, "2024-03-10/2024-03-16"],
    ["2024-03-10", "week", 6, "2024-03-09/2024-03-15"],
    ["2024-02-10", "month", undefined, "2024-02-01/2024-02-29"],
    ["2024-12-31", "quarter", undefined, "2024-10-01/2024-12-31"],
    ["0033-06-01", "year", undefined, "0033-01-01/0033-12-31"],
    ["0001-01-01", "week", 7, "0001-01-01/0001-01-06"],
    ["9999-12-31", "week", undefined, "9999-12-27/9999-12-31"],
  ])("%s lies in the %s (from weekday %p) %s", (date, unit, weekStartsOn, range) => {
    expect(PlainDateRange.containing(date, unit, { weekStartsOn }).toISOString()).toBe(range);
  });

  test("months are aligned to the calendar and clipped", () => {
    expect(texts(parse("2024-01-20/2024-03-05").splitBy("month"))).toEqual([
      "2024-01-20/2024-01-31",
      "2024-02-01/2024-02-29",
      "2024-03-01/2024-03-05",
    ]);
  });

  test("an open end is split lazily, up to the last day there is", () => {
    const [first, second] = parse("2024-05-20/..").splitBy("quarter");
    expect(texts([first, second])).toEqual(["2024-05-20/2024-06-30", "2024-07-01/2024-09-30"]);
    expect(texts(parse("9999-12-30/..").splitBy("week"))).toEqual(["9999-12-30/9999-12-31"]);
  });

  test("a bad unit, week start or open start is refused before the first piece", () => {
    const range = parse("2024-05-20/..");
    expectFault(() => range.splitBy("hour"), "ILLEGAL_ARGUMENT", '"quarter"');
    expectFault(() => range.splitBy("week", { weekStartsOn: 8 }), "ILLEGAL_ARGUMENT");
    expectFault(() => range.splitBy("week", { weekStart: 0 }), "ILLEGAL_ARGUMENT", "weekStartsOn");
    expectFault(() => range.splitBy("week", 0), "ILLEGAL_ARGUMENT", "options");
    expectFault(() => PlainDateRange.containing("2024-05-20", "months"), "ILLEGAL_ARGUMENT");
    expectFault(() => parse("../2024-05-20").splitBy("day"), "OPEN_RANGE");
  });

  test("a piece starts on exactly the days that start a unit", () => {
    const starts = {
      day: () => true,
      week: (date, weekStartsOn) => date.dayOfWeek % 7 === weekStartsOn % 7,
      month: ({ day }) => day === 1,
      quarter: ({ day, month }) => day === 1 && month % 3 === 1,
      year: ({ day, month }) => day === 1 && month === 1,
    };
    const check = (offset, days, unit, weekStartsOn) => {
      const start = PlainDate.of(1, 1, 1).plus({ days: offset });
      const range = new PlainDateRange(start, start.plus({ days }));
      const pieces = [...range.splitBy(unit, { weekStartsOn })];
      const firsts = [...range.values()].filter(
        (day, at) => !at || starts[unit](day, weekStartsOn),
      );
      expect(pieces.map((piece) => String(piece.start))).toEqual(firsts.map(String));
      expect(pieces.reduce((sum, piece) => sum + piece.size(), 0)).toBe(days + 1);
    };
    const units = fc.constantFrom(...Object.keys(starts));
    fc.assert(fc.property(fc.nat(3_600_000), fc.nat(500), units, fc.nat(7), check), { seed: 6 });
  });
});
