import { Value } from "@x/value";
import fc from "fast-check";
import {
  BusinessCalendar,
  DateTime,
  DateTimeRange,
  PlainDate,
  PlainDateRange,
  RangeSet,
  weeklyHours,
} from "../index.js";
import { expectFault } from "../testing/expect-fault.js";
import { OFFSET_CHANGES, zoned } from "../testing/offset-changes.js";
import { loadOtherCopy } from "../testing/other-copy.js";

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const timeZone = "Europe/Berlin";
const office = Object.fromEntries(WEEKDAYS.slice(0, 5).map((day) => [day, ["09:00-17:00"]]));
const desk = BusinessCalendar.of({
  hours: { mon: ["13:00-17:00", "09:00-12:00"], fri: ["22:00-06:00"] },
  timeZone,
  closed: ["2026-12-25", "2026-12-28..2026-12-31"],
});
const berlin = (text) => DateTime.from(text, { timeZone });

// In minutes. The times round which the clocks change come up most often.
const time = fc.oneof(
  fc.constantFrom(0, 1, 30, 60, 120, 150, 165, 180, 1380, 1410, 1440),
  fc.integer({ min: 0, max: 1440 }),
);
const shift = fc.tuple(time, time).filter(([a, b]) => a !== b && !(a === 1440 && b === 0));
const week = fc
  .array(fc.array(shift, { maxLength: 3 }), { minLength: 7, maxLength: 7 })
  .filter((days) => days.flat().length > 0);
const clock = (minutes) => `${Math.floor(minutes / 60)}:${`${minutes % 60}`.padStart(2, "0")}`;
const hoursOf = (days) =>
  Object.fromEntries(days.map((s, day) => [WEEKDAYS[day], s.map((t) => t.map(clock).join("-"))]));
const dateOf = (epochDay) => new Date(epochDay * DAY).toISOString().slice(0, 10);

describe("a calendar agrees with a count of minutes", () => {
  const COUNT = 6 * 1440;
  const inWholeMinutes = ({ zone, at }) =>
    [at - 1, at].every((instant) => zoned(instant, zone).offsetNanoseconds % 6e10 === 0);

  test.each(OFFSET_CHANGES.filter(inWholeMinutes))("round $title", ({ zone, at }) => {
    const [before, after] = [at - 1, at].map((t) => zoned(t, zone).offsetNanoseconds / 1e6);
    const instantAt = (minute) => at + (minute - COUNT / 2) * MINUTE;
    // A time that is repeated means its first occurrence, so the latest time yet shown decides.
    const walls = Array.from({ length: COUNT }, (_, minute) => {
      const instant = instantAt(minute);
      const shown = instant < at ? instant + before : Math.max(instant + after, at + before - 1);
      return Math.floor(shown / MINUTE);
    });
    const today = Math.floor(at / DAY);
    const closedDays = fc.subarray([-3, -2, -1, 0, 1, 2].map((days) => today + days));
    const minute = fc.integer({ min: 0, max: COUNT - 1 });
    const pairs = fc.array(fc.tuple(minute, minute), { minLength: 8, maxLength: 8 });

    const law = fc.property(week, closedDays, pairs, (days, closed, probes) => {
      const calendar = BusinessCalendar.of({
        hours: hoursOf(days),
        timeZone: zone,
        closed: closed.map(dateOf),
      });
      const isInHoursOf = (day, wall) =>
        !closed.includes(day) &&
        days[(((day + 3) % 7) + 7) % 7].some(
          ([a, b]) => wall >= day * 1440 + a && wall < day * 1440 + (b < a ? b + 1440 : b),
        );
      const open = walls.map((wall) => {
        const day = Math.floor(wall / 1440);
        return isInHoursOf(day, wall) || isInHoursOf(day - 1, wall);
      });

      for (const probe of [...probes, [COUNT / 2 - 1, COUNT / 2 + 61], [0, COUNT / 2 + 10]]) {
        const [low, high] = probe.toSorted((a, b) => a - b);
        const [from, to] = [instantAt(low), instantAt(high)];
        const minutes = open.slice(low, high).filter(Boolean).length;
        expect([
          calendar.isOpen(to),
          calendar.between(from, to),
          calendar.between(to, from),
        ]).toEqual([open[high], minutes * MINUTE, 0 - minutes * MINUTE]);
        if (minutes === 0) continue;
        const first = instantAt(open.indexOf(true, low));
        const last = instantAt(open.lastIndexOf(true, high - 1) + 1);
        expect([
          +calendar.nextOpen(from),
          +calendar.plus(from, { minutes }),
          +calendar.plus(to, { minutes: -minutes }),
        ]).toEqual([first, last, first]);
      }

      const window = new DateTimeRange(instantAt(0), instantAt(COUNT));
      const around = RangeSet.of(PlainDateRange, [`${dateOf(today - 6)}..${dateOf(today + 6)}`]);
      const closedSet = RangeSet.of(
        PlainDateRange,
        closed.map((day) => `${dateOf(day)}/P1D`),
      );
      const listed = weeklyHours(around.difference(closedSet), hoursOf(days), zone);
      expect(`${calendar.during(window)}`).toBe(`${listed.intersection(window)}`);
    });
    fc.assert(law, { seed: at % 2 ** 31, numRuns: 6 });
  });
});

test("days are counted as one by one, forwards and back", () => {
  const closedRuns = fc.array(fc.tuple(fc.nat(60), fc.nat(10)), { maxLength: 4 });
  const count = fc.integer({ min: -15, max: 15 });
  const law = fc.property(week, closedRuns, fc.nat(60), count, (days, runs, from, n) => {
    const closed = runs.map(([first, more]) => `${dateOf(first)}..${dateOf(first + more)}`);
    const calendar = BusinessCalendar.of({ hours: hoursOf(days), timeZone, closed });
    const hasHours = (day) =>
      days[(((day + 3) % 7) + 7) % 7].length > 0 &&
      !runs.some(([first, more]) => day >= first && day <= first + more);
    let day = from;
    for (let left = Math.abs(n); left > 0;) if (hasHours((day += Math.sign(n)))) left--;
    expect(`${calendar.plusDays(dateOf(from), n)}`).toBe(dateOf(day));
    expect(calendar.daysBetween(dateOf(from), dateOf(day))).toBe(n);
  });
  fc.assert(law, { seed: 1, numRuns: 200 });
});

test("a calendar is the same after JSON, a clone, a Value or another copy of the package", () => {
  const other = loadOtherCopy().BusinessCalendar;
  const law = fc.property(week, (days) => {
    const closed = ["..2020-01-01", "2024-03-05", "2024-03-06/P3D", "2030-01-01.."];
    const calendar = BusinessCalendar.of({ hours: hoursOf(days), timeZone, closed });
    const text = JSON.stringify(calendar);
    const march = "2024-03-01..2024-03-12";
    const forms = [text, JSON.parse(text), structuredClone(calendar), new Value(text)];
    for (const form of [...forms, other.from(text)]) {
      const copy = BusinessCalendar.from(form);
      expect(copy).toEqual(calendar);
      expect(`${copy.during(march)}`).toBe(`${calendar.during(march)}`);
    }
    expect(calendar.equals(other.from(calendar))).toBe(true);
  });
  fc.assert(law, { seed: 2, numRuns: 30 });
});

test("only calendars with the same hours, zone and closed days are equal", () => {
  const changed = (parts) => desk.equals(BusinessCalendar.of({ ...desk, ...parts }));
  expect(changed({ timeZone: "europe/berlin" })).toBe(true);
  expect(changed({ closed: [PlainDate.of(2026, 12, 25), "2026-12-28/P4D"] })).toBe(true);
  expect([{ timeZone: "UTC" }, { closed: [] }, { hours: office }].some(changed)).toBe(false);
  expect(desk.equals(desk.toJSON())).toBe(false);
});

test("the host's zone is stored by its name", () => {
  const { timeZone: host } = new Intl.DateTimeFormat().resolvedOptions();
  expect(BusinessCalendar.of({ hours: office, timeZone: "local" }).timeZone).toBe(host);
});

test("a deadline on closing time stays there, and a night belongs to the day before", () => {
  expect(desk.plus("2026-12-21 09:00", "PT7H")).toEqual(berlin("2026-12-21 17:00"));
  expect(desk.plus("2026-12-21 17:00", "-PT7H")).toEqual(berlin("2026-12-21 09:00"));
  expect(desk.plus("2026-12-20 12:00", {})).toEqual(berlin("2026-12-20 12:00"));
  expect(desk.plus("2026-12-19 05:00", { hours: 2 })).toEqual(berlin("2026-12-21 10:00"));
  expect(desk.nextOpen("2026-12-26 01:00")).toEqual(berlin("2027-01-01 22:00"));
});

test("the first and the last days are counted, and nothing lies beyond them", () => {
  const hours = Object.fromEntries(WEEKDAYS.map((day) => [day, ["00:00-24:00"]]));
  const always = BusinessCalendar.of({ hours, timeZone: "UTC" });
  expect(`${always.plus("0001-01-02", "-PT24H")}`).toBe("0001-01-01T00:00:00.000Z");
  expect(always.isOpen("9999-12-31T23:59:59.999")).toBe(true);
  expect(always.daysBetween("0001-01-01", "9999-12-31")).toBe(3_652_058);
  const closing = BusinessCalendar.of({ ...desk, closed: ["2027-01-01.."] });
  expect(closing.between("2026-12-29", "9999-01-01")).toBe(0);
  for (const call of [
    () => always.plus("9999-12-31", "PT24H"),
    () => always.plus("0001-01-01", "-PT1S"),
    () => desk.plus("2026-01-01", { hours: 7e6 }),
    () => desk.plusDays("2026-01-01", -1e6),
    () => closing.nextOpen("2026-12-29"),
    () => closing.plus("2026-12-28", "PT8H"),
  ]) {
    expectFault(call, "DATE_OUT_OF_RANGE", "run out");
  }
});

test.each(
  [
    [() => desk.plus("2026-01-01", { days: 1 }), "plusDays"],
    [() => desk.plusDays("2026-01-01", 1.5), "integer"],
    [() => desk.plusDays(new Date(0), 1), "toPlainDate"],
    [() => desk.during("2026-01-01.."), "defined end"],
    [() => BusinessCalendar.of({ hours: { mon: [] }, timeZone }), "never open"],
    [() => BusinessCalendar.of({ ...desk, closed: ["(,)"] }), "never open"],
    [
      () => BusinessCalendar.of({ ...desk, closed: ["..2026-12-21", "2026-12-25.."] }),
      "never open",
    ],
    [() => BusinessCalendar.of({ ...desk, closed: "2026-12-25" }), "a list"],
    [() => BusinessCalendar.of({ ...desk, closed: ["2026-12-24 13:00"] }), "whole days"],
    [() => BusinessCalendar.of({ ...desk, closed: ["2026-12-24T13:00/PT4H"] }), "2026-12-24T13:00"],
    [
      () => BusinessCalendar.of({ ...desk, closed: ["2026-12-24 13:00..2026-12-26"] }),
      "whole days",
    ],
    [
      () => BusinessCalendar.of({ ...desk, closed: [{ start: null, end: "2026-12-24 13:00" }] }),
      "whole days",
    ],
    [() => BusinessCalendar.of({ ...desk, holidays: [] }), "holidays"],
    [() => BusinessCalendar.of({ hours: office }), "timeZone"],
    [() => BusinessCalendar.from("mon 9-17"), "JSON"],
  ].map(([call, message]) => ({ call, message })),
)("refusal %# names $message", ({ call, message }) => {
  expect(call).toThrow(message);
});
