import { HOUR, MINUTE, SECOND } from "../calendar/epoch-day.js";
import { fault } from "../date-time-exception.js";
import type { Span } from "./span.js";

const DURATION =
  /^P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?(?:(\d+)[.,](\d{1,9})([HMS]))?)?$/;
const UNITS = { H: HOUR, M: MINUTE, S: SECOND };

/** What the text of a duration says. */
export interface WrittenSpan extends Span {
  /** Whether a part finer than a millisecond was cut. */
  readonly isCut: boolean;
}

/** Reads an ISO 8601 duration that has no sign. Gives null for any other text. */
export function readDurationText(text: string): WrittenSpan | null {
  const match = DURATION.exec(text);
  if (match === null) return null;
  // Only the last unit may have a fraction, and it must be smaller than those before it.
  const last = match[10] as keyof typeof UNITS | undefined;
  if (last !== undefined && match.slice(5 + "HMS".indexOf(last), 8).join("") !== "") return null;

  const count = (group: number): number => Number(match[group] ?? 0);
  const months = count(1) * 12 + count(2);
  const days = count(3) * 7 + count(4);
  let milliseconds = count(5) * HOUR + count(6) * MINUTE + count(7) * SECOND;
  let billionths = 0;
  if (last !== undefined) {
    billionths = Number(match[9]!.padEnd(9, "0")) * UNITS[last];
    milliseconds += count(8) * UNITS[last] + Math.floor(billionths / 1e9);
  }
  if (months / 12 + days / 365 + milliseconds / (8760 * HOUR) >= 10_100) {
    throw fault("DATE_OUT_OF_RANGE", "a duration within the years 1 to 9999", text);
  }
  return { months, days, milliseconds, isCut: billionths % 1e9 !== 0 };
}
