import { Temporal } from "@js-temporal/polyfill";
import { Value, ValueException, ValueMap } from "@x/value";
import fc from "fast-check";
import { DateTime, DateTimeException, PlainDate } from "./index.js";
import { expectFault } from "./testing/expect-fault.js";
import { loadOtherCopy } from "./testing/other-copy.js";

const march5 = PlainDate.of(2024, 3, 5);

afterEach(() => jest.useRealTimers());

test("a date is frozen, prints as ISO 8601, and differs from another under toEqual", () => {
  expect(Object.isFrozen(march5)).toBe(true);
  expect({ ...march5 }).toEqual({ year: 2024, month: 3, day: 5 });
  expect(JSON.stringify([march5, PlainDate.of(33, 1, 2)])).toBe('["2024-03-05","0033-01-02"]');
  expect(march5).toEqual(PlainDate.from("5 Mar 2024"));
  expect(march5).not.toEqual(PlainDate.of(2024, 3, 6));
});

test.each([
  [2023, 2, 29, "INVALID_DATE", "a day from 1 to 28 in February 2023"],
  [1900, 2, 29, "INVALID_DATE", '"1900-02-29"'],
  [2024, 0, 1, "INVALID_DATE", "a month from 1 to 12"],
  [2024, 13, 1, "INVALID_DATE", "a month from 1 to 12"],
  [2024, 1, 1.5, "INVALID_DATE", "the day to be an integer"],
  ["2024", 1, 1, "INVALID_DATE", "the year to be an integer"],
  [2024, undefined, 1, "INVALID_DATE", "the month to be an integer"],
  [0, 12, 31, "DATE_OUT_OF_RANGE", "years 1 to 9999"],
  [10000, 1, 1, "DATE_OUT_OF_RANGE", "years 1 to 9999"],
])("of(%p, %p, %p) is refused", (year, month, day, code, message) => {
  const error = expectFault(() => PlainDate.of(year, month, day), code, message);
  expect(error).toBeInstanceOf(DateTimeException);
  expect(error).toBeInstanceOf(ValueException);
  expect(error.name).toBe("DateTimeException");
});

test("today is the day in the zone that is named, and needs one", () => {
  jest.useFakeTimers({ now: Date.parse("2024-03-05T23:30Z") });
  expect(String(PlainDate.today("UTC"))).toBe("2024-03-05");
  expect(String(PlainDate.today("Asia/Tokyo"))).toBe("2024-03-06");
  expectFault(() => PlainDate.today(), "MISSING_TIME_ZONE");
});

describe("from", () => {
  const temporal = Temporal.PlainDate.from("2024-03-05");

  test.each([
    ["a Value of text", Value.of(" 2024-03-05\n")],
    ["a Value of a date", Value.of(march5)],
    ["fields", { year: 2024, month: 3, day: 5 }],
    ["a Temporal.PlainDate", temporal],
    ["a Hebrew date", temporal.withCalendar("hebrew")],
    ["a Buddhist date", temporal.withCalendar("buddhist")],
    ["a Temporal.PlainDateTime", temporal.toPlainDateTime("23:59")],
    ["a Temporal.ZonedDateTime", temporal.toZonedDateTime("Asia/Tokyo")],
  ])("reads %s", (_, input) => {
    expect(PlainDate.from(input)).toStrictEqual(march5);
  });

  test.each([[new Date(0)], [DateTime.from(0)], [Temporal.Instant.fromEpochMilliseconds(0)]])(
    "refuses the instant %p, whose day depends on a zone",
    (instant) => {
      expectFault(() => PlainDate.from(instant), "MISSING_TIME_ZONE", "toPlainDate(timeZone)");
    },
  );

  test.each([
    [null],
    [undefined],
    [""],
    [20240305],
    [{}],
    [Value.NULL],
    [{ year: 2024, month: 3 }],
    [{ year: 5784, month: 6, day: 25, calendarId: "hebrew" }],
    [{ year: 1402, month: 12, day: 15, calendar: { identifier: "persian" } }],
  ])("refuses %p", (input) => {
    expectFault(() => PlainDate.from(input), "INVALID_DATE");
  });

  test("does not read a year before Christ as one after", () => {
    const fields = { era: "BC", year: 44, month: 3, day: 15 };
    expectFault(() => PlainDate.from(fields), "DATE_OUT_OF_RANGE");
  });

  test("serves as the callback of map", () => {
    expect(["2024-03-05", "20240305"].map(PlainDate.from)).toEqual([march5, march5]);
  });

  test.each([[{ order: "ymd" }], [{ oder: "dmy" }], [{ timeZone: "UTC" }], ["dmy"], [null]])(
    "refuses the options %p even where none is needed",
    (options) => {
      expectFault(() => PlainDate.from("2024-03-05", options), "ILLEGAL_ARGUMENT");
      expectFault(() => PlainDate.with(options), "ILLEGAL_ARGUMENT");
    },
  );
});

test("the class is a converter, and with gives one that keeps its options", () => {
  const options = { order: "dmy" };
  const european = PlainDate.with(options);
  options.order = "mdy";
  const settings = new ValueMap({ due: "05/03/2024", blank: " " });
  expect(settings.as("due", european)).toEqual(march5);
  expect(settings.get("blank").asOrNull(PlainDate)).toBeNull();
  expectFault(() => settings.as("due", PlainDate), "AMBIGUOUS_DATE", '"due"');
});

test("a date of another copy of the package is read, compared and equal", () => {
  const other = loadOtherCopy().PlainDate.of(2024, 3, 5);
  expect(other).not.toBeInstanceOf(PlainDate);
  expect(PlainDate.from(other)).toBeInstanceOf(PlainDate);
  expect([march5.equals(other), other.equals(march5)]).toEqual([true, true]);
  expect(march5.compareTo(other)).toBe(0);
});

test("equals is false for anything but the same date", () => {
  const others = [null, undefined, "2024-03-05", { ...march5 }, march5.plus({ days: 1 })];
  expect(others.filter((other) => march5.equals(other))).toEqual([]);
});

describe("arithmetic", () => {
  test.each([
    ["2024-01-31", { months: 1 }, "2024-02-29"],
    ["2024-02-29", { years: 1 }, "2025-02-28"],
    ["2024-03-31", { months: -1, days: 1 }, "2024-03-01"],
    ["0099-12-31", { days: 1 }, "0100-01-01"],
    ["1582-10-04", { days: 1 }, "1582-10-05"],
    ["2011-12-29", { days: 1 }, "2011-12-30"],
    ["2024-01-01", Temporal.Duration.from("P1M1W"), "2024-02-08"],
  ])("%s plus %j is %s", (date, duration, sum) => {
    expect(String(PlainDate.from(date).plus(duration))).toBe(sum);
  });

  test.each([
    [{ month: 1 }, "ILLEGAL_ARGUMENT"],
    [{ days: 0.5 }, "ILLEGAL_ARGUMENT"],
    [{ days: "1" }, "ILLEGAL_ARGUMENT"],
    [{ days: null }, "ILLEGAL_ARGUMENT"],
    [1, "ILLEGAL_ARGUMENT"],
    [Temporal.Duration.from("PT48H"), "ILLEGAL_ARGUMENT"],
    [{ years: 8000 }, "DATE_OUT_OF_RANGE"],
    [{ days: -1e300 }, "DATE_OUT_OF_RANGE"],
  ])("plus %j is refused", (duration, code) => {
    expectFault(() => march5.plus(duration), code);
  });

  test("agrees with Temporal", () => {
    const count = (max) => fc.nat({ max });
    const units = { years: count(90), months: count(99), weeks: count(99), days: count(999) };
    const check = (days, forwards, isBack) => {
      const from = Temporal.PlainDate.from("0120-01-01").add({ days });
      const duration = Temporal.Duration.from(forwards)[isBack ? "negated" : "abs"]();
      const to = from.add(duration);
      const date = PlainDate.from(from);
      expect(String(date.plus(duration))).toBe(String(to));
      expect(date.daysUntil(to)).toBe(from.until(to).days);
      expect(date.compareTo(to)).toBe(Temporal.PlainDate.compare(from, to));
      expect(date.dayOfWeek).toBe(from.dayOfWeek);
    };
    fc.assert(fc.property(count(3_500_000), fc.record(units), fc.boolean(), check), { seed: 1 });
  });
});
