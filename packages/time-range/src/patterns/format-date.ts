import { dateFns } from "#date-fns";
import { DAY, SECOND } from "../calendar/epoch-day.js";
import { checkDay } from "../calendar/limits.js";
import { fault } from "../date-time-exception.js";
import { type DateTimeLike, type PlainDateLike, readTimeContent } from "../inputs.js";
import { checkOptions } from "../options.js";
import { printGmtOffset, printOffset, roundToMinute } from "../zones/offset.js";
import { findZone, intlName, type TimeZone } from "../zones/time-zone.js";
import {
  badPattern,
  checkLocale,
  DATE_LETTERS,
  isOf,
  type PatternOptions,
  type Piece,
  readPattern,
  type Settings,
  settingsFor,
  TIME_LETTERS,
} from "./pattern.js";

/** How {@link formatDate} prints. */
export interface FormatDateOptions extends PatternOptions {
  /** The zone whose clocks are shown. An instant needs it, and a date is not changed by it. */
  timeZone?: string;
}

/** Stands between fields that date-fns handles in one call. No field's text holds it. */
const SEPARATOR = "\0";
const WALL_LETTERS = DATE_LETTERS + TIME_LETTERS;

/** The texts of fields at a wall time. They go together, as a locale may inflect one by another. */
export function formatFields(wall: number, fields: string[], settings: Settings): string[] {
  if (fields.length === 0) return [];
  const { format, UTCDateMini } = dateFns();
  return format(new UTCDateMini(wall), fields.join(SEPARATOR), settings).split(SEPARATOR);
}

function formatOffset(exact: number, { length, 0: letter }: string): string {
  const offset = length > 3 ? exact : roundToMinute(exact);
  if (offset === 0 && letter === "X") return "Z";
  const extended = printOffset(offset);
  if (length === 3 || length > 4) return extended;
  return (length === 1 ? extended.replace(/:00$/, "") : extended).replaceAll(":", "");
}

/** The fields that date-fns cannot know from the wall time alone. */
function formatZoneField(
  field: string,
  instant: number,
  zone: TimeZone,
  settings: Settings,
): string {
  if (field[0] === "t") return String(Math.floor(instant / SECOND));
  if (field[0] === "T") return String(instant);
  if (field[0] === "z" && !zone.isFixed) {
    return dateFns().formatZoned(new Date(instant), field, {
      ...settings,
      timeZone: intlName(zone),
    });
  }
  const offset = zone.offsetAt(instant);
  return /^[Xx]/.test(field)
    ? formatOffset(offset, field)
    : printGmtOffset(offset, field.length > 3);
}

function fill(
  pieces: Piece[],
  wall: number,
  settings: Settings,
  formatOther: (field: string) => string,
): string {
  const fields = pieces.filter((piece) => isOf(piece, WALL_LETTERS)).map(({ text }) => text);
  const texts = formatFields(wall, fields, settings);
  return pieces
    .map((piece) => {
      if (isOf(piece, WALL_LETTERS)) return texts.shift();
      return piece.isField ? formatOther(piece.text) : piece.text;
    })
    .join("");
}

/**
 * Prints a date, or an instant as the clocks of `timeZone` show it, by a date-fns pattern. The text
 * is the same on every host.
 *
 * @throws {@link DateTimeException} if an instant has no `timeZone`, if a date is asked for a time
 * or a zone, or if the pattern has `YYYY` or `DD` in the place of `yyyy` or `dd`.
 * @example
 * `formatDate(DateTime.from("2024-03-10T01:30Z"), "HH:mm xxx", { timeZone: "Europe/Berlin" })`
 * is `"02:30 +01:00"`, also on a host whose own clocks skip that time.
 */
export function formatDate(
  date: PlainDateLike | DateTimeLike | Date,
  pattern: string,
  options?: FormatDateOptions,
): string {
  checkOptions(options, { timeZone: findZone, locale: checkLocale });
  const settings = settingsFor(options?.locale);
  const pieces = readPattern(pattern, settings.locale);
  const said = typeof date === "object" ? readTimeContent(date, undefined) : null;
  if (typeof said === "number") {
    const zone = findZone(options?.timeZone);
    const wall = said + zone.offsetAt(said);
    checkDay(Math.floor(wall / DAY), said);
    return fill(pieces, wall, settings, (field) => formatZoneField(field, said, zone, settings));
  }
  if (said?.time !== null) throw fault("INVALID_DATE", "a PlainDate or a DateTime", date);
  const other = pieces.find((piece) => piece.isField && !isOf(piece, DATE_LETTERS));
  if (other !== undefined) {
    throw badPattern(`without ${other.text}, as a date has no time or zone`, pattern);
  }
  return fill(pieces, said.epochDay * DAY, settings, String);
}
