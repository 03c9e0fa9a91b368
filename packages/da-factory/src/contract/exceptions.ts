import { brand } from "./brand.js";
import { setDetails } from "./details.js";

/** What a {@link DAException} takes besides its message. */
export interface DAExceptionOptions {
  /** A stable name for the kind of fault. Each class has a default. */
  code?: string;
  /** The error that this one wraps. It is never sent to a remote caller. */
  cause?: unknown;
  /** Details for the caller. They travel to a remote one as any value does. */
  data?: unknown;
  /** The HTTP status that the failure came with. It is not sent on. */
  status?: number;
  /** How long the caller should wait before another try. */
  retryAfterMs?: number;
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-explicit-any --
   Declared like this, the fields leave a subclass free to have its own of the same names, without
   `override`, and with a `status` of any type. */

/** The fields that an exception has only where they apply. */
export interface DAException
  extends
    Readonly<Partial<Record<"data", unknown>>>,
    Readonly<Partial<Record<"status", any>>>,
    Readonly<Partial<Record<"retryAfterMs" | "rpcCode", number>>> {}

/**
 * The base of every error of this package, and of those that a data access means its callers to
 * see. `instanceof` holds across copies of the package, for the subclasses too.
 *
 * Where they apply, it has these fields:
 *
 * - `data`: details for the caller. For refused arguments it is `{ issues: ArgumentIssue[] }`.
 * - `status`: the reply's HTTP status, a number, unless that was a JSON-RPC error with the usual 200.
 * - `retryAfterMs`: how long to wait before another try, as the thrower or `Retry-After` said.
 * - `rpcCode`: the number in `error.code`, if the error came from another kind of JSON-RPC server.
 *
 * Only what the options give is sent to a remote caller, never a field that a subclass sets.
 */
export class DAException extends Error {
  static {
    brand(this, "DAException");
  }

  /** The name of the class. */
  override readonly name: string = "DAException";
  /** The kind of fault, for programs to branch on. It stays the same across releases. */
  readonly code: string;

  /** The default code is `"DA_FAILURE"`. */
  constructor(message: string, options?: DAExceptionOptions) {
    super(message, options);
    this.code = options?.code ?? "DA_FAILURE";
    setDetails(this, options ?? {});
  }
}

/** The other side could not be reached, or gave no usable reply. The call may have taken effect. */
export class CommunicationDAException extends DAException {
  static {
    brand(this, "CommunicationDAException");
  }

  /** The name of the class. */
  override readonly name: string = "CommunicationDAException";

  /** The default code is `"COMMUNICATION"`. */
  constructor(message: string, options?: DAExceptionOptions) {
    super(message, { ...options, code: options?.code ?? "COMMUNICATION" });
  }
}

/** The arguments of a call are not acceptable. */
export class ValidationDAException extends DAException {
  static {
    brand(this, "ValidationDAException");
  }

  /** The name of the class. */
  override readonly name: string = "ValidationDAException";

  /** The default code is `"VALIDATION"`. */
  constructor(message: string, options?: DAExceptionOptions) {
    super(message, { ...options, code: options?.code ?? "VALIDATION" });
  }
}

/** The data access has been shut down. */
export class ShutdownDAException extends DAException {
  static {
    brand(this, "ShutdownDAException");
  }

  /** The name of the class. */
  override readonly name: string = "ShutdownDAException";

  /** The default code is `"SHUTDOWN"`. */
  constructor(message: string, options?: DAExceptionOptions) {
    super(message, { ...options, code: options?.code ?? "SHUTDOWN" });
  }
}

/** The data access is not ready. The same call may succeed later. */
export class NotYetAvailableDAException extends DAException {
  static {
    brand(this, "NotYetAvailableDAException");
  }

  /** The name of the class. */
  override readonly name: string = "NotYetAvailableDAException";

  /** The default code is `"NOT_YET_AVAILABLE"`. */
  constructor(message: string, options?: DAExceptionOptions) {
    super(message, { ...options, code: options?.code ?? "NOT_YET_AVAILABLE" });
  }
}

/** The stored data is not in the state that the call needs. */
export class DataStateDAException extends DAException {
  static {
    brand(this, "DataStateDAException");
  }

  /** The name of the class. */
  override readonly name: string = "DataStateDAException";

  /** The default code is `"DATA_STATE"`. */
  constructor(message: string, options?: DAExceptionOptions) {
    super(message, { ...options, code: options?.code ?? "DATA_STATE" });
  }
}

/** The data that the call names does not exist. */
export class NotFoundDAException extends DataStateDAException {
  static {
    brand(this, "NotFoundDAException");
  }

  /** The name of the class. */
  override readonly name: string = "NotFoundDAException";

  /** The default code is `"NOT_FOUND"`. */
  constructor(message: string, options?: DAExceptionOptions) {
    super(message, { ...options, code: options?.code ?? "NOT_FOUND" });
  }
}

/** Somebody else holds a lock on the data. */
export class LockedDAException extends DataStateDAException {
  static {
    brand(this, "LockedDAException");
  }

  /** The name of the class. */
  override readonly name: string = "LockedDAException";

  /** The default code is `"LOCKED"`. */
  constructor(message: string, options?: DAExceptionOptions) {
    super(message, { ...options, code: options?.code ?? "LOCKED" });
  }
}

/** The data has changed since the caller read it. */
export class StaleDataDAException extends DataStateDAException {
  static {
    brand(this, "StaleDataDAException");
  }

  /** The name of the class. */
  override readonly name: string = "StaleDataDAException";

  /** The default code is `"STALE_DATA"`. */
  constructor(message: string, options?: DAExceptionOptions) {
    super(message, { ...options, code: options?.code ?? "STALE_DATA" });
  }
}

/** The call is refused because of who makes it. */
export class SecurityDAException extends DAException {
  static {
    brand(this, "SecurityDAException");
  }

  /** The name of the class. */
  override readonly name: string = "SecurityDAException";

  /** The default code is `"SECURITY"`. */
  constructor(message: string, options?: DAExceptionOptions) {
    super(message, { ...options, code: options?.code ?? "SECURITY" });
  }
}

/** The caller has not shown who it is. */
export class NotAuthenticatedDAException extends SecurityDAException {
  static {
    brand(this, "NotAuthenticatedDAException");
  }

  /** The name of the class. */
  override readonly name: string = "NotAuthenticatedDAException";

  /** The default code is `"NOT_AUTHENTICATED"`. */
  constructor(message: string, options?: DAExceptionOptions) {
    super(message, { ...options, code: options?.code ?? "NOT_AUTHENTICATED" });
  }
}

/** The caller may not make this call. */
export class NotAuthorizedDAException extends SecurityDAException {
  static {
    brand(this, "NotAuthorizedDAException");
  }

  /** The name of the class. */
  override readonly name: string = "NotAuthorizedDAException";

  /** The default code is `"NOT_AUTHORIZED"`. */
  constructor(message: string, options?: DAExceptionOptions) {
    super(message, { ...options, code: options?.code ?? "NOT_AUTHORIZED" });
  }
}
