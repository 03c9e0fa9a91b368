import { Temporal } from "@js-temporal/polyfill";
import { PlainDateRange, RangeSet, weeklyHours } from "../index.js";
import { expectFault } from "../testing/expect-fault.js";
import { OFFSET_CHANGES, zoned } from "../testing/offset-changes.js";

const BERLIN = "Europe/Berlin";
const everyDay = (...hours) =>
  Object.fromEntries(["mon", "tue", "wed", "thu", "fri", "sat", "sun"].map((day) => [day, hours]));
const inUtc = (set) =>
  set.ranges.map((range) => range.toISOString().replace(/2024-|:00\.000Z/g, ""));

test("each weekday has its own hours, and a night runs past the last day", () => {
  const hours = { mon: ["9:00-12:00", "13:00 – 17:00"], fri: ["22:00-02:00"], sat: [] };
  expect(inUtc(weeklyHours("2024-01-01..2024-01-05", hours, "UTC"))).toEqual([
    "01-01T09:00/01-01T12:00",
    "01-01T13:00/01-01T17:00",
    "01-05T22:00/01-06T02:00",
  ]);
});

test("a set of days leaves holidays out, and hours that meet become one range", () => {
  const days = RangeSet.of(PlainDateRange, ["2024-01-01..2024-01-02", "2024-01-04..2024-01-04"]);
  expect(inUtc(weeklyHours(days, everyDay("00:00-24:00"), "UTC"))).toEqual([
    "01-01T00:00/01-03T00:00",
    "01-04T00:00/01-05T00:00",
  ]);
  expect(
    weeklyHours(RangeSet.of(PlainDateRange, []), everyDay("09:00-10:00"), "UTC").isEmpty(),
  ).toBe(true);
});

test.each([
  ["2024-03-31", "02:00-03:00", []],
  ["2024-03-31", "02:15-02:45", []],
  ["2024-03-31", "01:30-02:30", ["03-31T00:30/03-31T01:00"]],
  ["2024-03-31", "02:30-03:15", ["03-31T01:00/03-31T01:15"]],
  ["2024-03-30", "22:00-06:00", ["03-30T21:00/03-31T04:00"]],
  ["2024-10-27", "02:00-03:00", ["10-27T00:00/10-27T02:00"]],
  ["2024-10-26", "22:00-02:30", ["10-26T20:00/10-27T00:30"]],
  ["2024-10-26", "18:00-00:00", ["10-26T16:00/10-26T22:00"]],
])("on %s in Berlin, %s is %j", (day, hours, ranges) => {
  expect(inUtc(weeklyHours(`${day}..${day}`, everyDay(hours), BERLIN))).toEqual(ranges);
});

test.each(OFFSET_CHANGES)(
  "around $title, the hours agree with Temporal and fill the days",
  ({ zone, at }) => {
    const day = zoned(at, zone).toPlainDate();
    const days = new PlainDateRange(day.subtract({ days: 2 }), day.add({ days: 2 }));
    const parts = ["00:00-00:45", "00:45-02:15", "02:15-23:45", "23:45-24:00"].map((hours) =>
      weeklyHours(days, everyDay(hours), zone),
    );
    const all = days.toDateTimeRange(zone);
    expect(parts.reduce((a, b) => a.union(b)).ranges).toEqual([all]);
    expect(parts.reduce((total, part) => total + part.size(), 0)).toBe(all.size());

    const noons = [...days.values()]
      .map((date) => [date, Temporal.PlainDateTime.from(`${date}T12:00`).toZonedDateTime(zone)])
      .filter(([date, noon]) => noon.day === date.day)
      .map(([, noon]) => noon.epochMilliseconds);
    expect(
      weeklyHours(days, everyDay("12:00-12:01"), zone).ranges.map(({ start }) => +start),
    ).toEqual(noons);
  },
);

test.each([
  [{ monday: ["09:00-17:00"] }, '"monday"'],
  [{ mon: "09:00-17:00" }, "an array of hours for mon"],
  [{ tue: ["9-17"] }, "for tue"],
  [{ mon: ["09:00-24:01"] }, "00:00 to 24:00"],
  [{ mon: ["09:60-17:00"] }, "09:60"],
  [{ mon: ["00:00-00:00"] }, "00:00-24:00"],
  [new Map([["mon", ["09:00-17:00"]]]), "hours such as"],
])("%j is refused", (hours, message) => {
  expectFault(
    () => weeklyHours("2024-01-03..2024-01-03", hours, "UTC"),
    "ILLEGAL_ARGUMENT",
    message,
  );
});

test("the days need both ends, and the hours a zone", () => {
  expectFault(() => weeklyHours("2024-01-01..", {}, "UTC"), "OPEN_RANGE");
  expectFault(() => weeklyHours("2024-01-01..2024-01-02", {}), "MISSING_TIME_ZONE");
});
