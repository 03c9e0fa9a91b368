import {
  type Converter,
  describeInput,
  IllegalArgumentException,
  type NumberOptions,
  readNumber,
  type Value,
  ValueException,
} from "@x/value";

/** The options of all three classes, each with its check. */
export const NUMBER_OPTIONS = {
  decimalMark: (decimalMark: NumberOptions["decimalMark"]) => readNumber("0", { decimalMark }),
};

/** The options once checked, where later changes to the caller's object cannot reach them. */
export function copyOptions(options: NumberOptions): NumberOptions {
  const isObject = typeof options === "object" && options !== null;
  const stray = isObject ? Object.keys(options).find((key) => key !== "decimalMark") : options;
  if (!isObject || stray !== undefined) {
    throw new IllegalArgumentException(
      `Expected an object with the option decimalMark, but found ${describeInput(stray)}`,
    );
  }
  NUMBER_OPTIONS.decimalMark(options.decimalMark);
  return { decimalMark: options.decimalMark };
}

/** The converter that a range class's `with` gives. */
export function converterWith<R>(
  from: (value: Value, options: NumberOptions) => R,
  options: NumberOptions,
): Converter<R> {
  const kept = copyOptions(options);
  return { from: (value) => from(value, kept) };
}

/** The exact text of a number. An end in range text must be plain, unless a mark is named. */
export function numberText(
  input: unknown,
  integer: boolean,
  inText: boolean,
  options?: NumberOptions,
): string {
  // The text of `[5]` is "5", so it would pass for a number.
  if (Array.isArray(input)) {
    throw new ValueException("Expected a number, but found an array", { code: "INVALID_NUMBER" });
  }
  return readNumber(input, { integer, lenient: !inText, decimalMark: options?.decimalMark });
}

export function outOfRange(expected: string, input: unknown): ValueException {
  return new ValueException(`Expected ${expected}, but found ${describeInput(input)}`, {
    code: "NUMBER_OUT_OF_RANGE",
  });
}
