import { HOUR, isRealDay, MINUTE, SECOND, toEpochDay } from "../calendar/epoch-day.js";
import { writtenDay, type WrittenTime } from "./written-time.js";

const SPACE = 0x20;
const PLUS = 0x2b;
const HYPHEN = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const COLON = 0x3a;
const T = 0x54;
const Z = 0x5a;

/** Large enough to fail the range check of any field, also as part of a year. */
const NOT_DIGITS = 10_000;

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - ZERO;
  const ones = text.charCodeAt(at + 1) - ZERO;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : NOT_DIGITS;
}

/** Reads `±HH` or `±HH:MM`, which must reach `end`; else gives null. */
function scanOffset(text: string, at: number, end: number): number | null {
  const sign = text.charCodeAt(at);
  const hasMinutes = end - at === 6 && text.charCodeAt(at + 3) === COLON;
  if ((sign !== PLUS && sign !== HYPHEN) || (!hasMinutes && end - at !== 3)) return null;
  const hours = twoDigits(text, at + 1);
  const minutes = hasMinutes ? twoDigits(text, at + 4) : 0;
  if (hours > 23 || minutes > 59) return null;
  const size = hours * HOUR + minutes * MINUTE;
  return sign === PLUS ? size : 0 - size;
}

/**
 * Reads the everyday form, `2024-03-05` with or without `T10:30:15.250+01:00`, several times faster
 * than regular expressions do. For anything else, valid or not, it gives null.
 */
export function scanIso(text: string): WrittenTime | null {
  const end = text.length;
  if (end !== 10 && end < 16) return null;
  if (text.charCodeAt(4) !== HYPHEN || text.charCodeAt(7) !== HYPHEN) return null;
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  if (year > 9999 || !isRealDay(year, month, day)) return null;
  const written = writtenDay(toEpochDay(year, month, day));
  if (end === 10) return written;

  const separator = text.charCodeAt(10);
  if ((separator !== T && separator !== SPACE) || text.charCodeAt(13) !== COLON) return null;
  const hours = twoDigits(text, 11);
  const minutes = twoDigits(text, 14);
  if (hours > 23 || minutes > 59) return null;
  let time = hours * HOUR + minutes * MINUTE;
  let at = 16;
  if (end >= 19 && text.charCodeAt(at) === COLON) {
    const seconds = twoDigits(text, 17);
    if (seconds > 59) return null;
    time += seconds * SECOND;
    at = 19;
    if (at < end && text.charCodeAt(at) === POINT) {
      let nanoseconds = 0;
      for (let worth = 100_000_000; ++at < end; worth = (worth / 10) | 0) {
        const digit = text.charCodeAt(at) - ZERO;
        if (digit < 0 || digit > 9) break;
        nanoseconds += digit * worth;
      }
      if (at === 20) return null;
      time += (nanoseconds / 1_000_000) | 0;
      written.nanoseconds = nanoseconds % 1_000_000;
    }
  }
  written.time = time;
  if (at === end) return written;
  written.offset = at === end - 1 && text.charCodeAt(at) === Z ? 0 : scanOffset(text, at, end);
  return written.offset === null ? null : written;
}
