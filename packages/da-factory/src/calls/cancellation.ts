import { DAException } from "../contract/exceptions.js";

/** Takes a listener off again. */
export type Unsubscribe = () => void;

/**
 * The end of a caller's interest in a call. An `AbortController` costs more than the rest of a
 * local call, so one is made only when somebody asks for the signal.
 */
export class Cancellation {
  /** What the call fails with, once it is cancelled. */
  reason: DAException | undefined;
  #listeners: Set<(reason: DAException) => void> | undefined;
  #controller: AbortController | undefined;

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.reason) this.#controller.abort(this.reason);
    return this.#controller.signal;
  }

  /** Only the first reason counts. */
  cancel(reason: DAException): void {
    if (this.reason) return;
    this.reason = reason;
    for (const listener of this.#listeners ?? []) listener(reason);
    this.#listeners = undefined;
    this.#controller?.abort(reason);
  }

  /** The listener runs at once if the call is already cancelled. */
  onCancel(listener: (reason: DAException) => void): Unsubscribe {
    if (this.reason) listener(this.reason);
    else (this.#listeners ??= new Set()).add(listener);
    return () => this.#listeners?.delete(listener);
  }

  throwIfCancelled(): void {
    if (this.reason) throw this.reason;
  }
}

export function aborted(message: string, cause?: unknown): DAException {
  return new DAException(message, { code: "ABORTED", ...(cause !== undefined && { cause }) });
}

const watchers = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

function tellWatchers(this: AbortSignal): void {
  for (const watcher of watchers.get(this) ?? []) watcher();
}

/**
 * Runs the listener when the signal aborts, or at once if it has. The signal gets one listener for
 * all the calls under way, since Node takes more than ten for a leak.
 */
export function onAbort(signal: AbortSignal, listener: () => void): Unsubscribe {
  if (signal.aborted) listener();
  const listeners = watchers.get(signal) ?? new Set();
  if (listeners.size === 0) {
    watchers.set(signal, listeners);
    signal.addEventListener("abort", tellWatchers);
  }
  listeners.add(listener);
  return () => {
    const wasLast = listeners.delete(listener) && listeners.size === 0;
    if (wasLast) signal.removeEventListener("abort", tellWatchers);
  };
}

/** Settles as the work does, unless cancelled first. Work that hangs then holds nothing of the caller. */
export function unlessCancelled<T>(work: Promise<T>, cancellation: Cancellation): Promise<T> {
  const waiter: Waiter<T> = {};
  relay(work, waiter);
  return new Promise<T>((resolve, reject) => {
    Object.assign(waiter, { resolve, reject });
    cancellation.onCancel((reason) => {
      waiter.resolve = waiter.reject = undefined;
      reject(reason);
    });
  });
}

interface Waiter<T> {
  resolve?: (value: T) => void;
  reject?: (error: unknown) => void;
}

/** A function of its own, so that its callbacks close over the waiter alone. */
function relay<T>(work: Promise<T>, waiter: Waiter<T>): void {
  work.then(
    (value) => waiter.resolve?.(value),
    (error) => waiter.reject?.(error),
  );
}
