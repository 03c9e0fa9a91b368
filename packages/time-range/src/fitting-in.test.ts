import { inspect } from "node:util";
import { z } from "zod";
import { DateTime, DateTimeRange, PlainDate, PlainDateRange, RangeSet } from "./index.js";
import { expectFault } from "./testing/expect-fault.js";

const berlin = { timeZone: "Europe/Berlin" };
const date = PlainDate.from("2024-03-05");
const time = DateTime.from("2024-03-05T09:30Z");
const days = PlainDateRange.parse("2024-03-05..2024-03-07");
const hour = DateTimeRange.parse("2024-03-05T09:30Z/PT1H");

describe.each([
  ["PlainDate", PlainDate, date, { order: "dmy" }, "05/03/2024"],
  ["DateTime", DateTime, time, berlin, "2024-03-05 10:30"],
  ["PlainDateRange", PlainDateRange, days, { order: "mdy" }, "03/05/2024..03/07/2024"],
  ["DateTimeRange", DateTimeRange, hour, berlin, "2024-03-05T10:30/PT1H"],
])("%s", (name, Class, value, options, textForOptions) => {
  const converter = Class.with(options);

  test("and its converters are Standard Schemas and zod transforms", () => {
    for (const [reader, text] of [
      [Class, String(value)],
      [converter, textForOptions],
    ]) {
      expect(reader["~standard"].validate(text)).toEqual({ value });
      expect(reader["~standard"].validate("soon").issues[0].message).toContain('"soon"');
      for (const read of [reader.from, reader.parse ?? reader.from]) {
        const schema = z.string().transform(read);
        expect(schema.parse(text)).toEqual(value);
        expect(schema.safeParse("soon").error.issues[0].message).toContain('"soon"');
      }
    }
  });

  test("is written by a converter as text that it reads back", () => {
    expect(converter.from(converter.format(value))).toEqual(value);
    expectFault(() => converter.format(true), expect.stringMatching(/^INVALID_/));
  });

  test("shows its text in console.log", () => {
    expect(inspect({ value }, { breakLength: Infinity })).toBe(`{ value: ${name} ${value} }`);
  });
});

test("a DateTime is its milliseconds as a number, and its text beside text", () => {
  expect(+hour.endExclusive - +hour.start).toBe(3_600_000);
  expect("at " + time).toBe("at 2024-03-05T09:30:00.000Z");
  expect(time.toISOString()).toBe("2024-03-05T09:30:00.000Z");
  expect(new Date(time)).toEqual(time.toDate());
});

test("compare sorts, and reads what from does", () => {
  const sorted = ["6 Mar 2024", "2024-03-10", date].sort(PlainDate.compare);
  expect(sorted).toEqual([date, "6 Mar 2024", "2024-03-10"]);
  expect([hour.end, time].sort(DateTime.compare)).toEqual([time, hour.end]);
  expect(DateTime.compare("2024-03-05T10:30", time, berlin)).toBe(0);
});

test("toLocaleString never uses the host's locale or zone", () => {
  expect(date.toLocaleString("en-GB", { dateStyle: "long" })).toBe("5 March 2024");
  expect(time.toLocaleString("en-GB", { ...berlin, timeStyle: "short" })).toBe("10:30");
  expect([date.toLocaleString(), time.toLocaleString()]).toEqual([String(date), String(time)]);
  expectFault(() => time.toLocaleString("en-GB"), "MISSING_TIME_ZONE");
  expectFault(() => date.toLocaleString(undefined, { dateStyle: "long" }), "ILLEGAL_ARGUMENT");
});

test("toPostgres is plain text, also when node-postgres passes its function", () => {
  expect([date, time].map((value) => value.toPostgres(String))).toEqual([
    String(date),
    String(time),
  ]);
  expect(hour.toPostgres(berlin)).toBe(
    "[2024-03-05T10:30:00.000+01:00,2024-03-05T11:30:00.000+01:00)",
  );
  expect(RangeSet.of(DateTimeRange, [hour]).toPostgres(berlin)).toBe(
    `{${hour.toPostgres(berlin)}}`,
  );
  expect(DateTime.from("0001-01-01T00:00Z").toPostgres({ timeZone: "-05:00" })).toBe(
    "0001-12-31T19:00:00.000-05:00 BC",
  );
});

test.each([
  () => hour.size("minutes"),
  () => hour.toISOString(berlin),
  () => hour.toInterval(berlin),
  () => hour.toPostgres({ zone: "UTC" }),
  () => hour.toPlainDateRange("UTC", { partial: "drop" }),
  () => days.toISOString({ bounds: "[)" }),
  () => days.toDateTimeRange("UTC", { bounds: "[)" }),
  () => days.shift("P1D", berlin),
  () => time.toISOString(berlin),
  () => time.toString(berlin),
  () => time.toDate(berlin),
  () => time.compareTo(time, { unit: "day" }),
  () => date.daysUntil(date, { inclusive: true }),
  () => date.toString("dd.MM.yyyy"),
])("%s is refused, as the method has no such option", (call) => {
  expectFault(call, "ILLEGAL_ARGUMENT");
});
