import { DAY } from "../calendar/epoch-day.js";
import { fault } from "../date-time-exception.js";
import { printOffset, readOffset, roundToMinute } from "../zones/offset.js";
import { findZone, type TimeZone } from "../zones/time-zone.js";
import { instantsAt, startOfDay } from "../zones/wall-time.js";
import type { LeadingDay } from "./read-day.js";
import { canIgnoreTags } from "./suffix-tags.js";
import type { WrittenTime } from "./written-time.js";
import { offsetOfAbbreviation } from "./zone-abbreviations.js";

const SUFFIX = /^ ?([^[( ]*)(?: ?\([^()]*\))?(?:\[!?([^\]=]+)\])?((?:\[!?[a-z_][\w-]*=[\w-]+\])*)$/;

function readAbbreviation(
  word: string,
  epochDay: number,
  isRfc2822: boolean,
  input: string,
): number {
  const offset = offsetOfAbbreviation(word.toUpperCase(), epochDay, isRfc2822);
  if (offset !== null) return offset;
  const advice = `abbreviations such as ${word} do not name one offset everywhere and at all times`;
  throw fault("UNKNOWN_TIME_ZONE", "an offset such as +01:00 after the time", input, advice);
}

/** The zone's exact offset that text has written, which Temporal rounds to the minute. */
function agreedOffset(
  { epochDay, time, offset }: WrittenTime,
  zone: TimeZone,
  hasSeconds: boolean,
  input: string,
): number {
  const wall = epochDay * DAY + (time ?? 0);
  const instants = time === null ? [startOfDay(epochDay, zone)] : instantsAt(wall, zone);
  const offsets = instants.map(zone.offsetAt);
  const agreed = offsets.find((exact) => (hasSeconds ? exact : roundToMinute(exact)) === offset);
  if (agreed !== undefined) return agreed;
  const expected =
    offsets.length === 0
      ? `a time that ${zone.name} does not skip`
      : `the offset of ${zone.name} at that time, ${offsets.map(printOffset).join(" or ")}`;
  throw fault("CONTRADICTORY_DATE", expected, input);
}

/**
 * Reads what follows the date and time into `written`: an offset, an RFC 2822 comment, and RFC
 * 9557's zone and tags. Gives false for anything else.
 */
export function readZone(
  written: WrittenTime,
  { rest, standard }: Omit<LeadingDay, "epochDay">,
  input: string,
): boolean {
  const [, offset, zone, tags = ""] = SUFFIX.exec(rest) ?? [];
  // A comment alone might name the zone.
  if (offset === undefined || (offset === "" && rest.includes("(")) || !canIgnoreTags(tags)) {
    return false;
  }
  if (offset !== "") {
    // Without a time, only XML Schema's forms are safe: "2024-03-05-07" may be a span of days.
    const isSchemaDate = standard === "iso" && /^(?:Z|[+-]\d\d:\d\d)(?:\[|$)/.test(rest);
    if (written.time === null && !isSchemaDate) return false;
    // After a date for people, "9:00-17:00" is a span of hours.
    if (rest[0] === "-" && standard !== "iso" && standard !== "iso-basic") return false;
    written.offset = readOffset(offset);
    if (written.offset === null) {
      // RFC 2822 ignores case. Elsewhere "west" and "eat" are words.
      const isRfc2822 = standard === "rfc2822";
      if (!/^[A-Z]{2,5}$/.test(isRfc2822 ? offset.toUpperCase() : offset)) return false;
      written.offset = readAbbreviation(offset, written.epochDay, isRfc2822, input);
    }
  }
  if (zone === undefined) return true;
  if (zone === "local") return false;
  written.zone = findZone(zone);
  // Z gives the instant and says nothing of the zone's offset.
  if (written.offset !== null && offset.toUpperCase() !== "Z") {
    const hasSeconds = offset.replace(/\D/g, "").length > 4;
    written.offset = agreedOffset(written, written.zone, hasSeconds, input);
  }
  return true;
}
