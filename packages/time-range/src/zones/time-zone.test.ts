import { DateTime, DateTimeRange, formatDate } from "../index.js";
import { expectFault } from "../testing/expect-fault.js";
import { NEARBY, OFFSET_CHANGES, zoned } from "../testing/offset-changes.js";
import { findZone } from "./time-zone.js";

// The test script sets each of four zones in turn. A plain `jest` has the machine's own.
const host = process.env.TZ ?? new Intl.DateTimeFormat().resolvedOptions().timeZone;

describe("the host's zone", () => {
  test("is the one that the test script has set", () => {
    const date = new Date("2024-01-15T12:00Z");
    expect(0 - date.getTimezoneOffset()).toBe(zoned(+date, host).offsetNanoseconds / 6e10);
    expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(host);
  });

  test('is what "local" names, to the second', () => {
    const instants = OFFSET_CHANGES.flatMap(({ at }) => NEARBY.map((distance) => at + distance));
    instants.push(Date.parse("0001-01-01T00:00Z"), Date.parse("9999-12-31T23:59Z"));
    expect(instants.map(findZone("local").offsetAt)).toEqual(instants.map(findZone(host).offsetAt));
  });

  test("is that of createLocal and of local text", () => {
    const range = DateTimeRange.createLocal("2011-12-29", "2024-03-10T02:30");
    expect(range).toEqual(DateTimeRange.createInZone("2011-12-29", "2024-03-10T02:30", host));
    const print = (timeZone) => [
      formatDate(range.end, "PPPPpppp", { timeZone }),
      range.toLocaleString("en-GB", { timeZone, timeZoneName: "long" }),
    ];
    expect(print("local")).toEqual(print(host));
  });
});

test.each([
  ["utc", "12:00"],
  ["europe/berlin", "11:00"],
  ["CET", "11:00"],
  ["Etc/GMT+5", "17:00"],
  ["+05:45", "06:15"],
  ["-0330", "15:30"],
  ["+02", "10:00"],
])("noon in the zone %j is %s UTC", (timeZone, time) => {
  expect(String(DateTime.from("2024-01-15T12:00", { timeZone }))).toContain(`T${time}`);
});

test.each(["Mars/Olympus", "", "BST", "IST", "cst", "+25:00", "Local", null, 60])(
  "the zone %j is refused",
  (timeZone) => {
    expectFault(() => DateTime.from(0).toPlainDate(timeZone), "UNKNOWN_TIME_ZONE");
  },
);

test("years below 100 and before the Gregorian reform have local mean time", () => {
  for (const year of ["0001", "0099", "1500"]) {
    const time = DateTime.from(`${year}-06-01T12:00`, { timeZone: "America/New_York" });
    expect(String(time)).toBe(`${year}-06-01T16:56:02.000Z`);
  }
});

test("every zone has Temporal's offset at instants far apart", () => {
  const wrong = Intl.supportedValuesOf("timeZone").filter((name, index) =>
    [-2e12, 0, 1.7e12].some((base) => {
      const at = base + index * 1e9;
      return findZone(name).offsetAt(at) !== zoned(at, name).offsetNanoseconds / 1e6;
    }),
  );
  expect(wrong).toEqual([]);
});
