import {
  checkOptions,
  describeInput,
  IllegalArgumentException,
  type NumberOptions,
  type OptionChecks,
  readNumber,
} from "@x/value";

/** The options with which all three classes read, each with its check. */
export const NUMBER_OPTIONS = {
  decimalMark: (decimalMark: NumberOptions["decimalMark"]): string =>
    readNumber("0", { decimalMark }),
};

export function illegal(expected: string, found: unknown, code?: string): IllegalArgumentException {
  const message = `Expected ${expected}, but found ${describeInput(found)}`;
  return new IllegalArgumentException(message, { code });
}

/** The options once checked, where later changes to the caller's object cannot reach them. */
export function copyOptions<O extends object>(options: O, checks: OptionChecks): O {
  checkOptions(options, checks);
  const copy: Record<string, unknown> = {};
  for (const name in checks) copy[name] = options?.[name as keyof O];
  return copy as O;
}

export function checkNumberOptions(options: NumberOptions | undefined): NumberOptions | undefined {
  return options === undefined ? undefined : copyOptions(options, NUMBER_OPTIONS);
}
