import { fault } from "../date-time-exception.js";
import { readDurationText } from "../durations/duration-text.js";
import type { Span } from "../durations/span.js";

/** An ISO 8601 interval. An end is its text, or null if it is open or given by the duration. */
export interface Interval {
  start: string | null;
  end: string | null;
  duration: Span | null;
}

function readPeriod(text: string): Span {
  const span = readDurationText(text);
  if (span === null) throw fault("INVALID_INTERVAL", "a duration such as P3D or PT1H30M", text);
  return span;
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
  return { start, end, duration: period === null ? null : readPeriod(period) };
}

/** `a/b`, with `..` for an open end. */
export function printInterval(start: string | null, end: string | null): string {
  return `${start ?? ".."}/${end ?? ".."}`;
}
