import { DateTimeRange, PlainDateRange } from "../index.js";
import { expectFault } from "../testing/expect-fault.js";

/** ICU's releases differ in the spaces that they put around a dash and before AM. */
const bare = (text) => text.replace(/\s/g, " ").replace(/ ?– ?/g, "–");
const days = (text, ...how) => bare(PlainDateRange.parse(text).toLocaleString(...how));
const instants = (text, ...how) => bare(DateTimeRange.parse(text).toLocaleString(...how));
const medium = { dateStyle: "medium" };
const HOUR = "2024-05-01T09:00Z/PT1H";

test("days are shown with both ends, whatever the zone", () => {
  expect(days("2024-05-01/P3D", "en-US", medium)).toBe("May 1–3, 2024");
  expect(days("2024-05-01/P1D", "de", { dateStyle: "long" })).toBe("1. Mai 2024");
  expect(days("2011-12-30/P1D", ["en-US"], { timeZone: "Pacific/Apia" })).toBe("12/30/2011");
});

test("an open end is an ellipsis", () => {
  expect(days("2024-05-01/..", "en-US", medium)).toBe("May 1, 2024–…");
  expect(days("../2024-05-01", "en-US", medium)).toBe("…–May 1, 2024");
  expect(instants("../..", "en-US", { timeZone: "UTC" })).toBe("…–…");
});

test("days before the Gregorian reform do not turn Julian", () => {
  expect(days("1500-03-05/1500-03-09", "en-US", medium)).toBe("Mar 5–9, 1500");
  expect(days("0033-03-05/P1D", "en-US", medium)).toBe("Mar 5, 33");
  for (const calendar of ["iso8601", "buddhist", "japanese", "roc"]) {
    expect(days("1500-03-05/P1D", "en-US", { ...medium, calendar })).toBe("Mar 5, 1500");
  }
});

test("instants are shown up to the millisecond after them, with the time by default", () => {
  const berlin = { timeZone: "Europe/Berlin" };
  expect(instants(HOUR, "en-GB", { ...berlin, timeStyle: "short" })).toBe("11:00–12:00");
  expect(instants(HOUR, "en-GB", berlin)).toBe("01/05/2024, 11:00:00–12:00:00");
});

test("a fixed offset serves as the zone, under its own name", () => {
  const options = { timeZone: "+05:30", timeStyle: "long" };
  expect(instants("2024-05-01T09:00Z/..", "en-GB", options)).toBe("14:30:00 GMT+5:30–…");
});

test("neither the host's locale nor its zone is implied", () => {
  for (const locale of [undefined, [], "zz", "en_US"]) {
    expectFault(() => days("2024-05-01/..", locale), "ILLEGAL_ARGUMENT", "locale");
  }
  expectFault(() => instants(HOUR, "en-GB"), "MISSING_TIME_ZONE");
});

test("options that cannot be met are refused", () => {
  for (const options of [
    { timeStyle: "short" },
    { dateStyle: "tiny" },
    { datestyle: "long" },
    "x",
  ]) {
    expectFault(() => days("2024-05-01/..", "en", options), "ILLEGAL_ARGUMENT");
  }
  const west = { timeZone: "America/New_York" };
  expectFault(() => instants("0001-01-01T00:00Z/..", "en", west), "DATE_OUT_OF_RANGE");
});

test("its options follow the rule of all others", () => {
  const january = "2024-01-01..2024-01-31";
  expect(days(january, "en-GB", { ...medium, typo: undefined })).toBe(
    days(january, "en-GB", medium),
  );
  expect(() => days(january, "en-GB", { typo: 1 })).toThrow('but found "typo"');
  expect(() => days(january, "en-GB", new Map())).toThrow("options to be an object");
});
