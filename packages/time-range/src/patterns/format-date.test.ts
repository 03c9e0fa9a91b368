import { Temporal } from "@js-temporal/polyfill";
import { de } from "date-fns/locale/de";
import { fr } from "date-fns/locale/fr";
import { setDefaultOptions } from "date-fns/setDefaultOptions";
import { DateTime, formatDate, parseDate, PlainDate } from "../index.js";
import { expectFault } from "../testing/expect-fault.js";

const sunday = PlainDate.of(2024, 3, 10);
const time = DateTime.from("2024-03-10T01:30:05.007Z");

test.each([
  ["dd.MM.yyyy", undefined, "10.03.2024"],
  ["PPPP", undefined, "Sunday, March 10th, 2024"],
  ["PPPP", de, "Sonntag, 10. März 2024"],
  ["do MMMM", fr, "10 mars"],
  ["RRRR-'W'II-i, yyyy-DDD, QQQ", undefined, "2024-W10-7, 2024-070, Q1"],
  ["YYYY ww e", undefined, "2024 11 1"],
  ["YYYY ww e", de, "2024 10 7"],
  ["'o''clock' ''yy\n'x'", undefined, "o'clock '24\nx"],
])("a date by %j", (pattern, locale, text) => {
  expect(formatDate(sunday, pattern, { locale })).toBe(text);
});

test("a date is the same in any zone, year and calendar", () => {
  expect(formatDate(PlainDate.of(2011, 12, 30), "P", { timeZone: "Pacific/Apia" })).toBe(
    "12/30/2011",
  );
  expect(formatDate(PlainDate.of(33, 1, 2), "EEE yyyy-MM-dd")).toBe("Sun 0033-01-02");
  expect(formatDate(Temporal.PlainDate.from("2024-03-10[u-ca=hebrew]"), "P")).toBe("03/10/2024");
});

test.each([
  ["Europe/Berlin", "HH:mm:ss.SSS", "02:30:05.007"],
  ["Europe/Berlin", "X XX XXX x O OOOO", "+01 +0100 +01:00 +01 GMT+1 GMT+01:00"],
  ["UTC", "X XXX x xxx z", "Z Z +00 +00:00 UTC"],
  ["Asia/Kathmandu", "X XXXX O", "+0545 +0545 GMT+5:45"],
  ["America/New_York", "h:mm a z, zzzz", "8:30 PM EST, Eastern Standard Time"],
  ["America/New_York", "ppp", "8:30:05 PM EST"],
  ["Europe/Berlin", "'z x'z'X'", "z xGMT+1X"],
  ["-03:30", "HH:mm z xxx", "22:00 GMT-3:30 -03:30"],
  ["Asia/Tokyo", "t T", "1710034205 1710034205007"],
])("an instant in %s by %j", (timeZone, pattern, text) => {
  expect(formatDate(time, pattern, { timeZone })).toBe(text);
  expect(formatDate(time.toDate(), pattern, { timeZone })).toBe(text);
});

test("a repeated time has the name of its own offset, in the locale's language", () => {
  const print = (text) =>
    formatDate(DateTime.from(text), "HH:mm z", { timeZone: "Europe/Berlin", locale: de });
  expect(["2024-10-27T00:30Z", "2024-10-27T01:30Z"].map(print)).toEqual([
    "02:30 MESZ",
    "02:30 MEZ",
  ]);
});

test("an instant needs a zone, even if it has one, and a day within the years 1 to 9999", () => {
  expectFault(() => formatDate(time, "P"), "MISSING_TIME_ZONE");
  expectFault(() => formatDate(Temporal.Now.zonedDateTimeISO("UTC"), "P"), "MISSING_TIME_ZONE");
  const first = DateTime.from("0001-01-01T00:00Z");
  expectFault(() => formatDate(first, "P", { timeZone: "-05:00" }), "DATE_OUT_OF_RANGE");
});

test.each([
  ["YYYY-MM-dd", "yyyy for the year"],
  ["yyyy-MM-DD", "dd for the day"],
  ["Do MMMM", "dd for the day"],
  ["yyyy-MM-DDD", "dd for the day"],
  ["yyyy-mm-dd", "without mm"],
  ["P xxx", "without xxx"],
  ["yyyy n", "being no field"],
  ["yyyy 'open", "quotes are closed"],
  ["", "such as"],
  [undefined, "such as"],
])("the pattern %j is refused for a date", (pattern, message) => {
  expectFault(() => formatDate(sunday, pattern), "INVALID_PATTERN", message);
});

test("other inputs and options are refused", () => {
  for (const input of [null, "2024-03-10", Temporal.PlainDateTime.from("2024-03-10T10:00")]) {
    expectFault(() => formatDate(input, "P"), "INVALID_DATE");
  }
  expectFault(() => formatDate(sunday, "P", { locale: "de" }), "ILLEGAL_ARGUMENT", "date-fns");
  expectFault(() => formatDate(sunday, "P", { timeZone: "Berlin" }), "UNKNOWN_TIME_ZONE");
});

test("date-fns's default options change nothing", () => {
  setDefaultOptions({ locale: de, weekStartsOn: 3, firstWeekContainsDate: 4 });
  try {
    const text = formatDate(time, "MMMM e zzzz", { timeZone: "UTC" });
    expect(text).toBe("March 1 Coordinated Universal Time");
    expect(parseDate("2024 11 1 March", "YYYY ww e MMMM")).toEqual(sunday);
  } finally {
    setDefaultOptions({
      locale: undefined,
      weekStartsOn: undefined,
      firstWeekContainsDate: undefined,
    });
  }
});
