// For each kind of input on the timeline: how a line is read, and how its ranges are placed and shown.
import { DecimalRange, IntegerRange } from "@x/num-range";
import {
  DateTime,
  DateTimeRange,
  formatDate,
  PlainDate,
  PlainDateRange,
  weeklyHours,
} from "@x/time-range";
import type { AbstractRange, RangeClass } from "@x/value/range";

export type Kind = "Opening hours" | "Dates" | "Instants" | "Integers" | "Decimals";

export interface Scale<R extends AbstractRange = AbstractRange> {
  rangeClass: RangeClass<R>;
  read(line: string): readonly R[];
  /** Where a range begins and stops on the line of numbers, which is infinite for an open end. */
  extent(range: R): [from: number, to: number];
  print(range: R): string;
  label(place: number): string;
  /** Places to label, if not the outermost ends. */
  ticks?: number[];
}

const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const EPOCH = PlainDate.of(1970, 1, 1);

const integers: Scale<IntegerRange> = {
  rangeClass: IntegerRange,
  read: (line) => [IntegerRange.parse(line)],
  extent: ({ start, end }) => [start ?? -Infinity, (end ?? Infinity) + 1],
  print: String,
  label: String,
};

const decimals: Scale<DecimalRange> = {
  rangeClass: DecimalRange,
  read: (line) => [DecimalRange.parse(line)],
  extent: ({ start, end }) => [Number(start ?? -Infinity), Number(end ?? Infinity)],
  print: String,
  label: String,
};

const dates: Scale<PlainDateRange> = {
  rangeClass: PlainDateRange,
  read: (line) => [PlainDateRange.parse(line)],
  extent: ({ start, end }) => [
    start ? EPOCH.daysUntil(start) : -Infinity,
    end ? EPOCH.daysUntil(end) + 1 : Infinity,
  ],
  print: String,
  label: (day) => new Date(day * 86_400_000).toISOString().split("T")[0]!,
};

function instants(timeZone: string, pattern: string): Scale<DateTimeRange> {
  const show = (time: DateTime | null): string =>
    time ? formatDate(time, pattern, { timeZone }) : "…";
  return {
    rangeClass: DateTimeRange,
    read: (line) => [DateTimeRange.parse(line, { timeZone })],
    extent: ({ start, endExclusive }) => [
      start?.epochMilliseconds ?? -Infinity,
      endExclusive?.epochMilliseconds ?? Infinity,
    ],
    print: ({ start, endExclusive }) => `${show(start)} – ${show(endExclusive)}`,
    label: (place) => show(DateTime.from(place)),
  };
}

/** Reads `mon-fri 09:00-12:00, 13:00-17:00`. */
function readHours(line: string): Record<string, string[]> {
  const [, first = "", last = first, times = ""] =
    /^([a-z]+)(?:-([a-z]+))?\s+(.+)$/.exec(line.toLowerCase()) ?? [];
  const [from, to] = [WEEKDAYS.indexOf(first), WEEKDAYS.indexOf(last)];
  if (from < 0 || to < 0) throw new Error('Expected days and hours, as in "mon-fri 09:00-17:00"');
  const days = [...WEEKDAYS, ...WEEKDAYS].slice(from, (to < from ? to + 7 : to) + 1);
  return Object.fromEntries(days.map((day) => [day, times.split(",")]));
}

function openingHours(timeZone: string, date: string): Scale<DateTimeRange> {
  const week = PlainDateRange.containing(date, "week");
  return {
    ...instants(timeZone, "EEE HH:mm"),
    read: (line) => weeklyHours(week, readHours(line), timeZone).ranges,
    label: (place) => formatDate(DateTime.from(place), "EEE", { timeZone }),
    ticks: [...week.pad({}, { days: 1 }).values()].map((day) => +DateTime.from(day, { timeZone })),
  };
}

export function scaleFor(kind: Kind, timeZone: string, week: string): Scale {
  if (kind === "Opening hours") return openingHours(timeZone, week);
  if (kind === "Instants") return instants(timeZone, "yyyy-MM-dd HH:mm");
  return { Dates: dates, Integers: integers, Decimals: decimals }[kind];
}
