import { Temporal } from "@js-temporal/polyfill";
import { Value } from "@x/value";
import { DateTime, PlainDate } from "./index.js";
import { expectFault } from "./testing/expect-fault.js";
import { loadOtherCopy } from "./testing/other-copy.js";

const ISO = "2024-03-05T09:30:00.000Z";
const time = DateTime.from(ISO);
const berlin = { timeZone: "Europe/Berlin" };

afterEach(() => jest.useRealTimers());

test("an instant is frozen, prints as Date does, and differs from another under toEqual", () => {
  expect(Object.isFrozen(time)).toBe(true);
  expect({ ...time }).toEqual({ epochMilliseconds: Date.parse(ISO) });
  expect(JSON.stringify(time)).toBe(`"${ISO}"`);
  expect(time.toDate()).toEqual(new Date(ISO));
  expect(time).not.toEqual(DateTime.from(time.epochMilliseconds + 1));
});

test("now is the clock's time", () => {
  jest.useFakeTimers({ now: Date.parse(ISO) });
  expect(DateTime.now()).toEqual(time);
});

test.each([
  ["a Date", new Date(ISO)],
  ["a Date of another realm", structuredClone(new Date(ISO))],
  ["epoch milliseconds", Date.parse(ISO)],
  ["a Value of a number", Value.of(Date.parse(ISO))],
  ["a Value of a Date", Value.of(new Date(ISO))],
  ["a Temporal.Instant", Temporal.Instant.from("2024-03-05T09:30:00.000999999Z")],
  ["a Temporal.ZonedDateTime", Temporal.Instant.from(ISO).toZonedDateTimeISO("Asia/Tokyo")],
  ["a Temporal.PlainDateTime", Temporal.PlainDateTime.from("2024-03-05T10:30")],
  ["a Hebrew wall time", Temporal.PlainDateTime.from("2024-03-05T10:30[u-ca=hebrew]")],
  ["text with another offset", "2024-03-05T04:30-05:00"],
])("from reads %s, given Berlin as the zone", (_, input) => {
  expect(DateTime.from(input, berlin)).toStrictEqual(time);
});

test.each([["2024-03-05"], [PlainDate.of(2024, 3, 5)], [Temporal.PlainDate.from("2024-03-05")]])(
  "the date %p needs a zone, and is its first instant there",
  (date) => {
    expectFault(() => DateTime.from(date), "MISSING_TIME_ZONE", "timeZone");
    expect(String(DateTime.from(date, berlin))).toBe("2024-03-04T23:00:00.000Z");
  },
);

test("a wall time needs a zone", () => {
  for (const input of ["2024-03-05T10:30", Temporal.PlainDateTime.from("2024-03-05T10:30")]) {
    expectFault(() => DateTime.from(input), "MISSING_TIME_ZONE", "timeZone");
  }
});

test("finer digits are cut, never rounded up, also before 1970", () => {
  expect(String(DateTime.from("2024-12-31T23:59:59.9999999Z"))).toBe("2024-12-31T23:59:59.999Z");
  expect(DateTime.from("1969-12-31T23:59:59.9995Z").epochMilliseconds).toBe(-1);
  expect([0.9, -0.1, -0].map((at) => DateTime.from(at).epochMilliseconds)).toEqual([0, -1, 0]);
});

test.each([
  [null, "INVALID_DATE"],
  [undefined, "INVALID_DATE"],
  [NaN, "INVALID_DATE"],
  [new Date(NaN), "INVALID_DATE"],
  [1n, "INVALID_DATE"],
  ["1709631000000", "INVALID_DATE"],
  [{ epochMilliseconds: "0" }, "INVALID_DATE"],
  [{ year: 2024, month: 3, day: 5, hour: 10, offset: 540 }, "INVALID_DATE"],
  [Infinity, "DATE_OUT_OF_RANGE"],
  [1709631000000000, "DATE_OUT_OF_RANGE"],
  ["0001-01-01T00:00+01:00", "DATE_OUT_OF_RANGE"],
  ["9999-12-31T23:30-01:00", "DATE_OUT_OF_RANGE"],
])("from refuses %p", (input, code) => {
  expectFault(() => DateTime.from(input, berlin), code);
});

test.each([
  [{ timeZone: "Europe/Berln" }, "UNKNOWN_TIME_ZONE"],
  [{ timezone: "UTC" }, "ILLEGAL_ARGUMENT"],
  [{ disambiguation: "latest" }, "ILLEGAL_ARGUMENT"],
])("the options %j are refused even where none is needed", (options, code) => {
  expectFault(() => DateTime.from(ISO, options), code);
  expectFault(() => DateTime.with(options), code);
});

test("the class is a converter, and with gives one that applies options", () => {
  expect(Value.of(ISO).as(DateTime)).toEqual(time);
  expect(Value.of("05.03.2024 10:30").as(DateTime.with({ ...berlin, order: "dmy" }))).toEqual(time);
});

test("toPlainDate needs a zone, and a day within the years 1 to 9999", () => {
  expect(String(time.toPlainDate("Pacific/Honolulu"))).toBe("2024-03-04");
  expectFault(() => time.toPlainDate(), "MISSING_TIME_ZONE");
  const last = DateTime.from("9999-12-31T23:00Z");
  expectFault(() => last.toPlainDate("Asia/Tokyo"), "DATE_OUT_OF_RANGE");
});

test("instants are ordered, and equal only to instants, of any copy of the package", () => {
  const at = time.epochMilliseconds;
  expect([at + 5, at, at - 5].map((other) => time.compareTo(other))).toEqual([-1, 0, 1]);
  expect(time.equals(loadOtherCopy().DateTime.from(ISO))).toBe(true);
  const others = [null, ISO, at, new Date(ISO), DateTime.from(at + 1)];
  expect(others.filter((other) => time.equals(other))).toEqual([]);
});
