// A call travels beside its arguments, since a further parameter would change every interface. A
// handler cannot know whether a method will ask, so every served call pays for the storage.
import type { AsyncLocalStorage } from "node:async_hooks";
import type { HeaderMap } from "./headers.js";
import { findBuiltin } from "../platform/builtins.js";
import { shared } from "../platform/shared.js";
import { Cancellation } from "./cancellation.js";
import { endOf } from "./chain.js";

/** Who makes a call, and whether they still wait for it. */
export interface Call {
  /** What {@link withCall} was given or, on a server, what the handler's `context` derived. */
  readonly context: unknown;
  /**
   * Aborts on the caller's signal, at the caller's deadline, and on a server when the client has
   * left. Its `reason` is a {@link DAException}.
   */
  readonly signal: AbortSignal;
}

/** All that travels with a call. Copies of this package read each other's. */
export interface CallState {
  readonly call: Call;
  /** The request that a handler is answering with this call. */
  readonly visit: object | undefined;
  /** The end of the chain that the members below are meant for; if unknown, they bind every chain. */
  readonly end: object | undefined;
  readonly cancellation?: Cancellation;
  readonly headers?: HeaderMap;
  /** What the `headers` function gave a cache for its key, and so what the first request carries. */
  readonly askedHeaders?: HeaderMap;
  /** Stands in for that function, so that the cache learns what each further request carries. */
  readonly askHeaders?: (state: CallState | undefined) => Promise<HeaderMap>;
  /** For each retry around that repeats only what has not run: how many requests may have. */
  readonly attempts?: readonly { mayHaveRun: number }[];
}

interface Carrier {
  /** Made on first use, since in Node 20 it slows every promise down a little. */
  storage?: AsyncLocalStorage<CallState | undefined> | null;
  /** Without a storage, as in browsers, a call is known until its first `await`. */
  state?: CallState;
}

const carrier = /* @__PURE__ */ shared<Carrier>("@x/da-factory:carrier", () => ({}));

class LazyCall implements Call {
  // An own property, so that a spread keeps it. All calls share the getter: V8 puts the getter of
  // an object literal in its old generation, from where it keeps the whole call from being collected.
  static readonly #SIGNAL = {
    enumerable: true,
    get(this: LazyCall): AbortSignal {
      return this.#cancellation.signal;
    },
  };

  declare readonly signal: AbortSignal;
  readonly #cancellation: Cancellation;

  constructor(
    readonly context: unknown,
    cancellation: Cancellation,
  ) {
    this.#cancellation = cancellation;
    Object.defineProperty(this, "signal", LazyCall.#SIGNAL);
  }
}

export function callOf(context: unknown, cancellation: Cancellation): Call {
  return new LazyCall(context, cancellation);
}

export function currentState(): CallState | undefined {
  const { storage, state } = carrier();
  return storage ? storage.getStore() : state;
}

/** The current call as this layer may see it. Of another chain's, only the context carries over. */
export function stateFor(layer: object): CallState | undefined {
  const state = currentState();
  if (state?.end === undefined) return state;
  const end = endOf(layer);
  if (end === state.end) return state;
  return { call: callOf(state.call.context, new Cancellation()), visit: state.visit, end };
}

/** For a layer that must add to a call's state, although the call may have come without one. */
export function stateOrNew(state: CallState | undefined, layer: object): CallState {
  const end = endOf(layer);
  if (state) return { ...state, end };
  return { call: callOf(undefined, new Cancellation()), visit: undefined, end };
}

/** Does the work as part of that call or, with undefined, of none. */
export function runIn<T>(state: CallState | undefined, work: () => T): T {
  const outer = currentState();
  if (state === outer) return work();
  const held = carrier();
  if (held.storage === undefined) {
    const Storage = findBuiltin("async_hooks")?.AsyncLocalStorage;
    held.storage = Storage ? new Storage() : null;
  }
  if (held.storage) return held.storage.run(state, work);
  held.state = state;
  try {
    return work();
  } finally {
    held.state = outer;
  }
}

/**
 * The call that the running code is part of, or undefined if it came neither through
 * {@link withCall} nor from a handler. Ask first thing in the method: in the callback of a pool or
 * an emitter it can give another caller's call, and in browsers it is lost at the first `await`.
 *
 * @example
 * `const { context, signal } = currentCall() ?? {};`
 */
export function currentCall(): Call | undefined {
  return currentState()?.call;
}
