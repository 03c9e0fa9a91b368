import { DAY, HOUR, MINUTE, SECOND } from "../calendar/epoch-day.js";
import { fault } from "../date-time-exception.js";
import type { LeadingDay } from "./read-day.js";

/** The time of day that follows a date. */
export interface Clock {
  time: number;
  nanoseconds: number;
  /** The text after the time. */
  rest: string;
}

const WITH_COLONS =
  /^(?:T|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?= ?[ap]\.?m))(?: ?([ap])\.?m\b\.?)?/i;
const BASIC = /^[T ]?(\d\d)(?:(\d\d)(?:(\d\d)(?:[.,](\d+))?)?)?(?!\d)/i;

/** The whole milliseconds in the digits after a second's decimal mark. */
export function millisecondsOf(fraction: string): number {
  return Number(fraction.slice(0, 3).padEnd(3, "0"));
}

/** Reads the time after a date, or gives null if none follows. */
export function readClock({ rest, standard }: LeadingDay, input: string): Clock | null {
  // After any other date, a space and bare digits are more likely a mistake than a time.
  const mayBeBasic = standard === "iso-basic" || (standard === "iso" && /^T/i.test(rest));
  const match = WITH_COLONS.exec(rest) ?? (mayBeBasic ? BASIC.exec(rest) : null);
  if (match === null) return null;
  const [whole, hourText, minutes = 0, seconds = 0, fraction = "", half] = match;
  let hours = Number(hourText);
  if (half !== undefined) {
    if (hours < 1 || hours > 12) {
      throw fault("INVALID_DATE", "an hour from 1 to 12 before AM or PM", input);
    }
    hours = (hours % 12) + (half.toLowerCase() === "p" ? 12 : 0);
  }
  const time =
    hours * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND + millisecondsOf(fraction);
  const nanoseconds = Number(fraction.slice(3, 9).padEnd(6, "0"));
  if (Number(minutes) > 59 || Number(seconds) > 59 || time + Math.sign(nanoseconds) > DAY) {
    const expected = "a time from 00:00 to 24:00, with minutes and seconds up to 59";
    throw fault("INVALID_DATE", expected, input);
  }
  return { time, nanoseconds, rest: rest.slice(whole.length) };
}
