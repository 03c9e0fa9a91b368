import fc from "fast-check";
import {
  DateTime,
  DateTimeException,
  DateTimeRange,
  parseDate,
  PlainDate,
  PlainDateRange,
} from "../index.js";
import { expectFault } from "../testing/expect-fault.js";
import { readAnyForm } from "./read-date-text.js";
import { scanIso } from "./scan-iso.js";

const utc = { timeZone: "UTC" };

test.each([
  ...["2024-03-05", "20240305", "+002024-03-05", "2024-W10-2", "2024W102", "2024-065"],
  ...["2024/3/5", "2024.03.05", "2024-3-5", "2024-Mar-05", "\n 2024-03-05\u00a0"],
  ...["5 Mar 2024", "05-MAR-2024", "05MAR2024", "5/mar/2024", "5th March, 2024", "5. March 2024"],
  ...["March 5, 2024", "Mar. 5th 2024", "Tuesday, March 5, 2024", "Tue 2024-03-05"],
  ...["2024-03-05Z", "2024-03-05+01:00", "2024-03-05-05:00", "2024-03-05[u-ca=hebrew]"],
  ...["2024-03-05T23:59:59-12:00", "2024-03-05T00:00+14:00", "2024-03-05T24:00:00"],
])("%j is the date 2024-03-05", (text) => {
  expect(String(PlainDate.from(text))).toBe("2024-03-05");
});

test.each([
  ["0024-03-05", "0024-03-05"],
  ["5 Sept 0099", "0099-09-05"],
  ["2020-W53-7", "2021-01-03"],
  ["2025-W01-1", "2024-12-30"],
  ["2024-366", "2024-12-31"],
  ["13/03/2024", "2024-03-13"],
  ["03/13/2024", "2024-03-13"],
  ["05.05.2024", "2024-05-05"],
])("%j is the date %s", (text, date) => {
  expect(String(PlainDate.from(text))).toBe(date);
});

test.each([
  ["2024-03-05T15:20Z", "15:20:00.000"],
  ["2024-03-05t15:20:07.5z", "15:20:07.500"],
  ["2024-03-05T15:20:07,25+01:00", "14:20:07.250"],
  ["2024-03-05T15Z", "15:00:00.000"],
  ["20240305T152007.123-0130", "16:50:07.123"],
  ["20240305 1520", "15:20:00.000"],
  ["2024-03-05 15:20:00+02", "13:20:00.000"],
  ["2024-03-05 15:20:00-00:44:30", "16:04:30.000"],
  ["2024-03-05T15:20−01:00", "16:20:00.000"],
  ["2024-03-05 15:20:00 UTC", "15:20:00.000"],
  ["2024-03-04T24:00:00Z", "00:00:00.000"],
  ["2024-03-04 24:00", "00:00:00.000"],
  ["2024-03-05-05:00", "05:00:00.000"],
  ["2024/3/5 3:20 PM", "15:20:00.000"],
  ["March 5, 2024 at 3:20\u202fp.m.", "15:20:00.000"],
  ["Mar 5, 2024, 12:05 AM", "00:05:00.000"],
  ["5 Mar 2024 12pm GMT+2", "10:00:00.000"],
  ["Tue, 05 Mar 2024 15:20:07 GMT", "15:20:07.000"],
  ["Tue,  5 Mar 2024 15:20 -0000", "15:20:00.000"],
  ["Tue, 05 Mar 2024 10:20:07 EST", "15:20:07.000"],
  ["Tue, 05 Mar 2024 10:20:07 est", "15:20:07.000"],
  ["Tue, 05 Mar 2024 16:20:07 CET", "15:20:07.000"],
  ["2024-03-06 00:20 JST", "15:20:00.000"],
  ["5 Mar 2024 18:20 MSK", "15:20:00.000"],
  ["05 Mar 24 15:20 GMT", "15:20:00.000"],
  ["Tue, 05 Mar 24 16:20:07 +0100 (CET)", "15:20:07.000"],
  ["20240305162007 +0100", "15:20:07.000"],
  ["202403051620 +0100", "15:20:00.000"],
  ["20240305152007", "15:20:07.000"],
  ["2024-03-05T15:20Z[!u-ca=hebrew]", "15:20:00.000"],
  ["2024-03-05T15:20Z[u-ca=nope]", "15:20:00.000"],
  ["5 Mar 2024 08:20 PDT", "15:20:00.000"],
  ["Tue, 5 Mar 2024 16:20:07 +0100 (CET)", "15:20:07.000"],
  ["Tue Mar 05 2024 16:20:07 GMT+0100 (Central European Standard Time)", "15:20:07.000"],
  ["2024-03-05T16:20+01:00[Europe/Berlin]", "15:20:00.000"],
  ["2024-03-05T16:20[!Europe/Berlin][u-ca=hebrew][x-note=a]", "15:20:00.000"],
  ["2024-03-05T15:20Z[Asia/Tokyo]", "15:20:00.000"],
  ["2024-03-05T17:20+02:00[+02:00]", "15:20:00.000"],
  ["2024-03-05[America/New_York]", "05:00:00.000"],
])("%j is %s UTC on that day", (text, time) => {
  expect(String(DateTime.from(text, utc))).toBe(`2024-03-05T${time}Z`);
});

test("RFC 2822 counts a two-digit year from 1950 to 2049", () => {
  const years = ["49", "50"].map((year) => PlainDate.from(`05 Mar ${year} 10:30 GMT`).year);
  expect(years).toEqual([2049, 1950]);
});

test("a wrong weekday is passed over with the option that its error names", () => {
  const [text, ignore] = ["Mon, 05 Mar 2024 10:30:00 GMT", { weekday: "ignore" }];
  const readers = [
    (options) => PlainDate.from(text, options),
    (options) => DateTime.from(text, options),
    (options) => PlainDateRange.containing(text, "day", options).start,
    (options) => new DateTimeRange(text, null, options).start,
    (options) => parseDate("Mon 5.3.2024", "EEE d.M.yyyy", options),
  ];
  for (const read of readers) {
    expectFault(() => read(), "CONTRADICTORY_DATE", 'weekday: "ignore"');
    expect(String(read(ignore))).toMatch(/^2024-03-05/);
  }
});

test("the first and last instants are read as PostgreSQL writes them in any zone", () => {
  expect(String(DateTime.from("0001-12-31 19:03:58-04:56:02 BC"))).toBe("0001-01-01T00:00:00.000Z");
  expect(String(DateTime.from("10000-01-01 08:59:59.999+09"))).toBe("9999-12-31T23:59:59.999Z");
});

describe("day and month in either order", () => {
  test.each(["05/03/2024", "05.03.2024", "5-3-2024"])("%s needs order", (text) => {
    const both = 'order "dmy" reads it as 2024-03-05 and "mdy" as 2024-05-03';
    expectFault(() => PlainDate.from(text), "AMBIGUOUS_DATE", both);
    expect(String(PlainDate.from(text, { order: "dmy" }))).toBe("2024-03-05");
    expect(String(PlainDate.from(text, { order: "mdy" }))).toBe("2024-05-03");
  });

  test("an order that was given is never swapped, and leaves year-first text alone", () => {
    expectFault(() => PlainDate.from("03/13/2024", { order: "dmy" }), "INVALID_DATE", '"dmy"');
    expectFault(() => PlainDate.from("13/03/2024", { order: "mdy" }), "INVALID_DATE", '"mdy"');
    expect(String(PlainDate.from("2024/03/05", { order: "dmy" }))).toBe("2024-03-05");
  });
});

test.each([
  ["13/03/24", "INVALID_DATE", "a year of four digits"],
  ["05-MAR-24", "INVALID_DATE", "a year of four digits"],
  ["05 Mar 24", "INVALID_DATE", "a year of four digits"],
  ["05 Mar 24 10:30", "INVALID_DATE", "a year of four digits"],
  ["05 Mar 24 10:30 PM", "INVALID_DATE", "a year of four digits"],
  ["170901011200", "INVALID_DATE", "a date such as"],
  ["1709010112000", "INVALID_DATE", "a date such as"],
  ["2024-03-05T10:30Z[!u-ca=nope]", "INVALID_DATE", "after the time"],
  ["2024-03-05T10:30Z[u-ca=roc][!u-ca=hebrew]", "INVALID_DATE", "after the time"],
  ["2024-03-05 10:30 west", "INVALID_DATE", "after the time"],
  ["5 Mar 2012 10:00 MSK", "UNKNOWN_TIME_ZONE", "MSK"],
  ["24-03-05", "INVALID_DATE", "a year of four digits"],
  ["March 5, 20245", "INVALID_DATE", "a year of four digits"],
  ["2024-02-30", "INVALID_DATE", "a day from 1 to 29 in February 2024"],
  ["30/02/2024", "INVALID_DATE", "February"],
  ["02/30/2024", "INVALID_DATE", "February"],
  ["13/13/2024", "INVALID_DATE", "a month from 1 to 12"],
  ["2024-W53-1", "INVALID_DATE", "a week from 1 to 52"],
  ["2023-366", "INVALID_DATE", "from 1 to 365"],
  ["2024-03", "INVALID_DATE", "a date such as"],
  ["2024035", "INVALID_DATE", "a date such as"],
  ["2024-03/05", "INVALID_DATE", "a date such as"],
  ["5 Ma 2024", "INVALID_DATE", "a date such as"],
  ["5 Marzo 2024", "INVALID_DATE", "a date such as"],
  ["March 5", "INVALID_DATE", "a date such as"],
  ["3:20 PM", "INVALID_DATE", "a date such as"],
  ["2024-03-05x", "INVALID_DATE", "after the date"],
  ["2024-03-05T", "INVALID_DATE", "after the date"],
  ["2024-03-05-07", "INVALID_DATE", "after the date"],
  ["2024-03-05 2024", "INVALID_DATE", "after the date"],
  ["2024-06-15T12:00Zjunk", "INVALID_DATE", "after the time"],
  ["March 5, 2024 9:00-17:00", "INVALID_DATE", "after the time"],
  ["13.03.2024 9am-11", "INVALID_DATE", "after the time"],
  ["2024-03-05T12:00:00.", "INVALID_DATE", "after the time"],
  ["2024-03-05T12:30.5Z", "INVALID_DATE", "after the time"],
  ["2024-03-05T12:00+24:00", "INVALID_DATE", "after the time"],
  ["2024-03-05T12:00+01:60", "INVALID_DATE", "after the time"],
  ["2024-03-05T12:00+1", "INVALID_DATE", "after the time"],
  ["2024-03-05 12:00 (Tokyo)", "INVALID_DATE", "after the time"],
  ["2024-03-05T12:00Z[!x-must=know]", "INVALID_DATE", "after the time"],
  ["2024-03-05T12:00[local]", "INVALID_DATE", "after the time"],
  ["2024-03-05T24:01", "INVALID_DATE", "00:00 to 24:00"],
  ["2024-03-05T12:60", "INVALID_DATE", "up to 59"],
  ["2016-12-31T23:59:60Z", "INVALID_DATE", "up to 59"],
  ["2024-03-05 13:00 PM", "INVALID_DATE", "from 1 to 12"],
  ["Mon, 05 Mar 2024 10:00 GMT", "CONTRADICTORY_DATE", "Tuesday"],
  ["2024-03-05T12:00+02:00[Europe/Berlin]", "CONTRADICTORY_DATE", "+01:00"],
  ["2024-03-31T02:30+01:00[Europe/Berlin]", "CONTRADICTORY_DATE", "skip"],
  ["2024-03-05T12:00[Mars/Olympus]", "UNKNOWN_TIME_ZONE", "Mars/Olympus"],
  ["5 Mar 2024 10:00 IST", "UNKNOWN_TIME_ZONE", "IST"],
  ["5 Mar 2010 10:00 WIT", "UNKNOWN_TIME_ZONE", "WIT"],
  ["5 Mar 2024 10:00 BST", "UNKNOWN_TIME_ZONE", "BST"],
  ["2024-03-05 10:00 CST", "UNKNOWN_TIME_ZONE", "CST"],
  ["0000-06-01", "DATE_OUT_OF_RANGE", "years 1 to 9999"],
  ["0044-03-15 BC", "DATE_OUT_OF_RANGE", "years 1 to 9999"],
  ["10000-01-01", "DATE_OUT_OF_RANGE", "years 1 to 9999"],
])("%j is refused as a date and as an instant", (text, code, message) => {
  expectFault(() => PlainDate.from(text), code, message);
  expectFault(() => DateTime.from(text, utc), code, message);
});

test("long text is refused with a short message", () => {
  const error = expectFault(() => PlainDate.from(`2024-03-05${" [".repeat(1e5)}`), "INVALID_DATE");
  expect(error.message.length).toBeLessThan(200);
});

describe("text with random edits", () => {
  const edit = fc.tuple(fc.nat(40), fc.nat(2), fc.constantFrom("", ..."0123569:.-+ TZ/[x"));
  const edited = (...texts) =>
    fc
      .tuple(fc.constantFrom(...texts), fc.array(edit, { maxLength: 3 }))
      .map(([text, edits]) =>
        edits.reduce((to, [at, cut, put]) => to.slice(0, at) + put + to.slice(at + cut), text),
      );

  test("reads the same by the shortcut as by the general reader", () => {
    const texts = edited("2024-02-29", "2024-12-31T23:59:59.120450+05:30", "0001-01-01 00:00-03");
    const taken = fc.sample(texts, { seed: 2, numRuns: 4000 }).filter(scanIso);
    expect(taken.length).toBeGreaterThan(1000);
    expect(taken.map(scanIso)).toEqual(taken.map((text) => readAnyForm(text)));
  });

  test("gives an instant or our own exception", () => {
    const texts = edited("Tue, 5 Mar 2024 3:20 PM EST", "2024-03-05T16:20+01:00[Europe/Berlin]");
    const foreign = fc.sample(texts, { seed: 3, numRuns: 1500 }).filter((text) => {
      try {
        return !Number.isInteger(DateTime.from(text, utc).epochMilliseconds);
      } catch (error) {
        return !(error instanceof DateTimeException);
      }
    });
    expect(foreign).toEqual([]);
  });
});
