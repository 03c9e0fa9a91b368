import { checkOptions as checkAgainst, describeInput } from "@x/value";
import { tagOf } from "./object-kind.js";
import { DAException } from "./exceptions.js";

/** What an option must be, in words and as a test. */
export type OptionRule = readonly [expected: string, holds: (value: unknown) => boolean];

/** The longest wait that a timer holds; a longer one would fire at once. */
export const MOST_MILLISECONDS = 2_147_483_647;

export const MILLISECONDS_RULE: OptionRule = [
  "milliseconds from 0 to 2147483647, or Infinity",
  (time) =>
    typeof time === "number" && time >= 0 && (time <= MOST_MILLISECONDS || time === Infinity),
];

export const SIGNAL_RULE: OptionRule = [
  "an AbortSignal",
  (signal) => tagOf(signal) === "AbortSignal",
];

/** The error for a wrong argument. Text is not quoted, since it may be a password or a token. */
export function invalidArgument(expected: string, found: unknown): DAException {
  const description = typeof found === "string" ? "a string" : describeInput(found);
  return new DAException(`Expected ${expected}, but found ${description}`, {
    code: "INVALID_ARGUMENT",
  });
}

/** Refuses an option that is misspelt or of the wrong type. An undefined one counts as absent. */
export function checkOptions(options: unknown, rules: Record<string, OptionRule>): void {
  if (!isRecord(options)) throw invalidArgument("an object of options", options);
  const checks = Object.entries(rules).map(([name, [expected, holds]]) => [
    name,
    (value: unknown): void => {
      if (!holds(value)) throw invalidArgument(`${expected} as the option ${name}`, value);
    },
  ]);
  const toError = (message: string): Error =>
    new DAException(message, { code: "INVALID_ARGUMENT" });
  checkAgainst(options, Object.fromEntries(checks), toError);
}

export function isFunction(value: unknown): value is (...args: unknown[]) => unknown {
  return typeof value === "function";
}

/** Whether the value is an object that holds its content in its own properties. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" && value !== null && !(Symbol.iterator in value) && !isThenable(value)
  );
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isFunction((value as { then?: unknown } | null | undefined)?.then);
}
