import { fault } from "../date-time-exception.js";
import type { PlainDateOptions } from "../options.js";
import { readClock } from "./read-clock.js";
import { readDay } from "./read-day.js";
import { readZone } from "./read-zone.js";
import { scanIso } from "./scan-iso.js";
import { writtenDay, type WrittenTime } from "./written-time.js";

/** Far more than any date takes. It bounds the work that regular expressions can do. */
const MOST_CHARACTERS = 256;

/** Reads every form of date text. {@link scanIso} is a shortcut through it. */
export function readAnyForm(input: string, options?: PlainDateOptions): WrittenTime {
  const text = input.trim().replace(/\s+/g, " ");
  const day = text.length > MOST_CHARACTERS ? null : readDay(text, options, input);
  if (day === null) {
    throw fault("INVALID_DATE", "a date such as 2024-03-05 or 5 Mar 2024", input);
  }
  const written = writtenDay(day.epochDay);
  const clock = readClock(day, input);
  if (clock !== null) {
    written.time = clock.time;
    written.nanoseconds = clock.nanoseconds;
  }
  if (readZone(written, { standard: day.standard, rest: (clock ?? day).rest }, input)) {
    return written;
  }
  const expected =
    clock === null
      ? "a time such as 10:30, or nothing, after the date"
      : "an offset such as +01:00, or nothing, after the time";
  throw fault("INVALID_DATE", expected, input);
}

export function readDateText(text: string, options?: PlainDateOptions): WrittenTime {
  return scanIso(text) ?? readAnyForm(text, options);
}
