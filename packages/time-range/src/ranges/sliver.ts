// Cutting to milliseconds can make two ends meet that were apart as they were given. Such a range
// is not empty, so it becomes the millisecond in which it starts.
import type { Bounds } from "@x/value/range";
import { DateTime } from "../date-time.js";
import { readContent, readTimeContent } from "../inputs.js";
import type { DateTimeOptions } from "../options.js";
import { instantOf } from "../text/written-time.js";

const POSTGRES_TIMESTAMP = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d/;
const MILLION = 1_000_000;

interface ExactTime {
  milliseconds: number;
  /** Within that millisecond. */
  nanoseconds: number;
}

function isOpen(content: unknown): boolean {
  if (typeof content === "string") return content.trim() === "";
  return content === null || content === undefined || content === Infinity || content === -Infinity;
}

/** Null for an open end, and for a date without a time. */
function exactTime(content: unknown, options: DateTimeOptions | undefined): ExactTime | null {
  if (isOpen(content)) return null;
  const said = readTimeContent(content, options);
  if (typeof said !== "number") {
    if (said.time === null) return null;
    return { milliseconds: instantOf(said, options, content), nanoseconds: said.nanoseconds };
  }
  const { epochNanoseconds } = Object(content) as { epochNanoseconds?: unknown };
  const finer =
    typeof epochNanoseconds === "bigint" ? epochNanoseconds - BigInt(said) * BigInt(MILLION) : 0;
  return { milliseconds: said, nanoseconds: Number(finer) };
}

/** The one millisecond that stands for ends between which no whole one is left, or null. */
export function sliver(
  given: { start: unknown; end: unknown; bounds: Bounds },
  inText: boolean,
  options?: DateTimeOptions,
): DateTime | null {
  const [start, end] = [given.start, given.end].map((input) =>
    readContent(input, (content) => exactTime(content, options)),
  );
  if (!start || !end) return null;
  const apart =
    (end.milliseconds - start.milliseconds) * MILLION + end.nanoseconds - start.nanoseconds;
  // To us (.123,.124) is empty. To PostgreSQL it holds 999 microseconds.
  const isFromPostgres = inText && POSTGRES_TIMESTAMP.test(String(given.start));
  const isFiner = isFromPostgres || start.nanoseconds !== 0 || end.nanoseconds !== 0;
  return isFiner && apart > 0 ? DateTime.from(start.milliseconds) : null;
}
