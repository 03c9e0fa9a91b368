import { DAY, HOUR, MINUTE, SECOND, toEpochDay } from "../calendar/epoch-day.js";
import { type DateTimeException, fault } from "../date-time-exception.js";
import { cacheOffsets } from "./offset-cache.js";
import { type OffsetFunction, printOffset, readOffset } from "./offset.js";

export interface TimeZone {
  readonly name: string;
  /** Whether the name is an offset, which `Intl` in Node 20 does not take as a zone. */
  readonly isFixed: boolean;
  readonly offsetAt: OffsetFunction;
}

/** Names differ by case and offsets are many, so hostile text could otherwise fill the memory. */
const MOST_ZONES = 1024;
const zones = new Map<string, TimeZone>();

/** `Intl` also takes ICU's own abbreviations, in which BST is Bangladesh and IST is India. */
const ABBREVIATION = /^(?!UTC|UCT|GMT|[CEMW]ET|[EMH]ST|PRC|RO[CK])[a-z]{3}$/i;

export function fixedZone(offset: number): TimeZone {
  return { name: printOffset(offset), isFixed: true, offsetAt: () => offset };
}

/** Asks `Date` each time, as the host's zone can change. `getTimezoneOffset` would drop seconds. */
function hostOffsetAt(instant: number): number {
  const date = new Date(instant);
  const day = toEpochDay(date.getFullYear(), date.getMonth() + 1, date.getDate());
  const time = date.getHours() * HOUR + date.getMinutes() * MINUTE + date.getSeconds() * SECOND;
  return day * DAY + time + date.getMilliseconds() - instant;
}

function unknownZone(name: unknown): DateTimeException {
  const expected = 'a time zone such as "Europe/Berlin", "UTC", "+02:00" or "local"';
  return fault("UNKNOWN_TIME_ZONE", expected, name);
}

function loadZone(name: string): TimeZone {
  if (name === "local") return { name, isFixed: false, offsetAt: hostOffsetAt };
  if (name === "UTC") return { name, isFixed: false, offsetAt: () => 0 };
  const offset = /^[+-]/.test(name) ? readOffset(name) : null;
  if (offset !== null) return fixedZone(offset);
  if (ABBREVIATION.test(name)) throw unknownZone(name);
  let format: Intl.DateTimeFormat;
  try {
    // Intl prints a whole date unless it is given a field, and this one is the quickest.
    const fields = { timeZone: name, weekday: "narrow", timeZoneName: "longOffset" } as const;
    format = new Intl.DateTimeFormat("en-US", fields);
  } catch {
    throw unknownZone(name);
  }
  // A zone has few offsets, and so few texts.
  const offsets = new Map<string, number>();
  const lookUp = (instant: number): number => {
    const text = format.format(instant);
    const known = offsets.get(text);
    if (known !== undefined) return known;
    const found = readOffset(/GMT[+\-−\d:]*/.exec(text)?.[0] ?? "");
    if (found === null)
      throw fault("UNKNOWN_TIME_ZONE", `Intl to give an offset for ${name}`, text);
    offsets.set(text, found);
    return found;
  };
  return { name, isFixed: false, offsetAt: cacheOffsets(lookUp) };
}

/** The zone that a caller's `timeZone` names. */
export function findZone(name: unknown): TimeZone {
  let zone = zones.get(name as string);
  if (zone !== undefined) return zone;
  if (name === undefined) {
    const advice = 'a zone is never implied, and "local" names the host\'s';
    throw fault("MISSING_TIME_ZONE", "a timeZone", name, advice);
  }
  if (typeof name !== "string") throw unknownZone(name);
  zone = loadZone(name);
  if (zones.size === MOST_ZONES) zones.clear();
  zones.set(name, zone);
  return zone;
}

/** The `timeZone` by which `Intl` knows a zone that is not fixed. */
export function intlName({ name }: TimeZone): string | undefined {
  return name === "local" ? undefined : name;
}
