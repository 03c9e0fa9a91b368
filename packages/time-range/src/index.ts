/**
 * Calendar days, instants and ranges of both, with time zones that give one result on every host.
 *
 * @packageDocumentation
 */
export {
  IllegalArgumentException,
  type SchemaConverter,
  type StandardResult,
  type StandardSchema,
  ValueException,
} from "@x/value";
export {
  type Bounds,
  type Comparator,
  nullsFirst,
  nullsLast,
  RangeIndex,
  type RangeInput,
  type RangeJSON,
  type RangeLike,
  RangeMap,
  type RangeMapOptions,
  type RangeOptions,
  RangeSet,
  reversed,
  type ValuesOptions,
} from "@x/value/range";
export {
  BusinessCalendar,
  type BusinessCalendarInput,
  type BusinessCalendarJSON,
  type BusinessCalendarOptions,
} from "./business/business-calendar.js";
export type { CalendarUnit } from "./calendar/calendar-unit.js";
export { DateTimeException } from "./date-time-exception.js";
export { DateTime } from "./date-time.js";
export type {
  DateDuration,
  DateDurationInput,
  Duration,
  DurationInput,
  DurationText,
} from "./durations/duration.js";
export type { DateTimeInput, DateTimeLike, PlainDateInput, PlainDateLike } from "./inputs.js";
export type { DateTimeOptions, PlainDateOptions, WeekOptions, ZoneOptions } from "./options.js";
export { formatDate, type FormatDateOptions } from "./patterns/format-date.js";
export {
  parseDate,
  type ParseDateOptions,
  parseDateTime,
  type ParseDateTimeOptions,
} from "./patterns/parse-date.js";
export type { PatternOptions } from "./patterns/pattern.js";
export { PlainDate } from "./plain-date.js";
export { DateTimeRange } from "./ranges/date-time-range.js";
export { PlainDateRange } from "./ranges/plain-date-range.js";
export type {
  CreateInZoneOptions,
  DateTimeSlotOptions,
  DateTimeValuesOptions,
  ShiftOptions,
  SplitOptions,
} from "./ranges/range-options.js";
export type { SlotOptions } from "./ranges/slots.js";
export { type WeeklyHours, weeklyHours } from "./ranges/weekly-hours.js";
export type { ToPostgresOptions } from "./text/postgres-text.js";
