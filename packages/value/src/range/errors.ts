import { checkOptions, type OptionChecks } from "../check-options.js";
import { describeInput } from "../describe-input.js";
import { IllegalArgumentException, isRefusalByName, ValueException } from "../exceptions.js";

export function illegal(expected: string, found: unknown, code?: string): IllegalArgumentException {
  const message = `Expected ${expected}, but found ${describeInput(found)}`;
  return new IllegalArgumentException(message, { code });
}

export function invalidRange(expected: string, found: unknown): ValueException {
  return new ValueException(`Expected ${expected}, but found ${describeInput(found)}`, {
    code: "INVALID_RANGE",
  });
}

/** One of our exceptions again, saying where it arose. Any other error is left as it is. */
export function located(where: string, error: unknown): unknown {
  if (!isRefusalByName(error)) return error;
  const Exception = error.constructor as typeof IllegalArgumentException;
  return new Exception(`${where}: ${error.message}`, { code: error.code, cause: error });
}

/**
 * Throws if a method was given an argument beyond those it takes, which would otherwise be passed over.
 *
 * @example
 * `size(...args: []) { refuseArguments("size", args); … }` refuses `size("minutes")`.
 */
export function refuseArguments(method: string, args: readonly unknown[]): void {
  const given = args.find((argument) => argument !== undefined);
  if (given !== undefined) throw illegal(`no further argument to ${method}()`, given);
}

export function checkBoolean(name: string, input: unknown): void {
  if (typeof input !== "boolean") throw illegal(`${name} to be true or false`, input);
}

export function checkFunction(name: string, input: unknown): void {
  if (typeof input !== "function") throw illegal(`${name} to be a function`, input);
}

/** The options once checked, or undefined for the index that an array's method passes in their place. */
export function readOptions<O extends object>(
  options: O | number | undefined,
  checks: OptionChecks,
): O | undefined {
  if (options === undefined || typeof options === "number") return undefined;
  checkOptions(options, checks);
  return options;
}
