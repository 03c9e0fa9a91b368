import { fault } from "../date-time-exception.js";
import { checkOptions } from "../options.js";
import { printOffset } from "../zones/offset.js";
import { findZone, type TimeZone } from "../zones/time-zone.js";
import { firstReaching } from "../zones/wall-time.js";

/** How `toPostgres` writes instants. */
export interface ToPostgresOptions {
  /**
   * The zone on whose clocks a `tsrange` or `timestamp` column is kept. The text then has that
   * zone's time and offset, so it suits columns with and without a zone alike.
   */
  timeZone?: string;
}

/** The zone that the argument of `toPostgres` names, if any. */
export function zoneToWriteIn(options: ToPostgresOptions | undefined): TimeZone | undefined {
  // node-postgres passes a function of its own.
  if (typeof options === "function") return undefined;
  checkOptions(options, { timeZone: findZone });
  return options?.timeZone === undefined ? undefined : findZone(options.timeZone);
}

/** PostgreSQL writes the year 10000 without ISO 8601's sign, and has no year 0. */
function print(wall: number, offset: string): string {
  const text = new Date(wall).toISOString().slice(0, -1) + offset;
  return text.startsWith("0000") ? `0001${text.slice(4)} BC` : text.replace(/^\+0/, "");
}

/** An instant in UTC, or on a zone's clocks. A column without a zone drops the offset. */
export function printTimestamp(instant: number, zone: TimeZone | undefined): string {
  if (zone === undefined) return print(instant, "Z");
  const offset = zone.offsetAt(instant);
  const text = print(instant + offset, printOffset(offset));
  if (firstReaching(instant + offset, zone) === instant) return text;
  throw fault(
    "REPEATED_TIME",
    `a time that a column without a zone can hold in "${zone.name}"`,
    text,
    "the clocks show it for the second time, so it would come back as the first. A tstzrange or timestamptz can hold it, as the text of toPostgres() with no zone",
  );
}
