import { describeInput, type ExceptionOptions, ValueException } from "@x/value";

/** A date, time, zone or pattern that cannot be read or does not exist. Branch on `code`. */
export class DateTimeException extends ValueException {
  /** The name of the class. */
  override readonly name: string = "DateTimeException";

  constructor(message: string, options: ExceptionOptions = {}) {
    super(message, { ...options, code: options.code ?? "INVALID_DATE" });
  }
}

export type FaultCode =
  | "INVALID_DATE"
  | "AMBIGUOUS_DATE"
  | "CONTRADICTORY_DATE"
  | "DATE_OUT_OF_RANGE"
  | "MISSING_TIME_ZONE"
  | "UNKNOWN_TIME_ZONE"
  | "SKIPPED_TIME"
  | "REPEATED_TIME"
  | "INVALID_INTERVAL"
  | "INVALID_PATTERN";

/** The exception that says "Expected …, but found …; advice". */
export function fault(
  code: FaultCode,
  expected: string,
  found: unknown,
  advice?: string,
): DateTimeException {
  const tail = advice === undefined ? "" : `; ${advice}`;
  return new DateTimeException(`Expected ${expected}, but found ${describeInput(found)}${tail}`, {
    code,
  });
}
