import { describeInput, type NumberOptions, readNumber, ValueException } from "@x/value";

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
