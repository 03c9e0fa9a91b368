/**
 * Calendar days, instants and ranges of both, with time zones that give one result on every host.
 *
 * @packageDocumentation
 */
export { DateTimeException } from "./date-time-exception.js";
export { DateTime } from "./date-time.js";
export type { DateTimeInput, DateTimeLike, PlainDateInput, PlainDateLike } from "./inputs.js";
export type { DateTimeOptions, PlainDateOptions, WeekOptions, ZoneOptions } from "./options.js";
export { type DateDuration, PlainDate } from "./plain-date.js";
