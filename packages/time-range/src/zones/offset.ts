import { HOUR, MINUTE, pad, SECOND } from "../calendar/epoch-day.js";

/** Gives the milliseconds by which a zone's clocks are ahead of UTC at an instant. */
export type OffsetFunction = (instant: number) => number;

const OFFSET = /^([+\-−])(\d\d)(?:(:?)([0-5]\d)(?:\3([0-5]\d))?)?$/;
const GMT_OFFSET = /^(?:GMT|UTC?)([+\-−])(\d\d?)(?:(:?)([0-5]\d)(?:\3([0-5]\d))?)?$/i;

/** Reads `Z`, `GMT`, `+02`, `+0200`, `-00:44:30` or `GMT+2` as milliseconds; else gives null. */
export function readOffset(text: string): number | null {
  if (/^(?:Z|GMT|UTC?)$/i.test(text)) return 0;
  const [, sign, hours, , minutes = 0, seconds = 0] =
    OFFSET.exec(text) ?? GMT_OFFSET.exec(text) ?? [];
  if (hours === undefined || Number(hours) > 23) return null;
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return sign === "+" ? size : 0 - size;
}

/** `+02:00`, with seconds only where the offset has them. */
export function printOffset(offset: number): string {
  const size = Math.abs(offset);
  const parts = [Math.floor(size / HOUR), Math.floor(size / MINUTE) % 60];
  if (size % MINUTE !== 0) parts.push((size / SECOND) % 60);
  return (offset < 0 ? "-" : "+") + parts.map((part) => pad(part, 2)).join(":");
}

/** `GMT+02:00`, or `GMT+2` when short. */
export function printGmtOffset(offset: number, isLong: boolean): string {
  const text = printOffset(offset);
  return `GMT${isLong ? text : text.replace(/^(.)0/, "$1").replace(/:00$/, "")}`;
}

/** An offset as notations without seconds write it. As in Temporal, a half goes away from zero. */
export function roundToMinute(offset: number): number {
  return Math.sign(offset) * Math.round(Math.abs(offset) / MINUTE) * MINUTE;
}

/** The instant of the one change of offset that lies after `from` and no later than `to`. */
export function findChange(offsetAt: OffsetFunction, from: number, to: number): number {
  const before = offsetAt(from);
  while (to - from > 1) {
    const middle = Math.floor((from + to) / 2);
    if (offsetAt(middle) === before) from = middle;
    else to = middle;
  }
  return to;
}
