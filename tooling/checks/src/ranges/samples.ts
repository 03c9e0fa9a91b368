// Each value stands beside SQL for the same value. The SQL is written out, so that PostgreSQL
// itself says whether the right thing was stored, and a fault in writing cannot hide one in reading.
import { Decimal, DecimalRange, IntegerRange, LongRange, RangeSet } from "@x/num-range";
import { numberTypes } from "@x/num-range/postgres";
import { DateTime, DateTimeRange, PlainDate, PlainDateRange } from "@x/time-range";
import { timestampTypes, timeTypes } from "@x/time-range/postgres";
import type { AbstractRange, RangeClass } from "@x/value/range";

/** The zone of the columns that have none. It is that of neither session. */
const timeZone = "Europe/Berlin";

export const TYPES = {
  ...numberTypes({ empty: "keep" }),
  ...timeTypes({ empty: "keep", timeZone }),
  ...timestampTypes({ timeZone }),
};

export type TypeName = keyof typeof TYPES;
export type Sample = readonly [value: unknown, sql: string];

/** Samples of a range type and its multirange. The first two ranges have a gap between them. */
function rangeSamples(
  prefix: string,
  rangeClass: RangeClass<AbstractRange>,
  texts: [ours: string, theirs: string][],
): Record<string, Sample[]> {
  const ranges = [...texts, ["(,)", "(,)"] as const].map(
    ([ours, theirs]) => [rangeClass.parse(ours), `'${theirs}'::${prefix}range`] as const,
  );
  const sets = [ranges.slice(0, 2), [], ...ranges.map((range) => [range])].map((parts): Sample => [
    RangeSet.of(
      rangeClass,
      parts.map(([range]) => range),
    ),
    `${prefix}multirange(${parts.map(([, sql]) => sql).join()})`,
  ]);
  return { [`${prefix}range`]: [...ranges, ["empty", "'empty'"]], [`${prefix}multirange`]: sets };
}

const ELEMENTS: Record<string, Sample[]> = {
  ...rangeSamples("int4", IntegerRange, [
    ["1..5", "[1,6)"],
    ["7..7", "[7,8)"],
    ["-2147483648..2147483646", "[-2147483648,2147483647)"],
    ["..-1", "(,0)"],
  ]),
  ...rangeSamples("int8", LongRange, [
    ["-9223372036854775808..-1", "[-9223372036854775808,0)"],
    ["9007199254740993..", "[9007199254740993,)"],
  ]),
  ...rangeSamples("num", DecimalRange, [
    ["[0.00000001,1.234)", "[0.00000001,1.234)"],
    ["(1.234,1000000000000000000000000.5]", "(1.234,1000000000000000000000000.5]"],
    ["(,-0.1)", "(,-0.1)"],
  ]),
  ...rangeSamples("date", PlainDateRange, [
    ["2024-02-01..2024-02-29", "[2024-02-01,2024-03-01)"],
    ["2024-03-02..", "[2024-03-02,)"],
    ["0001-01-01..9999-12-31", "[0001-01-01,10000-01-01)"],
  ]),
  ...rangeSamples("tstz", DateTimeRange, [
    ["2024-05-01T09:00Z/PT1H", "[2024-05-01 09:00+00,2024-05-01 10:00+00)"],
    ["2024-11-03T05:30:00.123Z/PT1H", "[2024-11-03 05:30:00.123+00,2024-11-03 06:30:00.123+00)"],
    ["../1880-01-01T00:00Z", "(,1880-01-01 00:00+00)"],
    ["0001-01-01T00:00Z..9999-12-31T23:59:59.999Z", "[0001-01-01 00:00+00,10000-01-01 00:00+00)"],
  ]),
  ...rangeSamples("ts", DateTimeRange, [
    ["2024-01-10T08:00Z/PT1H", "[2024-01-10 09:00,2024-01-10 10:00)"],
    ["2024-03-31T00:30Z/PT1H", "[2024-03-31 01:30,2024-03-31 03:30)"],
    ["2024-10-27T00:30Z/..", "[2024-10-27 02:30,)"],
  ]),
  numeric: [
    ...["1.234", "-0.00000001", "123456789012345678901234567890.123456789", "0"].map(
      (text): Sample => [Decimal.from(text, { decimalMark: "." }), `'${text}'`],
    ),
    [NaN, "'NaN'"],
  ],
  date: [
    ...["2024-02-29", "0001-01-01", "9999-12-31"].map((text): Sample => [
      PlainDate.from(text),
      `'${text}'`,
    ]),
    [Infinity, "'infinity'"],
  ],
  timestamptz: [
    [DateTime.from("2024-11-03T06:30:00.123Z"), "'2024-11-03 06:30:00.123+00'"],
    [DateTime.from("0001-01-01T00:00Z"), "'0001-01-01 00:00+00'"],
  ],
  timestamp: [[DateTime.from("2024-07-01T07:00Z"), "'2024-07-01 09:00'"]],
};

/** Berlin's clocks show 02:15 for the second time. */
const repeated = DateTimeRange.parse("2024-10-27T01:15Z/PT15M");
const night = DateTimeRange.parse("2024-05-01T18:00Z/PT12H");
const REPEATED_SQL = "[2024-10-27 01:15Z,2024-10-27 01:30Z)";
const REPEATED_WALL_SQL = "[2024-10-27 02:15,2024-10-27 02:30)";

/** Beside each value is what it would be stored as, which without a zone is the wrong hour. */
export const IN_REPEATED_HOUR: Partial<Record<TypeName, Sample>> = {
  tstzrange: [repeated, `'${REPEATED_SQL}'`],
  "tstzrange[]": [[repeated], `'{"${REPEATED_SQL}"}'`],
  tstzmultirange: [RangeSet.of(DateTimeRange, [repeated]), `'{${REPEATED_SQL}}'`],
  timestamptz: [repeated.start!.toDate(), "'2024-10-27 01:15Z'"],
  tsrange: [repeated, `'${REPEATED_WALL_SQL}'`],
  "tsrange[]": [[repeated], `'{"${REPEATED_WALL_SQL}"}'`],
  tsmultirange: [RangeSet.of(DateTimeRange, [repeated]), `'{${REPEATED_WALL_SQL}}'`],
  timestamp: [repeated.start!.toDate(), "'2024-10-27 02:15'"],
};

/** Instants that a column of days would cut, beside what it would make of them. */
export const OF_WRONG_CLASS: Partial<Record<TypeName, Sample>> = {
  daterange: [night, "'[2024-05-01,2024-05-02)'"],
  "daterange[]": [[night], `'{"[2024-05-01,2024-05-02)"}'`],
  datemultirange: [RangeSet.of(DateTimeRange, [night]), "'{[2024-05-01,2024-05-02)}'"],
};

/** Other values that a client is likely to get wrong. */
export const AWKWARD: Partial<Record<TypeName, Sample[]>> = {
  tstzrange: [
    [
      TYPES.tstzrange.parse('["2024-05-01 09:00:00+00",infinity)'),
      "'[2024-05-01 09:00Z,infinity)'",
    ],
  ],
  daterange: [[TYPES.daterange.parse("[2024-01-01,infinity)"), "'[2024-01-01,infinity)'"]],
  timestamp: [[new Date("2024-07-01T07:00Z"), "'2024-07-01 09:00'"]],
};

function arraysOf(name: string, samples: Sample[]): Sample[] {
  const sql = samples.map(([, element]) => `(${element})::${name}`).join();
  return [
    [[...samples.map(([value]) => value), null], `array[${sql},null]`],
    [[], "'{}'"],
  ];
}

/** The samples of every type in {@link TYPES}. */
export function samplesOf(name: TypeName): Sample[] {
  const element = name.replace("[]", "");
  const samples = ELEMENTS[element];
  if (samples === undefined) throw new Error(`Expected samples of ${element}`);
  return [...(name === element ? samples : arraysOf(element, samples)), [null, "null"]];
}
