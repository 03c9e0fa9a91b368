import { describeInput, IllegalArgumentException, type NumberOptions, readNumber } from "@x/value";

/** For each option's name, what throws if a defined value of it is bad. */
type OptionChecks = Readonly<Record<string, (value: never) => unknown>>;

/** The options with which all three classes read, each with its check. */
export const NUMBER_OPTIONS: OptionChecks = {
  decimalMark: (decimalMark: NumberOptions["decimalMark"]) => readNumber("0", { decimalMark }),
};

export function illegal(expected: string, found: unknown, code?: string): IllegalArgumentException {
  const message = `Expected ${expected}, but found ${describeInput(found)}`;
  return new IllegalArgumentException(message, { code });
}

/** The options once checked, where later changes to the caller's object cannot reach them. */
export function copyOptions<O extends object>(options: O, checks: OptionChecks): O {
  const names = Object.keys(checks);
  const expected = `an object with the option ${names.join(" or ")}`;
  if (typeof options !== "object" || options === null) throw illegal(expected, options);
  const stray = Object.keys(options).find((name) => !names.includes(name));
  if (stray !== undefined) throw illegal(expected, stray);
  const copy: Record<string, unknown> = {};
  for (const name of names) {
    copy[name] = options[name as keyof O];
    if (copy[name] !== undefined) checks[name]!(copy[name] as never);
  }
  return copy as O;
}

export function checkNumberOptions(options: NumberOptions | undefined): NumberOptions | undefined {
  return options === undefined ? undefined : copyOptions(options, NUMBER_OPTIONS);
}
