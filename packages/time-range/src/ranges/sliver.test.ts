import { Temporal } from "@js-temporal/polyfill";
import { Value } from "@x/value";
import { DateTimeRange, PlainDateRange } from "../index.js";
import { expectFault } from "../testing/expect-fault.js";

const BOUNDS = ["[]", "[)", "(]", "()"];
const FRACTIONS = ["123", "1234", "123456", "124", "1245", "125"];
const postgres = (fraction) => `"2024-05-01 10:00:00.${fraction}+00"`;
const iso = (fraction) => `2024-05-01T10:00:00.${fraction}Z`;
const pairs = FRACTIONS.flatMap((start, index) =>
  FRACTIONS.slice(index + 1).map((end) => [start, end]),
);

function outcome(make) {
  try {
    return String(make());
  } catch (error) {
    return error.code;
  }
}

test.each(FRACTIONS)("ranges that meet at .%s are adjacent", (fraction) => {
  for (const [closing, opening] of [")[", "]("]) {
    const before = DateTimeRange.parse(`(,${postgres(fraction)}${closing}`);
    expect(before.isAdjacentTo(DateTimeRange.parse(`${opening}${postgres(fraction)},)`))).toBe(
      true,
    );
  }
});

test("no range that PostgreSQL holds as non-empty throws", () => {
  for (const [start, end] of pairs) {
    for (const [opening, closing] of BOUNDS) {
      const range = DateTimeRange.parse(`${opening}${postgres(start)},${postgres(end)}${closing}`);
      expect(new DateTimeRange(iso(start), iso(end)).encloses(range)).toBe(true);
    }
  }
});

test("ends within one millisecond give that millisecond, unless they meet or are reversed", () => {
  const one = `[${iso("123")},${iso("123")}]`;
  expect(String(DateTimeRange.parse(`${iso("1234")}/${iso("1236")}`))).toBe(one);
  expect(String(new DateTimeRange(Value.of(iso("1234")), iso("1236"), { bounds: "[)" }))).toBe(one);
  expectFault(() => DateTimeRange.parse(`${iso("1234")}/${iso("1234")}`), "EMPTY_RANGE");
  expectFault(
    () => DateTimeRange.parse(`[${postgres("1236")},${postgres("1234")})`),
    "EMPTY_RANGE",
  );
});

test("a Temporal.Instant and its text give one range", () => {
  for (const fractions of [...pairs, ...FRACTIONS.map((fraction) => [fraction, fraction])]) {
    const texts = fractions.map(iso);
    const objects = texts.map((text) => Temporal.Instant.from(text));
    for (const bounds of BOUNDS) {
      expect(outcome(() => new DateTimeRange(...objects, { bounds }))).toBe(
        outcome(() => new DateTimeRange(...texts, { bounds })),
      );
    }
  }
});

test.each([
  ["12:00", "[)", "INVALID_INTERVAL"],
  ["00:00:00.001", "[)", "INVALID_INTERVAL"],
  ["00:00", "[)", "[2024-05-01,2024-05-02]"],
  ["00:00", "(]", "INVALID_INTERVAL"],
  ["12:00", "[]", "[2024-05-01,2024-05-03]"],
])("days between objects at %s with bounds %s are as their text: %s", (time, bounds, expected) => {
  const plain = ["01", "03"].map((day) => Temporal.PlainDateTime.from(`2024-05-${day}T${time}`));
  const inZone = plain.map((end) => end.toZonedDateTime("Asia/Tokyo"));
  for (const ends of [plain, plain.map(String), inZone, inZone.map(String)]) {
    expect(outcome(() => new PlainDateRange(...ends, { bounds }))).toBe(expected);
  }
});
