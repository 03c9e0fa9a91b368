import { fault } from "../date-time-exception.js";
import { FIRST_DAY, FIRST_INSTANT, LAST_DAY, LAST_INSTANT } from "./epoch-day.js";

export function checkDay(epochDay: number, input: unknown): number {
  if (epochDay >= FIRST_DAY && epochDay <= LAST_DAY) return epochDay;
  throw fault("DATE_OUT_OF_RANGE", "a date in the years 1 to 9999", input);
}

export function checkInstant(instant: number, input: unknown): number {
  if (instant >= FIRST_INSTANT && instant <= LAST_INSTANT) return instant;
  throw fault("DATE_OUT_OF_RANGE", "an instant in the years 1 to 9999 of UTC", input);
}
