import {
  checkOptions,
  createConverter,
  describeInput,
  IllegalArgumentException,
  type SchemaConverter,
} from "@x/value";
import { findZone } from "./zones/time-zone.js";

export { checkOptions };

/** How to read date text. */
export interface PlainDateOptions {
  /**
   * Whether the day or the month comes first in `05/03/2024`. Without it, text with two readings
   * is refused. With it, text that fits only the other order is refused.
   */
  order?: "dmy" | "mdy";
  /**
   * What to do with a weekday that is not that of the date beside it. By default (`"check"`) the
   * text is refused, as either may be the wrong one. With `"ignore"` the date counts.
   */
  weekday?: "check" | "ignore";
}

/** How to turn a wall time into an instant. */
export interface ZoneOptions {
  /**
   * The zone of text that has no offset or zone of its own: an IANA name such as
   * `"Europe/Berlin"`, `"UTC"`, a fixed offset such as `"+02:00"`, or `"local"` for the host's.
   */
  timeZone?: string;
  /**
   * Which instant stands for a wall time that a change of offset skips or repeats. By default
   * (`"compatible"`) a skipped time moves later and a repeated one takes the earlier instant.
   */
  disambiguation?: "compatible" | "earlier" | "later" | "reject";
}

/** How to read the text of an instant. */
export interface DateTimeOptions extends PlainDateOptions, ZoneOptions {}

/** Where weeks begin. */
export interface WeekOptions {
  /** 1 for Monday, the default, to 7 for Sunday. As in date-fns, 0 is Sunday too. */
  weekStartsOn?: 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7;
}

/** The exception for an argument that is wrong whatever the data. */
export function misuse(
  expected: string,
  found: unknown,
  cause?: unknown,
): IllegalArgumentException {
  const message = `Expected ${expected}, but found ${describeInput(found)}`;
  return new IllegalArgumentException(message, cause === undefined ? {} : { cause });
}

export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  throw misuse(`${name} to be one of ${choices.map(describeInput).join(", ")}`, value);
}

/** For each option's name, what throws if its value is bad. */
export type OptionChecks = Readonly<Record<string, (value: unknown) => unknown>>;

export function checkWeekday(value: unknown): void {
  checkChoice("weekday", value, ["check", "ignore"]);
}

export const PLAIN_DATE_OPTIONS: OptionChecks = {
  order: (value) => checkChoice("order", value, ["dmy", "mdy"]),
  weekday: checkWeekday,
};

export const ZONE_OPTIONS: OptionChecks = {
  timeZone: findZone,
  disambiguation: (value) =>
    checkChoice("disambiguation", value, ["compatible", "earlier", "later", "reject"]),
};

export const DATE_TIME_OPTIONS: OptionChecks = { ...ZONE_OPTIONS, ...PLAIN_DATE_OPTIONS };

export const WEEK_OPTIONS: OptionChecks = {
  weekStartsOn: (value) => checkChoice("weekStartsOn", value, [0, 1, 2, 3, 4, 5, 6, 7]),
};

export function checkIsObject(options: unknown): asserts options is object {
  if (typeof options !== "object" || options === null) throw misuse("an options object", options);
}

/** For a method that has no options, given the arguments after its own. */
export function refuseOptions(method: string, [first]: readonly unknown[]): void {
  // A number is the index that `Array.map` passes.
  if (first === undefined || typeof first === "number") return;
  throw misuse(`no options, as ${method}() has none`, first);
}

/**
 * The converter that a class's `with` gives. Later changes to `options` do not reach it. It writes
 * ISO 8601 with an offset, which reads the same under any options.
 */
export function converterWith<I, R, O extends object>(
  from: (input: I, options: O) => R,
  options: O,
  checks: OptionChecks,
): SchemaConverter<I, R> {
  checkOptions(options, checks);
  const kept = { ...options };
  const read = (input: I): R => from(input, kept);
  return createConverter(read, (value) => String(read(value as unknown as I)));
}
