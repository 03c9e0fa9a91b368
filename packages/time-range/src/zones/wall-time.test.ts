import { Temporal } from "@js-temporal/polyfill";
import { DateTime, DateTimeRange, formatDate, parseDateTime, PlainDateRange } from "../index.js";
import { expectFault } from "../testing/expect-fault.js";
import { NEARBY, OFFSET_CHANGES, zoned } from "../testing/offset-changes.js";

const DAY = 86_400_000;
const WALL = "yyyy-MM-dd'T'HH:mm:ss.SSS";

function orRefused(read) {
  try {
    return read().epochMilliseconds;
  } catch {
    return "refused";
  }
}

describe.each(OFFSET_CHANGES)("around $title, as in Temporal", ({ zone: timeZone, at }) => {
  const times = NEARBY.map((distance) => zoned(at + distance, timeZone));
  const days = [-2, -1, 0, 1].map((days) => zoned(at, timeZone).toPlainDate().add({ days }));
  // The polyfill's own start of day crashes on Boa Vista's short change. That gap opens at midnight,
  // so midnight resolves to the same instant.
  const plainTime = timeZone === "America/Boa_Vista" ? "00:00" : undefined;
  const startOf = (day) => day.toZonedDateTime({ timeZone, plainTime }).epochMilliseconds;

  test("wall times are resolved", () => {
    const edges = [at - 1, at].map((edge) => at + zoned(edge, timeZone).offsetNanoseconds / 1e6);
    const walls = edges.flatMap((edge) => [-DAY, -1, 0, 1, 600_000, DAY].map((by) => edge + by));
    for (const wall of walls) {
      const text = new Date(wall).toISOString().slice(0, -1);
      const plain = Temporal.PlainDateTime.from(text);
      for (const disambiguation of [undefined, "earlier", "later", "reject"]) {
        const options = { timeZone, disambiguation };
        const expected = orRefused(() => plain.toZonedDateTime(timeZone, options));
        const read = orRefused(() => DateTime.from(text, options));
        const parsed = orRefused(() => parseDateTime(text, WALL, options));
        expect([text, options, read, parsed]).toEqual([text, options, expected, expected]);
      }
    }
  });

  test("instants are printed, dated and read back", () => {
    for (const time of times) {
      const instant = DateTime.from(time);
      const text = time.toString({ fractionalSecondDigits: 3, timeZoneName: "never" });
      expect(formatDate(instant, `${WALL}xxx`, { timeZone })).toBe(text);
      expect(formatDate(instant, "xxxxx", { timeZone })).toBe(time.offset);
      expect(String(instant.toPlainDate(timeZone))).toBe(text.slice(0, 10));
      expect(DateTime.from(time.toString())).toEqual(instant);
    }
  });

  test("days start and end", () => {
    for (const day of days) {
      const from = new PlainDateRange(day, null).toDateTimeRange(timeZone);
      const until = DateTimeRange.createInZone(null, String(day), timeZone);
      expect(from.start.epochMilliseconds).toBe(startOf(day));
      expect(until.end.epochMilliseconds).toBe(startOf(day.add({ days: 1 })) - 1);
    }
    const all = new PlainDateRange(days[0], days[3]);
    const instants = all.toDateTimeRange(timeZone);
    expect(instants.toPlainDateRange(timeZone)).toEqual(all);
    const starts = [...instants.splitBy("day", { timeZone })].map(
      (day) => day.start.epochMilliseconds,
    );
    expect(starts).toEqual([...new Set(days.map(startOf))]);
  });

  test("each hour is a longest stretch with one hour on the clock and one offset", () => {
    const label = (time) => {
      const { day, hour, offset } = zoned(time.epochMilliseconds, timeZone);
      return `${day} ${hour} ${offset}`;
    };
    const range = new DateTimeRange(at - 7_000_000, at + 7_000_000);
    const hours = [...range.splitBy("hour", { timeZone })];
    expect(hours.map(({ end }) => label(end))).toEqual(hours.map(({ start }) => label(start)));
    expect(new Set(hours.map(({ start }) => label(start))).size).toBe(hours.length);
    expect(hours.reduce((sum, hour) => sum + hour.size(), 0)).toBe(range.size());
  });

  test("durations are added and subtracted", () => {
    for (const time of times.slice(-4)) {
      for (const duration of ["P1D", "PT24H", "P1M1DT1H30M"]) {
        const after = DateTimeRange.parse(`${time}/${duration}`);
        expect(after.end.epochMilliseconds + 1).toBe(time.add(duration).epochMilliseconds);
        const start = time.subtract(duration).epochMilliseconds;
        // A day back from just after a skipped one leads to where it began.
        const expected = start < time.epochMilliseconds ? start : "refused";
        expect(orRefused(() => DateTimeRange.parse(`${duration}/${time}`).start)).toBe(expected);
      }
    }
  });
});

test("in New York, a skipped time moves later and a repeated one is the earlier", () => {
  const options = { timeZone: "America/New_York" };
  expect(String(DateTime.from("2024-03-10T02:30", options))).toBe("2024-03-10T07:30:00.000Z");
  expect(String(DateTime.from("2024-11-03T01:30", options))).toBe("2024-11-03T05:30:00.000Z");
});

test("reject says whether the time is skipped or repeated, and by which change", () => {
  const options = { timeZone: "America/New_York", disambiguation: "reject" };
  const skipped = "from -05:00 to -04:00 skips it";
  expectFault(() => DateTime.from("2024-03-10T02:30", options), "SKIPPED_TIME", skipped);
  expectFault(() => DateTime.from("2024-11-03T01:30", options), "REPEATED_TIME", '"earlier"');
});
