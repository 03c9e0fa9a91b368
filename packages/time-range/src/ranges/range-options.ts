import type { RangeOptions, ValuesOptions } from "@x/value/range";
import type { DurationInput } from "../durations/duration.js";
import { checkChoice, type DateTimeOptions, type WeekOptions } from "../options.js";
import type { SlotOptions } from "./slots.js";

/** What {@link DateTimeRange.createInZone} takes besides the ends and the zone. */
export interface CreateInZoneOptions extends RangeOptions, Omit<DateTimeOptions, "timeZone"> {}

/** The calendar by which {@link DateTimeRange.splitBy} cuts. */
export interface SplitOptions extends WeekOptions {
  /** The zone whose clocks say where hours and days begin. */
  timeZone: string;
}

/** How {@link DateTimeRange.splitBy} cuts by a duration. */
export interface DateTimeSlotOptions extends SlotOptions<DurationInput> {
  /** The zone in which days and larger units are counted. Smaller ones need none. */
  timeZone?: string;
}

/** Which instants {@link DateTimeRange.values} gives. */
export interface DateTimeValuesOptions extends ValuesOptions<DurationInput> {
  /** The distance from one instant to the next. */
  step: DurationInput;
  /** The zone in which days and larger units are counted. Smaller ones need none. */
  timeZone?: string;
}

/** How `shift` moves a range. */
export interface ShiftOptions {
  /** With `"size"` the start is moved and the end follows it, as when a meeting is moved. */
  keep?: "size";
}

export const SHIFT_OPTIONS = { keep: (value: unknown) => checkChoice("keep", value, ["size"]) };
