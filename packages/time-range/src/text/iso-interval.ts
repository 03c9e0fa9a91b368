import { addMonths, HOUR, MINUTE, SECOND } from "../calendar/epoch-day.js";
import { fault } from "../date-time-exception.js";

/** An ISO 8601 duration. Months and days are the calendar's, and milliseconds the stopwatch's. */
export interface Duration {
  months: number;
  days: number;
  milliseconds: number;
}

/** An ISO 8601 interval. An end is its text, or null if it is open or given by the duration. */
export interface Interval {
  start: string | null;
  end: string | null;
  duration: Duration | null;
}

const DURATION =
  /^P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?(?:(\d+)[.,](\d{1,9})([HMS]))?)?$/;
const UNITS = { H: HOUR, M: MINUTE, S: SECOND };

function readDuration(text: string): Duration {
  const match = DURATION.exec(text);
  const count = (group: number): number => Number(match![group] ?? 0);
  // Only the last unit may have a fraction, and it must be smaller than those before it.
  const last = match?.[10] as keyof typeof UNITS | undefined;
  if (match === null || (last !== undefined && match.slice(5 + "HMS".indexOf(last), 8).join(""))) {
    throw fault("INVALID_INTERVAL", "a duration such as P3D or PT1H30M", text);
  }
  let milliseconds = count(5) * HOUR + count(6) * MINUTE + count(7) * SECOND;
  if (last !== undefined) {
    const billionths = Number(match[9]!.padEnd(9, "0"));
    milliseconds += count(8) * UNITS[last] + Math.floor((billionths * UNITS[last]) / 1e9);
  }
  const duration = {
    months: count(1) * 12 + count(2),
    days: count(3) * 7 + count(4),
    milliseconds,
  };
  if (duration.months / 12 + duration.days / 365 + milliseconds / (8760 * HOUR) < 10_100) {
    return duration;
  }
  throw fault("DATE_OUT_OF_RANGE", "a duration within the years 1 to 9999", text);
}

/** The day that a duration's months and days lead to, forwards or backwards. */
export function moveDay(epochDay: number, { months, days }: Duration, sign: 1 | -1): number {
  return addMonths(epochDay, sign * months) + sign * days;
}

/** The place of the only slash that is not in a zone's name, or -1. `2024/3/5` has two. */
function findSlash(text: string): number {
  const bare = text.includes("[")
    ? text.replace(/\[[^[\]]*\]/g, (name) => "_".repeat(name.length))
    : text;
  const slash = bare.indexOf("/");
  return bare.includes("/", slash + 1) ? -1 : slash;
}

/** Splits `a/b`, `a/..`, `../b`, `a/P…` or `P…/b`. Gives null for text that is no ISO interval. */
export function splitInterval(text: string): Interval | null {
  const slash = text[0] === "[" || text[0] === "(" ? -1 : findSlash(text);
  if (slash === -1) return null;
  const first = text.slice(0, slash).trimEnd();
  const second = text.slice(slash + 1).trimStart();
  const start = first === ".." || first[0] === "P" ? null : first;
  const end = second === ".." || second[0] === "P" ? null : second;
  if (start === "" || end === "") {
    throw fault("INVALID_INTERVAL", 'a date, a duration or ".." on each side of the slash', text);
  }
  if (end !== null && !/\d{4}/.test(end)) {
    throw fault("INVALID_INTERVAL", "an end that is written in full, with its year", end);
  }
  const period = first[0] === "P" ? first : second[0] === "P" ? second : null;
  if (period !== null && start === null && end === null) {
    throw fault("INVALID_INTERVAL", "a start or an end beside the duration", text);
  }
  return { start, end, duration: period === null ? null : readDuration(period) };
}

/** `a/b`, with `..` for an open end. */
export function printInterval(start: string | null, end: string | null): string {
  return `${start ?? ".."}/${end ?? ".."}`;
}
