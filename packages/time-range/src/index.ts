/**
 * Calendar days, instants and ranges of both, with time zones that give one result on every host.
 *
 * @packageDocumentation
 */
export { IllegalArgumentException, ValueException } from "@x/value";
export {
  type Bounds,
  type Comparator,
  nullsFirst,
  nullsLast,
  RangeIndex,
  type RangeInput,
  type RangeJSON,
  RangeMap,
  type RangeMapOptions,
  type RangeOptions,
  RangeSet,
  reversed,
} from "@x/value/range";
export type { CalendarUnit } from "./calendar/calendar-unit.js";
export { DateTimeException } from "./date-time-exception.js";
export { DateTime } from "./date-time.js";
export type { DateTimeInput, DateTimeLike, PlainDateInput, PlainDateLike } from "./inputs.js";
export type { DateTimeOptions, PlainDateOptions, WeekOptions, ZoneOptions } from "./options.js";
export { formatDate, type FormatDateOptions } from "./patterns/format-date.js";
export { parseDate, parseDateTime, type ParseDateTimeOptions } from "./patterns/parse-date.js";
export type { PatternOptions } from "./patterns/pattern.js";
export { type DateDuration, PlainDate } from "./plain-date.js";
export {
  type CreateInZoneOptions,
  DateTimeRange,
  type SplitOptions,
} from "./ranges/date-time-range.js";
export { PlainDateRange } from "./ranges/plain-date-range.js";
