import { describeInput } from "../describe-input.js";
import { IllegalArgumentException } from "../exceptions.js";

export function illegal(expected: string, found: unknown, code?: string): IllegalArgumentException {
  const message = `Expected ${expected}, but found ${describeInput(found)}`;
  return new IllegalArgumentException(message, { code });
}

/** One of our exceptions again, saying where it arose. Any other error is left as it is. */
export function located(where: string, error: unknown): unknown {
  const { name, message, code } = Object(error) as IllegalArgumentException;
  // By name, as the range class may throw the exceptions of another copy of this package.
  if (!/^(?:IllegalArgument|Value|DateTime)Exception$/.test(name)) return error;
  const Exception = (error as Error).constructor as typeof IllegalArgumentException;
  return new Exception(`${where}: ${message}`, { code, cause: error });
}

export function checkFunction(name: string, input: unknown): void {
  if (typeof input !== "function") throw illegal(`${name} to be a function`, input);
}

/** Throws for a key that is neither in `checks` nor `extra`, and for a value that fails its check. */
export function checkOptions<O>(
  options: O | undefined,
  checks: Readonly<Record<string, (value: never) => unknown>>,
  extra?: string,
): O | undefined {
  // A number is the index that `texts.map(IntegerRange.parse)` passes.
  if (options === undefined || typeof options === "number") return undefined;
  if (typeof options !== "object" || options === null) throw illegal("an options object", options);
  for (const key in options) {
    if (key === extra || options[key] === undefined) continue;
    if (!Object.hasOwn(checks, key)) {
      const names = Object.keys(checks).concat(extra ?? []);
      throw illegal(`one of the options ${names.join(", ")}`, key);
    }
    checks[key]!(options[key] as never);
  }
  return options;
}
