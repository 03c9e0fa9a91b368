import { Temporal } from "@js-temporal/polyfill";
import fc from "fast-check";
import { DateTime, PlainDate } from "../index.js";
import { expectFault } from "../testing/expect-fault.js";
import { NEARBY, OFFSET_CHANGES, zoned } from "../testing/offset-changes.js";

const noon = DateTime.from("2024-03-30T11:00Z");
const berlin = { timeZone: "Europe/Berlin" };

test.each([
  [{ days: 1 }, "2024-03-31T10:00:00.000Z"],
  [{ hours: 24 }, "2024-03-31T11:00:00.000Z"],
  ["P1DT1H", "2024-03-31T11:00:00.000Z"],
  ["-P1M", "2024-02-29T11:00:00.000Z"],
  ["+pt1.5h", "2024-03-30T12:30:00.000Z"],
  [{ hours: 1, minutes: -15 }, "2024-03-30T11:45:00.000Z"],
  [Temporal.Duration.from({ microseconds: 2000 }), "2024-03-30T11:00:00.002Z"],
  [{}, "2024-03-30T11:00:00.000Z"],
])("noon before Berlin's clocks go forward, plus %j, is %s", (duration, sum) => {
  expect(String(noon.plus(duration, berlin))).toBe(sum);
});

test.each([
  [{ minute: 30 }, "ILLEGAL_ARGUMENT", '"minute"'],
  [{ hours: 1.5 }, "ILLEGAL_ARGUMENT", "hours to be an integer"],
  [{ hours: "1" }, "ILLEGAL_ARGUMENT", "hours to be an integer"],
  [30, "ILLEGAL_ARGUMENT", "a duration such as"],
  [new Date(0), "ILLEGAL_ARGUMENT", "a duration such as"],
  [[], "ILLEGAL_ARGUMENT", "a duration such as"],
  ["30 minutes", "ILLEGAL_ARGUMENT", "a duration such as"],
  ["P0.5D", "ILLEGAL_ARGUMENT", "a duration such as"],
  ["PT0.0005S", "ILLEGAL_ARGUMENT", "whole milliseconds"],
  [Temporal.Duration.from("PT0.0005S"), "ILLEGAL_ARGUMENT", "whole milliseconds"],
  [{ years: 8000 }, "DATE_OUT_OF_RANGE", "9999"],
  [{ years: 1e9 }, "DATE_OUT_OF_RANGE", "9999"],
  [{ milliseconds: -1e300 }, "DATE_OUT_OF_RANGE", "9999"],
])("plus %j is refused", (duration, code, message) => {
  expectFault(() => noon.plus(duration, berlin), code, message);
});

test("days need a zone, and hours do not", () => {
  expectFault(() => noon.plus({ days: 1 }), "MISSING_TIME_ZONE", "{ hours: 24 }");
  expectFault(() => noon.minus("P1M"), "MISSING_TIME_ZONE");
  expect(String(noon.minus("PT48H"))).toBe("2024-03-28T11:00:00.000Z");
});

test("disambiguation decides a time that is skipped", () => {
  const night = DateTime.from("2024-03-30T02:30", berlin);
  const plusADay = (disambiguation) => night.plus("P1D", { ...berlin, disambiguation });
  expect(String(plusADay("earlier"))).toBe("2024-03-31T00:30:00.000Z");
  expectFault(() => plusADay("reject"), "SKIPPED_TIME");
});

test("an option that the method lacks is refused", () => {
  expectFault(() => noon.plus("PT1H", { overflow: "reject" }), "ILLEGAL_ARGUMENT", "overflow");
  expectFault(
    () => PlainDate.of(2024, 1, 31).plus("P1M", { overflow: "reject" }),
    "ILLEGAL_ARGUMENT",
  );
});

test("instants agree with Temporal when they leave from or land near a change of offset", () => {
  const sometimes = (max) => fc.oneof(fc.constant(0), fc.nat({ max }));
  const units = {
    years: 2,
    months: 14,
    weeks: 3,
    days: 40,
    hours: 30,
    minutes: 90,
    milliseconds: 2000,
  };
  const durations = fc.record(
    Object.fromEntries(Object.entries(units).map(([unit, max]) => [unit, sometimes(max)])),
  );
  const cases = fc.tuple(
    fc.constantFrom(...OFFSET_CHANGES),
    fc.constantFrom(...NEARBY),
    durations,
    fc.nat(5),
  );
  for (const [{ zone, at }, distance, fields, way] of fc.sample(cases, { seed: 5, numRuns: 400 })) {
    const [ours, theirs] = way % 2 ? ["plus", "add"] : ["minus", "subtract"];
    const { years, months, weeks, days } = fields;
    const near = zoned(at + distance, zone);
    // On the clocks, so that the sum can aim at a time that they skip.
    const aimed = zoned(at - 1, zone)
      .toPlainDateTime()
      .add({ milliseconds: distance });
    const back = aimed[way % 2 ? "subtract" : "add"]({ years, months, weeks, days });
    const from = way < 2 ? near : back.toZonedDateTime(zone);
    const duration = Temporal.Duration.from(fields);
    for (const form of [fields, duration, String(duration)]) {
      const sum = DateTime.from(from)[ours](form, { timeZone: zone });
      expect(`${from} ${ours} ${duration}: ${+sum}`).toBe(
        `${from} ${ours} ${duration}: ${from[theirs](duration).epochMilliseconds}`,
      );
    }
  }
});

test("days agree with Temporal at the ends of months", () => {
  for (const start of ["2023-01-29", "2024-01-31", "2024-02-29", "2024-08-31"]) {
    for (const duration of ["P1M", "P13M", "P1Y", "P6M1D", "-P1M", "P1M2W"]) {
      const theirs = Temporal.PlainDate.from(start);
      expect(String(PlainDate.from(start).plus(duration))).toBe(String(theirs.add(duration)));
      expect(String(PlainDate.from(start).minus(duration))).toBe(String(theirs.subtract(duration)));
    }
  }
});
