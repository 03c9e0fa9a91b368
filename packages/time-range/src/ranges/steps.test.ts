import { Temporal } from "@js-temporal/polyfill";
import fc from "fast-check";
import { DateTimeRange, formatDate, PlainDateRange } from "../index.js";
import { expectFault } from "../testing/expect-fault.js";
import { NEARBY, OFFSET_CHANGES, zoned } from "../testing/offset-changes.js";

const berlin = { timeZone: "Europe/Berlin" };
const days = (text) => PlainDateRange.parse(text);
const inBerlin = (text) => DateTimeRange.parse(text, berlin);
const clocks = (range, pattern = "HH:mm") =>
  [range.start, range.endExclusive].map((time) => formatDate(time, pattern, berlin)).join("-");
const times = (duration, count) =>
  Object.fromEntries(Object.entries(duration).map(([unit, n]) => [unit, n * count]));

describe("days", () => {
  test("months from the 31st come back to the 31st", () => {
    const range = days("2024-01-31..2024-05-10");
    const months = "[2024-01-31,2024-02-28] [2024-02-29,2024-03-30] [2024-03-31,2024-04-29]";
    expect([...range.splitBy({ months: 1 })].join(" ")).toBe(`${months} [2024-04-30,2024-05-10]`);
    expect([...range.splitBy("P1M", { partial: "drop" })].join(" ")).toBe(months);
    const starts = ["2024-01-31", "2024-02-29", "2024-03-31", "2024-04-30"];
    expect([...range.values({ step: "P1M" })].map(String)).toEqual(starts);
    expect([...range.values({ step: "P1M", reverse: true })].map(String)).toEqual(starts.reverse());
  });

  test("a month that starts every week ends a month after its own start", () => {
    const pieces = [
      ...days("2024-01-01..2024-03-04").splitBy("P1M", { step: "P1W", partial: "drop" }),
    ];
    expect(String(pieces.at(-1))).toBe("[2024-02-05,2024-03-04]");
  });

  test("an open end is split lazily, up to the last day", () => {
    const [first] = days("2024-01-01..").splitBy({ days: 1 });
    expect(String(first)).toBe("[2024-01-01,2024-01-01]");
    expect([...days("9999-12-01..").splitBy({ years: 1e9 })].join()).toBe(
      "[9999-12-01,9999-12-31]",
    );
  });

  test.each([
    ["2024-02-01..2024-02-29", "P1M", "[2024-03-01,2024-03-31]"],
    ["2024-01-01..2024-01-31", "P1M", "[2024-02-01,2024-02-29]"],
    ["2024-01-30..2024-01-30", "P1M", "[2024-02-29,2024-02-29]"],
    ["..9999-12-31", "-P1D", "(,9999-12-30]"],
  ])("%s shifted by %s is %s", (text, duration, shifted) => {
    expect(String(days(text).shift(duration))).toBe(shifted);
  });

  test("pad adds to each side, or takes from it", () => {
    const may = days("2024-05-01..2024-05-31");
    expect(String(may.pad("P1M"))).toBe("[2024-04-01,2024-06-30]");
    expect(String(may.pad({}, { days: -1 }))).toBe("[2024-05-01,2024-05-30]");
    expectFault(() => may.pad({ days: -16 }), "EMPTY_RANGE");
    expectFault(() => may.pad({ years: 2024 }), "DATE_OUT_OF_RANGE");
    expectFault(() => may.pad({ hours: 24 }), "ILLEGAL_ARGUMENT", "a date has no time");
  });

  test("boundaries agree with Temporal from every day around the ends of months", () => {
    for (let offset = 0; offset < 36; offset++) {
      const start = Temporal.PlainDate.from("2024-01-27").add({ days: offset });
      for (const duration of [{ months: 1 }, { years: 1 }, { months: 1, days: 2 }]) {
        const pieces = PlainDateRange.createWithOpenEnd(start).splitBy(duration);
        for (let count = 0; count < 5; count++) {
          const [from, to] = [count, count + 1].map((n) => start.add(times(duration, n)));
          expect(pieces.next().value).toEqual(new PlainDateRange(from, to, { bounds: "[)" }));
        }
      }
    }
  });
});

describe("instants", () => {
  const morning = inBerlin("2024-05-01T09:00/PT1H30M");

  test("no slot is lost to the last millisecond", () => {
    const slots = [...morning.splitBy({ minutes: 30 }, { partial: "drop" })];
    expect(slots.map((slot) => clocks(slot))).toEqual([
      "09:00-09:30",
      "09:30-10:00",
      "10:00-10:30",
    ]);
  });

  test("step is the distance between starts", () => {
    const slots = (options) =>
      [...morning.splitBy("PT1H", options)].map((slot) => clocks(slot)).join(" ");
    expect(slots({ step: "PT15M", partial: "drop" })).toBe("09:00-10:00 09:15-10:15 09:30-10:30");
    expect(slots({ step: "PT40M" })).toBe("09:00-10:00 09:40-10:30 10:20-10:30");
    expect(slots({ step: "PT2H" })).toBe("09:00-10:00");
  });

  test("values leaves out the exclusive end, in either direction", () => {
    const values = (reverse) =>
      [...morning.values({ step: "PT30M", reverse })].map((time) =>
        formatDate(time, "HH:mm", berlin),
      );
    expect(values(false)).toEqual(["09:00", "09:30", "10:00"]);
    expect(values(true)).toEqual(["10:00", "09:30", "09:00"]);
  });

  test("a day that the zone skips gives no piece and no second value", () => {
    const apia = { timeZone: "Pacific/Apia" };
    const range = DateTimeRange.parse("2011-12-29T10:00/P3D", apia);
    expect([...range.splitBy("P1D", apia)].map((day) => day.sizeIn("hours"))).toEqual([24, 24]);
    expect([...range.splitBy("PT1H", { ...apia, step: "P1D" })]).toHaveLength(2);
    expect([...range.values({ ...apia, step: "P1D" })]).toHaveLength(2);
  });

  test("shift keeps the clocks' times, or else the size", () => {
    expect(clocks(inBerlin("2024-03-25T09:00/PT1H").shift({ weeks: 1 }, berlin))).toBe(
      "09:00-10:00",
    );
    expect(clocks(inBerlin("2024-03-30T02:00/PT1H").shift({ days: 1 }, berlin))).toBe(
      "03:00-04:00",
    );
  });

  test("pad makes a buffer, and leaves an open end open", () => {
    expect(clocks(morning.pad({ minutes: 5 }, "PT10M"))).toBe("08:55-10:40");
    expect(String(DateTimeRange.parse("2024-05-01T09:00Z/..").pad("PT1H"))).toBe(
      "[2024-05-01T08:00:00.000Z,)",
    );
  });

  test("sizeIn gives elapsed time", () => {
    expect([morning.sizeIn("hours"), morning.sizeIn("minutes")]).toEqual([1.5, 90]);
    expect(DateTimeRange.BOTH_OPEN.sizeIn("hours")).toBeNull();
    expectFault(() => morning.sizeIn("days"), "ILLEGAL_ARGUMENT");
  });

  test.each([
    [(range) => range.splitBy({ days: 1 }), "MISSING_TIME_ZONE"],
    [(range) => range.splitBy("PT1H", { step: "P1D" }), "MISSING_TIME_ZONE"],
    [(range) => range.values({ step: "P1D" }), "MISSING_TIME_ZONE"],
    [(range) => range.shift("P1D"), "MISSING_TIME_ZONE"],
    [(range) => range.pad("PT1H", "P1D"), "MISSING_TIME_ZONE"],
    [(range) => range.values({ step: "PT1H", timeZone: "Mars" }), "UNKNOWN_TIME_ZONE"],
    [(range) => range.values(), "ILLEGAL_ARGUMENT"],
    [(range) => range.splitBy({}), "ILLEGAL_ARGUMENT"],
    [(range) => range.splitBy(30), "ILLEGAL_ARGUMENT"],
    [(range) => range.splitBy("-PT1H"), "ILLEGAL_ARGUMENT"],
    [(range) => range.splitBy({ days: 1, hours: -1 }, berlin), "ILLEGAL_ARGUMENT"],
    [(range) => range.splitBy("PT1H", { partial: false }), "ILLEGAL_ARGUMENT"],
    [(range) => range.splitBy("PT1H", { weekStartsOn: 1 }), "ILLEGAL_ARGUMENT"],
    [(range) => range.splitBy("hour", { ...berlin, partial: "drop" }), "ILLEGAL_ARGUMENT"],
    [(range) => range.setStart(null).splitBy("PT1H"), "OPEN_RANGE"],
  ])("%s is refused at once", (call, code) => {
    expectFault(() => call(morning), code);
  });

  test("pieces, values, shifts and buffers agree with Temporal across changes of offset", () => {
    const durations = [
      { minutes: 45 },
      { hours: 5 },
      { days: 1 },
      { days: 2, hours: 1 },
      { months: 1 },
    ];
    const cases = fc.tuple(
      fc.constantFrom(...OFFSET_CHANGES),
      fc.constantFrom(...NEARBY),
      fc.constantFrom(...durations),
    );
    for (const [{ zone, at }, distance, duration] of fc.sample(cases, { seed: 6, numRuns: 150 })) {
      const options = { timeZone: zone };
      const start = zoned(at + distance, zone).subtract(times(duration, 2));
      const reached = [0, 1, 2, 3, 4].map((count) => start.add(times(duration, count)));
      const boundaries = [...new Set(reached.map((time) => time.epochMilliseconds))];
      const between = (from, to) => new DateTimeRange(from, to, { bounds: "[)" });
      const range = between(start, reached[4]);
      const pieces = boundaries.slice(1).map((to, index) => between(boundaries[index], to));
      expect([...range.splitBy(duration, options)]).toEqual(pieces);
      expect([...range.values({ ...options, step: duration })].map(Number)).toEqual(
        boundaries.slice(0, -1),
      );
      const later = reached[4].add(duration);
      expect(range.shift(duration, options)).toEqual(between(reached[1], later));
      expect(range.pad(duration, duration, options)).toEqual(
        between(start.subtract(duration), later),
      );
    }
  });
});

test("keep moves the start as usual, and the end with it", () => {
  const keep = { keep: "size" };
  const call = inBerlin("2024-10-26T02:30/PT30M");
  expect(call.shift("P1D", berlin).sizeIn("minutes")).toBe(90);
  expect(call.shift("P1D", { ...berlin, ...keep }).sizeIn("minutes")).toBe(30);
  expect(`${days("2024-02-01..2024-02-29").shift("P1M", keep)}`).toBe("[2024-03-01,2024-03-29]");
  expect(`${days("..2024-02-29").shift("P1M", keep)}`).toBe("(,2024-03-31]");
  expect(() => call.shift("PT1H", { keep: "end" })).toThrow('keep to be one of "size"');
  for (const { zone: timeZone, at } of OFFSET_CHANGES) {
    const range = new DateTimeRange(at - 87_000_000, at - 80_000_000);
    const moved = range.shift("P1D", { timeZone, ...keep });
    expect([moved.start, moved.size()]).toEqual([
      range.start.plus("P1D", { timeZone }),
      range.size(),
    ]);
  }
});

test("a subclass's shifts and pieces are of that subclass", () => {
  class Stay extends PlainDateRange {}
  const stay = new Stay("2024-05-01", "2024-05-03");
  for (const made of [stay.shift("P1D"), stay.pad("P1D"), ...stay.splitBy("P2D")]) {
    expect(made).toBeInstanceOf(Stay);
  }
});
