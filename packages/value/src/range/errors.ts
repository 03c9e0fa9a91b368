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
 * @example `size(...args: []) { refuseArguments("size", args); … }` refuses `size("minutes")`.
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

/**
 * Throws for an option that is not in `checks`, and for a value that fails its check. The caller
 * checks the value of the option that `alsoAllowed` names.
 */
export function checkOptions<O extends object>(
  options: O | number | undefined,
  checks: Readonly<Record<string, (value: never) => unknown>>,
  alsoAllowed?: string,
): O | undefined {
  // A number is the index that an array's method passes, as in `ranges.filter(set.overlaps, set)`.
  if (options === undefined || typeof options === "number") return undefined;
  if (typeof options !== "object" || options === null) throw illegal("an options object", options);
  for (const name in options) {
    if (name === alsoAllowed || options[name] === undefined) continue;
    if (!Object.hasOwn(checks, name)) {
      const names = Object.keys(checks).concat(alsoAllowed ?? []);
      throw illegal(
        names.length > 0 ? `one of the options ${names.join(", ")}` : "no option",
        name,
      );
    }
    checks[name]!(options[name] as never);
  }
  return options;
}
