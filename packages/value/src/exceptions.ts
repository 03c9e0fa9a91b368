/** What an exception takes besides its message. */
export interface ExceptionOptions {
  /** A stable name for the kind of fault, for programs to branch on. */
  code?: string;
  /** The error that this one wraps. */
  cause?: unknown;
}

/** An argument that the call cannot use. Branch on `code`; the message is for people. */
export class IllegalArgumentException extends Error {
  /** The name of the class. */
  override readonly name: string = "IllegalArgumentException";
  /** The kind of fault, such as `"ILLEGAL_ARGUMENT"`. It stays the same across releases. */
  readonly code: string;

  constructor(message: string, options: ExceptionOptions = {}) {
    super(message, options);
    this.code = options.code ?? "ILLEGAL_ARGUMENT";
  }
}

/** Content that is missing, or cannot be read as the type that was asked for. */
export class ValueException extends IllegalArgumentException {
  /** The name of the class. */
  override readonly name: string = "ValueException";

  constructor(message: string, options: ExceptionOptions = {}) {
    super(message, { ...options, code: options.code ?? "INVALID_VALUE" });
  }
}

const REFUSALS = ["IllegalArgumentException", "ValueException", "DateTimeException"];

/** Whether the error is one of our own exceptions, also from another copy of a package. */
export function isRefusalByName(error: unknown): error is IllegalArgumentException {
  return REFUSALS.includes((error as Error | null | undefined)?.name ?? "");
}

/** Whether the error refuses some input, and so is no fault of the program. */
export function isRefusal(error: unknown): error is IllegalArgumentException {
  return error instanceof IllegalArgumentException || isRefusalByName(error);
}
