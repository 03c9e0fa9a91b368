import {
  checkOptions,
  invalidArgument,
  isFunction,
  type OptionRule,
} from "../contract/arguments.js";
import type { DAType } from "../contract/da-type.js";
import { type Codecs, CODECS_RULE } from "../values/codecs.js";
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

/** An HTTP request, before any of its calls is run. */
export interface DARequest {
  /** The request, for its URL and headers. Its body has been read. */
  readonly request: Request;
  /** Gives what `request.headers.get` does, but saves `toNodeListener` the making of a `Request`. */
  readonly header: (name: string) => string | null;
}

/** A call as `authorize` sees it. */
export interface DACallWithContext<Context = unknown> extends DACall, DARequest {
  /** What the option `context` gave for the request; undefined without that option. */
  readonly context: Context;
}

/** How a handler guards and encodes calls. An unknown option is an error. */
export interface DAHandlerOptions<Context = unknown> {
  /**
   * Says who calls. It is asked once for a request, before `authorize`, and its answer is
   * `currentCall().context`. A `DAException` that it throws reaches the caller.
   */
  context?: (request: DARequest) => Context | Promise<Context>;
  /**
   * Asked for every call, also each one of a batch. Only `true` lets it through; anything else is
   * a `NotAuthorizedDAException`. A `DAException` that it throws reaches the caller.
   */
  authorize: (call: DACallWithContext<Context>) => boolean | Promise<boolean>;
  /** Further types that calls carry, under the same names as on the client. */
  codecs?: Codecs;
  /** The application's exceptions, under the same names as on the client. */
  errors?: DAExceptionClasses;
  /** The most bytes in a request's body. The default is 10 MiB. */
  maxBodyBytes?: number;
  /** The most bytes in a reply. The default is 10 MiB, as is a client's `da.remote.max.bytes`. */
  maxReplyBytes?: number;
  /**
   * Told of each failure that the caller does not see whole: an error that is not a `DAException`,
   * a failed build, a failed request to a further server, a result or `data` that cannot be sent, or a call that `close` gave up. The
   * default writes it to `console.error`.
   */
  onError?: (error: unknown, call: DACall | undefined) => void;
}

const BYTES_RULE: OptionRule = [
  "a positive integer",
  (most) => Number.isSafeInteger(most) && Number(most) > 0,
];

export function checkHandlerOptions(options: DAHandlerOptions): void {
  if (options?.authorize === undefined) {
    throw invalidArgument("the option authorize, such as () => true to admit everybody", undefined);
  }
  checkOptions(options, {
    context: ["a function", isFunction],
    authorize: ["a function", isFunction],
    codecs: CODECS_RULE,
    errors: ERRORS_RULE,
    maxBodyBytes: BYTES_RULE,
    maxReplyBytes: BYTES_RULE,
    onError: ["a function", isFunction],
  });
}
