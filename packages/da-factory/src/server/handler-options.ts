import { checkOptions, invalidArgument, isFunction } from "../contract/arguments.js";
import type { DAType } from "../contract/da-type.js";
import { type Codecs, CODECS_RULE } from "../wire/codecs.js";
import { type DAExceptionClasses, ERRORS_RULE } from "../wire/errors.js";

/** A call that a server has received. */
export interface DACall {
  /** The HTTP request, for its URL and headers. Its body has been read. */
  readonly request: Request;
  /** The type, as the source's `getTypes` gives it. */
  readonly type: DAType;
  /** The name of one of the type's methods. */
  readonly method: string;
}

/** How a handler guards and encodes calls. An unknown option is an error. */
export interface DAHandlerOptions {
  /**
   * Asked for every call, also each one of a batch. Only `true` lets it through; anything else is
   * a `NotAuthorizedDAException`. A `DAException` that it throws reaches the caller.
   */
  authorize: (call: DACall) => boolean | Promise<boolean>;
  /** Further types that calls carry, under the same names as on the client. */
  codecs?: Codecs;
  /** The application's exceptions, under the same names as on the client. */
  errors?: DAExceptionClasses;
  /** The most bytes in a request's body. The default is 10 MiB. */
  maxBodyBytes?: number;
  /**
   * Told of each failure that the caller does not see whole: an error that is not a `DAException`,
   * a failed build, or a result that cannot be sent. The default writes it to `console.error`.
   */
  onError?: (error: unknown, call: DACall | undefined) => void;
}

export function checkHandlerOptions(options: DAHandlerOptions): void {
  if (options?.authorize === undefined) {
    throw invalidArgument("the option authorize, such as () => true to admit everybody", undefined);
  }
  checkOptions(options, {
    authorize: ["a function", isFunction],
    codecs: CODECS_RULE,
    errors: ERRORS_RULE,
    maxBodyBytes: ["a positive integer", (most) => Number.isSafeInteger(most) && Number(most) > 0],
    onError: ["a function", isFunction],
  });
}
