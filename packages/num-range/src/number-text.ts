import {
  describeInput,
  type NumberOptions,
  readNumber,
  type ReadNumberOptions,
  ValueException,
} from "@x/value";

/** The options of all three classes, each with its check. */
export const NUMBER_OPTIONS = {
  decimalMark: (decimalMark: NumberOptions["decimalMark"]) => readNumber("0", { decimalMark }),
};

/** The exact text of a number. An end in range text must be plain, whatever the options. */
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
  const how: ReadNumberOptions = inText
    ? { integer }
    : { integer, lenient: true, decimalMark: options?.decimalMark };
  return readNumber(input, how);
}

export function outOfRange(expected: string, input: unknown): ValueException {
  return new ValueException(`Expected ${expected}, but found ${describeInput(input)}`, {
    code: "NUMBER_OUT_OF_RANGE",
  });
}
