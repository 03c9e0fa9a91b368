import { Value } from "@x/value";
import { isWithinInterval } from "date-fns/isWithinInterval";
import fc from "fast-check";
import { DateTime, DateTimeException, DateTimeRange, PlainDateRange, RangeSet } from "../index.js";
import { expectFault } from "../testing/expect-fault.js";

const { createInZone, createUTC, parse } = DateTimeRange;
const NEW_YORK = "America/New_York";
const short = (range) => range.toISOString().replaceAll(":00.000Z", "");

describe("ends", () => {
  test("a date is the whole of its day", () => {
    const january = createUTC("2024-01-01", "2024-01-31");
    expect(String(january)).toBe("[2024-01-01T00:00:00.000Z,2024-01-31T23:59:59.999Z]");
    expect(january.size()).toBe(31 * 86_400_000);
    expect(createUTC("2024-01-01", "2024-01-02").setEnd("2024-01-31Z")).toEqual(january);
  });

  test("an exclusive date leaves its whole day out", () => {
    const range = createUTC("2023-12-31", "2024-02-01", { bounds: "()" });
    expect(range).toEqual(createUTC("2024-01-01", "2024-01-31"));
  });

  test("an offset in the text wins over the zone", () => {
    const range = createInZone("2024-05-01T09:00+02:00", "2024-05-01+01:00", NEW_YORK);
    expect(short(range)).toBe("2024-05-01T07:00/2024-05-01T23:00");
  });

  test("options reach both ends", () => {
    const options = { order: "mdy", disambiguation: "later", bounds: "[)" };
    const range = createInZone("11/03/2024 1:15 AM", "11/03/2024 1:45 AM", NEW_YORK, options);
    expect(short(range)).toBe("2024-11-03T06:15/2024-11-03T06:45");
    const converter = DateTimeRange.with({ timeZone: NEW_YORK });
    expect(Value.of("2024-11-03/P1D").as(converter).size()).toBe(25 * 3_600_000);
    const from = DateTimeRange.createWithOpenEnd("2024-01-01", { timeZone: "UTC" });
    expect(from).toEqual(createUTC("2024-01-01", ""));
  });

  test("the first and last days are cut to the instants that exist", () => {
    const all = new PlainDateRange("0001-01-01", "9999-12-31");
    expect(all.toDateTimeRange("Asia/Tokyo").getStartString()).toBe("0001-01-01T00:00:00.000Z");
    expect(all.toDateTimeRange(NEW_YORK).getEndString()).toBe("9999-12-31T23:59:59.999Z");
    expect(all.toDateTimeRange("UTC").toPlainDateRange(NEW_YORK)).toEqual(all);
    expect(all.toDateTimeRange("UTC").toPlainDateRange("Asia/Tokyo")).toEqual(all);
    expectFault(() => createUTC(null, "10000-01-01"), "DATE_OUT_OF_RANGE");
    expectFault(() => createUTC("0000-12-31", null), "DATE_OUT_OF_RANGE");
  });

  test("bad ends and zones are refused, also where both ends are open", () => {
    expect(() => createUTC("soon", null)).toThrow(DateTimeException);
    expectFault(() => new DateTimeRange("2024-01-01", null), "MISSING_TIME_ZONE");
    expectFault(() => createInZone(null, null), "MISSING_TIME_ZONE");
    expectFault(() => PlainDateRange.BOTH_OPEN.toDateTimeRange("Nowhere"), "UNKNOWN_TIME_ZONE");
    expectFault(() => createUTC(null, null, { timeZone: NEW_YORK }), "ILLEGAL_ARGUMENT");
    expectFault(() => createUTC(null, null, "[)"), "ILLEGAL_ARGUMENT");
    expectFault(() => createInZone("2011-12-30", "2011-12-30", "Pacific/Apia"), "EMPTY_RANGE");
  });

  test("two whole days in a set are one range", () => {
    const days = ["2024-05-01", "2024-05-02"].map((day) => createInZone(day, day, NEW_YORK));
    expect(RangeSet.of(DateTimeRange, days).ranges).toEqual([days[0].span(days[1])]);
  });
});

describe("text", () => {
  test.each([
    ["2024-05-01T09:00Z/2024-05-01T17:00Z", "2024-05-01T09:00/2024-05-01T17:00"],
    ["2024-05-01T09:00Z/PT1H30M", "2024-05-01T09:00/2024-05-01T10:30"],
    ["PT1,5H/20240501T0900Z", "2024-05-01T07:30/2024-05-01T09:00"],
    ["2024-05-01T09:00Z/PT1M0.2509S", "2024-05-01T09:00/2024-05-01T09:01:00.250Z"],
    ["2024-01-31T23:00-05:00/P1M", "2024-02-01T04:00/2024-03-01T04:00"],
    ["2024-03-09T12:00/P1D", "2024-03-09T17:00/2024-03-10T16:00"],
    ["2024-03-09T12:00-05:00/P1D", "2024-03-09T17:00/2024-03-10T17:00"],
    ["2024-05-01/2024-05-03", "2024-05-01T04:00/2024-05-04T04:00"],
    ["2024-05-01/P3D", "2024-05-01T04:00/2024-05-04T04:00"],
    ["P3D/2024-05-03", "2024-05-01T04:00/2024-05-04T04:00"],
    ["2018-11-04[America/Sao_Paulo]/P1D", "2018-11-04T03:00/2018-11-05T02:00"],
    ["2024-05-01T09:00[Asia/Tokyo]..", "2024-05-01T00:00/.."],
    ["[2024-05-01T09:00[Asia/Tokyo],)", "2024-05-01T00:00/.."],
    ["../2024-05-01T09:00Z", "../2024-05-01T09:00"],
    ['["2024-05-01 09:00:00+02",infinity)', "2024-05-01T07:00/.."],
    ['(,"10000-01-01 00:00:00+00")', "../+010000-01-01T00:00"],
  ])("%s, given New York as the zone, is %s in UTC", (text, interval) => {
    const range = parse(text, { timeZone: NEW_YORK });
    expect(short(range)).toBe(interval);
    expect(parse(range.toISOString())).toEqual(range);
  });

  test("back-to-back intervals are adjacent and do not overlap", () => {
    const [first, second] = ["2024-05-01T09:00Z/PT1H", "2024-05-01T10:00Z/PT1H"].map(parse);
    expect([first.isAdjacentTo(second), first.overlaps(second)]).toEqual([true, false]);
  });

  test.each([
    ["2024-06-15T12:00Zjunk", "INVALID_RANGE"],
    ["2024-06-15T12:00Zjunk/..", "INVALID_DATE"],
    ["2024-05-01T00:00Z/P", "INVALID_INTERVAL"],
    ["2024-05-01T00:00Z/P1DT", "INVALID_INTERVAL"],
    ["2024-05-01T00:00Z/PT1.5H30M", "INVALID_INTERVAL"],
    ["2024-05-01T00:00Z/PT1S1.5H", "INVALID_INTERVAL"],
    ["2024-05-01T09:00Z/17:00", "INVALID_INTERVAL"],
    ["20240501T0900Z/1700", "INVALID_DATE"],
    ["2024-05-01T09:00+02:00/2024-05-01T17:00", "INVALID_INTERVAL"],
    ["2024-05-01T09:00Z/2024-05-01T09:00Z", "EMPTY_RANGE"],
    ["2024-05-01T09:00Z/PT0S", "EMPTY_RANGE"],
    ["(9999-12-31T23:59:59.999Z,)", "EMPTY_RANGE"],
    ["2024-05-01T09:00/P9000Y", "DATE_OUT_OF_RANGE"],
    ["P9000Y/2024-05-01T09:00", "DATE_OUT_OF_RANGE"],
  ])("%s is refused, and quoted", (text, code) => {
    expectFault(() => parse(text, { timeZone: NEW_YORK }), code, text);
  });

  test.each([
    ['["2024-05-01 09:00:00+02","2024-05-01 17:00:00+02")', "07:00:00.000", "14:59:59.999"],
    [
      '["2024-05-01 09:00:00.0005+00","2024-05-01 10:00:00.0005+00")',
      "09:00:00.000",
      "09:59:59.999",
    ],
    [
      '("2024-05-01 09:00:00.0005+00","2024-05-01 09:00:00.0007+00")',
      "09:00:00.000",
      "09:00:00.000",
    ],
    ['("2024-05-01 09:00:00+00","2024-05-01 10:00:00.0010+00")', "09:00:00.001", "10:00:00.000"],
    ["2024-05-01T09:00:00.0005Z/PT1H", "09:00:00.000", "09:59:59.999"],
  ])("%s covers the milliseconds from %s to %s", (text, start, end) => {
    expect(String(parse(text))).toBe(`[2024-05-01T${start}Z,2024-05-01T${end}Z]`);
  });

  test("toPostgres covers the microseconds of the last millisecond", () => {
    const hour = parse("2024-05-01T09:00Z/PT1H");
    expect(hour.toPostgres()).toBe("[2024-05-01T09:00:00.000Z,2024-05-01T10:00:00.000Z)");
    expect(createUTC(null, "9999-12-31").toPostgres()).toBe("(,10000-01-01T00:00:00.000Z)");
    expect(DateTimeRange.BOTH_OPEN.toPostgres()).toBe("(,)");
  });

  test("any range comes back from its ISO interval", () => {
    const instant = fc.integer({ min: -62135596800000, max: 253402300799999 });
    const check = (a, b, isOpenStart, isOpenEnd) => {
      const start = isOpenStart ? null : Math.min(a, b);
      const range = new DateTimeRange(start, isOpenEnd ? null : Math.max(a, b));
      expect(parse(range.toISOString())).toEqual(range);
    };
    fc.assert(fc.property(instant, instant, fc.boolean(), fc.boolean(), check), { seed: 7 });
  });
});

describe("splitBy", () => {
  const split = (text, unit, options) => Array.from(parse(text).splitBy(unit, options), short);

  test.each([
    ["2024-11-03", 25],
    ["2024-03-10", 23],
  ])("%s in New York has %i hours", (day, hours) => {
    const pieces = [...createInZone(day, day, NEW_YORK).splitBy("hour", { timeZone: NEW_YORK })];
    expect(pieces.map((piece) => piece.size())).toEqual(Array(hours).fill(3_600_000));
  });

  test("pieces follow the zone's clocks and calendar, and are clipped", () => {
    expect(split("2024-05-01T09:00Z/PT1H", "hour", { timeZone: "Asia/Kathmandu" })).toEqual([
      "2024-05-01T09:00/2024-05-01T09:15",
      "2024-05-01T09:15/2024-05-01T10:00",
    ]);
    expect(split("2024-02-20T00:00Z/P2M", "month", { timeZone: NEW_YORK })).toEqual([
      "2024-02-20T00:00/2024-03-01T05:00",
      "2024-03-01T05:00/2024-04-01T04:00",
      "2024-04-01T04:00/2024-04-20T00:00",
    ]);
    expect(split("2024-03-08T00:00Z/P4D", "week", { timeZone: "UTC", weekStartsOn: 0 })).toEqual([
      "2024-03-08T00:00/2024-03-10T00:00",
      "2024-03-10T00:00/2024-03-12T00:00",
    ]);
    expect(split("9999-06-01T00:00Z/..", "year", { timeZone: NEW_YORK })).toHaveLength(1);
  });

  test("a start in the hour that St John's repeats across midnight makes progress", () => {
    const timeZone = "America/St_Johns";
    expect(split("2006-10-28T23:30-03:30/PT2H", "day", { timeZone })).toHaveLength(1);
    const across = parse("2006-10-29T00:00-02:30/PT30M").toPlainDateRange(timeZone);
    expect(across.toISOString()).toBe("2006-10-28/2006-10-29");
  });

  test("a missing zone, bad unit or open start is refused before the first piece", () => {
    const range = parse("2024-05-01T09:00Z/..");
    expectFault(() => range.splitBy("day"), "MISSING_TIME_ZONE");
    expectFault(() => range.splitBy("minute", { timeZone: "UTC" }), "ILLEGAL_ARGUMENT");
    expectFault(() => DateTimeRange.BOTH_OPEN.splitBy("day", { timeZone: "UTC" }), "OPEN_RANGE");
  });
});

test("toPlainDateRange gives the days touched, and keeps open ends", () => {
  const days = (text, zone) => parse(text).toPlainDateRange(zone).toISOString();
  expect(days("2024-05-01T09:00Z/2024-05-02T00:00Z", "UTC")).toBe("2024-05-01/2024-05-01");
  expect(days("2024-05-01T09:00Z/2024-05-02T00:00Z", "Asia/Tokyo")).toBe("2024-05-01/2024-05-02");
  expect(days("2024-05-01T01:00Z/..", NEW_YORK)).toBe("2024-04-30/..");
  expectFault(() => days("../.."), "MISSING_TIME_ZONE");
});

test("toInterval holds for date-fns what the range holds, and needs both ends", () => {
  const range = parse("2024-05-01T09:00Z/PT1H");
  const times = ["08:59:59.999", "09:00", "09:59:59.999", "10:00"].map((time) =>
    DateTime.from(`2024-05-01T${time}Z`).toDate(),
  );
  const held = [false, true, true, false];
  expect(times.map((time) => isWithinInterval(time, range.toInterval()))).toEqual(held);
  expect(times.map((time) => range.contains(time))).toEqual(held);
  expectFault(() => range.setEnd(null).toInterval(), "OPEN_RANGE", "end");
});
