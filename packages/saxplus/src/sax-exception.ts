import { describeInput } from "@x/value";

/** What a {@link SAXException} carries besides its message. */
export interface SAXExceptionOptions {
  /** A stable name for the kind of fault. The default is `HANDLER_FAILED`. */
  code?: string;
  /** The error that this one wraps. */
  cause?: unknown;
  /** The line, from 1. */
  line?: number;
  /** The column, from 1. */
  column?: number;
  /** The path of the element or attribute. */
  path?: string;
  /** The document's name. */
  fileName?: string;
}

/**
 * A document that cannot be read, or that does not fit its shape or handlers. The message starts
 * with the position. A handler may throw one without a position: the processor wraps it in one
 * that has the position and the same code.
 */
export class SAXException extends Error {
  /** Always `"SAXException"`. */
  override readonly name: string = "SAXException";
  /** A stable name for the kind of fault, such as `MALFORMED_XML` or `MISSING_FIELD`. */
  readonly code: string;
  /** The line, from 1; 0 if the fault is not in the document, such as an HTTP status. */
  readonly line: number;
  /** The column in Unicode characters, from 1; 0 if the line is 0. */
  readonly column: number;
  /**
   * Such as `/orders/order[3]/qty`, with no index on a first sibling; `""` outside the root. Among
   * siblings of too many different names to count, the index is `[?]`.
   */
  readonly path: string;
  /** The `fileName` option. */
  readonly fileName: string | undefined;

  /** Puts whatever `options` says of the position in front of `message`. */
  constructor(message: string, options: SAXExceptionOptions = {}) {
    const { code = "HANDLER_FAILED", line = 0, column = 0, path = "", fileName } = options;
    const shortPath = path.length > 160 ? `${path.slice(0, 40)}…${path.slice(-100)}` : path;
    const where = [fileName, line && `line ${line}, column ${column}`, path && `at ${shortPath}`]
      .filter(Boolean)
      .join(", ");
    super(where === "" ? message : `${where}: ${message}`, options);
    this.code = code;
    this.line = line;
    this.column = column;
    this.path = path;
    this.fileName = fileName;
  }
}

/** The codes of the faults that this package finds. */
export type FaultCode =
  | "HTTP_STATUS"
  | "NOT_XML"
  | "UNKNOWN_ENCODING"
  | "ENCODING_MISMATCH"
  | "INVALID_BYTES"
  | "MALFORMED_XML"
  | "UNEXPECTED_END"
  | "UNDECLARED_PREFIX"
  | "UNDECLARED_ENTITY"
  | "EXTERNAL_ENTITY"
  | "LIMIT_EXCEEDED"
  | "WRONG_ROOT"
  | "PATH_STARTS_AT_ROOT"
  | "NEAR_MISS"
  | "LATE_FIELD"
  | "MISSING_FIELD"
  | "REPEATED_FIELD"
  | "INVALID_FIELD"
  | "INVALID_KEY"
  | "DUPLICATE_KEY"
  | "UNKNOWN_KEY";

/** Throws a {@link SAXException} at a position that the giver of the function knows. */
export type Refuse = (code: FaultCode, message: string) => never;

/** Where the faults at one position go. */
export interface Faults {
  refuse: Refuse;
  /**
   * Reports a fault to `onRepair` and returns, or throws if there is no such option. `remedy` says
   * what the repair does, such as "keeps it". The option is a callback and not a flag because a
   * repair changes what a document is taken to mean. No repair guesses a tag, since a wrong guess
   * would move values into other records.
   */
  mend(code: FaultCode, message: string, remedy: string): void;
}

/** A fault's message without the position in front. */
export function reasonOf(fault: SAXException): string {
  const { line, column, path, fileName } = fault;
  const position = new SAXException("", { line, column, path, fileName }).message;
  return fault.message.slice(position.length);
}

/** The message of anything that a user's code may throw. */
export function messageOf(thrown: unknown): string {
  const { message } = Object(thrown) as { message?: unknown };
  if (typeof message === "string") return message;
  return typeof thrown === "string" ? thrown : `Something threw ${describeInput(thrown)}`;
}
