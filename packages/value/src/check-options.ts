import { describeInput } from "./describe-input.js";
import { IllegalArgumentException } from "./exceptions.js";

/** For each option's name, a function that throws if its value is bad, or null for any value. */
export type OptionChecks = Readonly<Record<string, ((value: never) => unknown) | null>>;

/** Unlike `typeof`, this refuses an array, a map or a promise, which would pass for no options. */
function isOptionsObject(input: unknown): input is Record<string, unknown> {
  const tag = Object.prototype.toString.call(input);
  return tag === "[object Object]" || tag === "[object Module]";
}

function illegalArgument(message: string): Error {
  return new IllegalArgumentException(message);
}

/**
 * Refuses a misspelt option, which would leave its default in force unnoticed, and runs the check of
 * each one that is given. What is undefined counts as absent: `options` itself, and any option
 * whatever its name.
 *
 * @param toError - makes the error for an unknown name, or for options that are no object. By default
 * it is an {@link IllegalArgumentException}.
 * @example
 * `checkOptions({ typo: undefined }, { limit: checkLimit })` passes; `{ typo: 1 }` throws.
 */
export function checkOptions(
  options: unknown,
  checks: OptionChecks,
  toError: (message: string) => Error = illegalArgument,
): void {
  if (options === undefined) return;
  if (!isOptionsObject(options)) {
    throw toError(`Expected the options to be an object, but found ${describeInput(options)}`);
  }
  for (const name of Object.keys(options)) {
    if (Object.hasOwn(checks, name) || options[name] === undefined) continue;
    const known = Object.keys(checks);
    const noun = known.length === 1 ? "option" : "options";
    const expected = known.length === 0 ? "no option" : `only the ${noun} ${known.join(", ")}`;
    throw toError(`Expected ${expected}, but found ${describeInput(name)}`);
  }
  // Reading by name also finds an option that is inherited, or is a getter or method of a class.
  for (const name in checks) {
    if (options[name] !== undefined) checks[name]?.(options[name] as never);
  }
}
