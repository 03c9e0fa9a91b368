import {
  checkOptions,
  invalidArgument,
  isFunction,
  isThenable,
  MILLISECONDS_RULE,
  SIGNAL_RULE,
} from "../contract/arguments.js";
import { isReservedMethod } from "../contract/da-type.js";
import { CommunicationDAException } from "../contract/exceptions.js";
import type { GenericDA } from "../contract/generic-da.js";
import { aborted, Cancellation, onAbort } from "./cancellation.js";
import { endOf } from "./chain.js";
import { callOf, type CallState, runIn, stateFor } from "./current-call.js";
import { type DAHeaders, type HeaderMap, readHeaders } from "./headers.js";
import { overlay } from "./overlay.js";

/** What {@link withCall} adds to each call. An unknown option is an error. */
export interface CallOptions {
  /** Ends the calls with a {@link DAException} whose code is `ABORTED`. */
  signal?: AbortSignal;
  /**
   * The time for each call, with all its retries. After it the call fails with a
   * {@link CommunicationDAException} whose code is `TIMEOUT`, and may still take effect.
   */
  timeoutMs?: number;
  /** Sent by the chain's remote client, in the place of any configured header of the same name. */
  headers?: DAHeaders;
  /** What {@link currentCall} gives in this process. It is never sent. */
  context?: unknown;
}

/** The options of a view, merged with those of the views that it was made from. */
interface Terms {
  da: GenericDA;
  signals: AbortSignal[];
  timeoutMs: number;
  headers: HeaderMap | undefined;
  /** In a wrapper, since a context that is given as undefined still hides an outer one. */
  caller: { context: unknown } | undefined;
}

const RULES = {
  signal: SIGNAL_RULE,
  timeoutMs: MILLISECONDS_RULE,
  headers: ["an object or Headers", (headers: unknown) => typeof headers === "object"],
  context: ["anything", () => true],
} as const;

/** The member under which a view tells its terms. */
const TERMS = "~terms";

/** It is asked with the object in hand, since a wrapper around a view passes the question on. */
type TellTerms = (view: object) => Terms | undefined;

function termsOf(da: GenericDA, options: CallOptions): Terms {
  const { signal, timeoutMs = Infinity, headers } = options;
  const earlier = TERMS in da ? (da[TERMS] as TellTerms)(da) : undefined;
  return {
    da: earlier?.da ?? da,
    signals: [...(earlier?.signals ?? []), ...(signal ? [signal] : [])],
    timeoutMs: Math.min(timeoutMs, earlier?.timeoutMs ?? Infinity),
    headers:
      headers === undefined ? earlier?.headers : { ...earlier?.headers, ...readHeaders(headers) },
    caller: "context" in options ? { context: options.context } : earlier?.caller,
  };
}

/** Cancels the call when its terms or the call around it say so, until the result is called. */
function watch(
  cancellation: Cancellation,
  { signals, timeoutMs }: Terms,
  name: string,
  outer: CallState | undefined,
): () => void {
  const stops = signals.map((signal) =>
    onAbort(signal, () =>
      cancellation.cancel(aborted(`The call of ${name} was aborted`, signal.reason)),
    ),
  );
  if (outer?.cancellation) {
    stops.push(outer.cancellation.onCancel((reason) => cancellation.cancel(reason)));
  }
  if (timeoutMs !== Infinity) {
    const timeOut = (): void => {
      const message = `The call of ${name} timed out after ${timeoutMs} ms`;
      cancellation.cancel(new CommunicationDAException(message, { code: "TIMEOUT" }));
    };
    if (timeoutMs === 0) timeOut();
    const timer = setTimeout(timeOut, timeoutMs);
    stops.push(() => clearTimeout(timer));
  }
  return () => stops.forEach((stop) => stop());
}

function call(terms: Terms, name: string, method: () => unknown): unknown {
  const outer = stateFor(terms.da);
  const cancellation = new Cancellation();
  const state: CallState = {
    ...outer,
    call: callOf((terms.caller ?? outer?.call)?.context, cancellation),
    visit: outer?.visit,
    end: endOf(terms.da),
    cancellation,
    headers: terms.headers ? { ...outer?.headers, ...terms.headers } : outer?.headers,
  };
  const stopWatching = watch(cancellation, terms, name, outer);
  let result: unknown;
  try {
    result = cancellation.reason ? Promise.reject(cancellation.reason) : runIn(state, method);
  } finally {
    if (!isThenable(result)) stopWatching();
  }
  if (!isThenable(result)) return result;
  const running = result;
  return new Promise((resolve, reject) => {
    cancellation.onCancel(reject);
    running.then(resolve, reject);
  }).finally(stopWatching);
}

/**
 * The same data access, with its connections and its cache, whose calls carry a context, headers,
 * a signal or a deadline. It is cheap enough to make for one call. A caller who aborts or times
 * out is released at once; the method goes on unless it heeds `currentCall().signal`.
 *
 * Applied again, the later context and headers win, and every signal and deadline holds.
 *
 * @example
 * `await withCall(accounts, { context: user, timeoutMs: 2000 }).list()`
 */
export function withCall<T extends GenericDA>(da: T, options: CallOptions = {}): T {
  if (!isFunction(da?.shutdown)) throw invalidArgument("a data access", da);
  checkOptions(options, RULES);
  const terms = termsOf(da, options);
  const tellTerms: TellTerms = (asked) => (asked === view ? terms : undefined);
  const view: GenericDA = overlay(
    terms.da,
    (name, method) =>
      isReservedMethod(name) ? method : (...args) => call(terms, name, () => method(...args)),
    { [TERMS]: tellTerms },
  );
  return view as T;
}
