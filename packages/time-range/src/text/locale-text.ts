import { DAY } from "../calendar/epoch-day.js";
import { checkDay } from "../calendar/limits.js";
import { checkOptions, misuse } from "../options.js";
import { printGmtOffset } from "../zones/offset.js";
import { findZone, intlName } from "../zones/time-zone.js";

type Locales = string | readonly string[] | undefined;
type Options = Intl.DateTimeFormatOptions;

const DATE_FIELDS = ["dateStyle", "weekday", "year", "month", "day"] as const;
// prettier-ignore
const TIME_FIELDS = [
  "timeStyle", "dayPeriod", "hour", "minute", "second", "fractionalSecondDigits",
] as const;
/** Intl passes over a misspelt name. */
// prettier-ignore
const INTL_OPTIONS = Object.fromEntries([
  ...DATE_FIELDS, ...TIME_FIELDS, "era", "timeZone", "timeZoneName", "hour12", "hourCycle",
  "calendar", "numberingSystem", "localeMatcher", "formatMatcher",
].map((name) => [name, null]));
// prettier-ignore
const DATE_AND_TIME: Options = {
  year: "numeric", month: "numeric", day: "numeric",
  hour: "numeric", minute: "numeric", second: "numeric",
};

/** Before 1582-10-15, and a day to spare for zones, ICU counts these calendars' days as Julian. */
const REFORM = -12_219_206_400_000;
const TURN_JULIAN = ["iso8601", "buddhist", "japanese", "roc"];

function createFormat(locale: Locales, options: Options, earliest: number): Intl.DateTimeFormat {
  let format: Intl.DateTimeFormat | undefined;
  try {
    // With no supported locale, Intl would fall back on the host's.
    if (Intl.DateTimeFormat.supportedLocalesOf(locale as string[]).length > 0) {
      format = new Intl.DateTimeFormat(locale as string[], options);
    }
  } catch (cause) {
    throw misuse("a locale and options that Intl takes", (cause as Error).message, cause);
  }
  if (format === undefined) throw misuse('a supported locale, such as "en-GB"', locale);
  return earliest < REFORM && TURN_JULIAN.includes(format.resolvedOptions().calendar)
    ? new Intl.DateTimeFormat(locale as string[], { ...options, calendar: "gregory" })
    : format;
}

function print(
  times: (number | null)[],
  locale: Locales,
  options: Options,
  zoneName?: string,
): string {
  const [start, end] = times;
  const format = createFormat(locale, options, start ?? end ?? 0);
  const join = (parts: { type: string; value: string }[]): string =>
    parts.map(({ type, value }) => (type === "timeZoneName" && zoneName) || value).join("");
  if (start != null && end != null) return join(format.formatRangeToParts(start, end));
  return times.map((at) => (at == null ? "…" : join(format.formatToParts(at)))).join(" – ");
}

/** The locale text of one epoch day, or of the days from one to another. Null is an open end. */
export function localDays(days: (number | null)[], locale: Locales, options: Options = {}): string {
  checkOptions(options, INTL_OPTIONS);
  const timeField = [...TIME_FIELDS, "timeZoneName" as const].find((name) => options[name]);
  if (timeField !== undefined) throw misuse("no option for a time, as dates have none", timeField);
  if (options.timeZone !== undefined) findZone(options.timeZone);
  const instants = days.map((day) => (day === null ? null : day * DAY));
  return print(instants, locale, { ...options, timeZone: "UTC" });
}

/** The locale text of one instant, or of the time from one to another. Null is an open end. */
export function localInstants(
  instants: (number | null)[],
  locale: Locales,
  options: Options = {},
): string {
  checkOptions(options, INTL_OPTIONS);
  const zone = findZone(options.timeZone);
  for (const at of instants) {
    // Intl prints the last day of 1 BC like that of AD 1.
    if (at !== null && at < 0) checkDay(Math.floor((at + zone.offsetAt(at)) / DAY), at);
  }
  const namesField = [...DATE_FIELDS, ...TIME_FIELDS].some((name) => options[name]);
  const shown = namesField ? options : { ...options, ...DATE_AND_TIME };
  if (!zone.isFixed) return print(instants, locale, { ...shown, timeZone: intlName(zone) });
  const offset = zone.offsetAt(0);
  const walls = instants.map((at) => (at === null ? null : at + offset));
  const isLong = options.timeStyle === "full" || /^long/.test(options.timeZoneName ?? "");
  return print(walls, locale, { ...shown, timeZone: "UTC" }, printGmtOffset(offset, isLong));
}
