import type { ValueMap } from "@x/value";
import type { Cancellation } from "../calls/cancellation.js";
import { readInt, refuseUnknownKeys } from "../config/keys.js";
import { detailsOf } from "../contract/details.js";
import {
  CommunicationDAException,
  DAException,
  NotYetAvailableDAException,
  ShutdownDAException,
} from "../contract/exceptions.js";
import type { GenericDA } from "../contract/generic-da.js";
import { brand } from "../contract/brand.js";
import { isServerShutdown } from "../wire/errors.js";
import { noteHiddenFailure } from "./doubt.js";
import { InterceptorDA, type Invocation } from "./interceptor-da.js";
import { stateOf } from "./invocation-state.js";
import { MethodList } from "./method-list.js";

const LONGEST_BACKOFF = 30_000;

/** Whether the same call may succeed later. */
function mayPass(error: unknown): error is DAException {
  if (!(error instanceof DAException) || error.code === "REDIRECTED") return false;
  const { status = 200 } = detailsOf(error);
  if (status === 408 || status === 429 || status === 503) return true;
  if (status >= 300 && status < 500) return false;
  return (
    error instanceof CommunicationDAException ||
    error instanceof NotYetAvailableDAException ||
    isServerShutdown(error)
  );
}

/**
 * Repeats the methods in `retry.methods` after a `CommunicationDAException`, a
 * `NotYetAvailableDAException`, a server's shutdown, or the HTTP status 408, 429 or 503; never
 * after a redirect or another 4xx. List only methods that may safely run twice.
 *
 * `retry.attempts` (3) counts the first call too, and the last error is thrown. The wait starts at
 * `retry.delay.ms` (100) and doubles up to 30 s; jitter takes up to half off each. An error's
 * `retryAfterMs` lengthens it, up to 30 s too. A cancelled call stops waiting.
 */
export class RetryDA<T extends GenericDA = GenericDA> extends InterceptorDA<T> {
  static {
    brand(this, "RetryDA");
  }

  #methods: MethodList | undefined;
  #attempts = 3;
  #delay = 100;
  #isShutDown = false;
  readonly #sleepers = new Set<() => void>();

  /** Reads the `retry.` keys, and refuses an unknown one. */
  override init(config: ValueMap): void {
    refuseUnknownKeys(config, "retry.", ["retry.methods", "retry.attempts", "retry.delay.ms"]);
    this.#methods = new MethodList(config, "retry.methods");
    this.#attempts = readInt(config, "retry.attempts", this.#attempts, 1);
    this.#delay = readInt(config, "retry.delay.ms", this.#delay, 0);
  }

  /** Takes the decoree, unless it lacks a listed method. */
  override setDecoree(decoree: T): void | Promise<void> {
    this.#methods?.checkAgainst(decoree);
    return super.setDecoree(decoree);
  }

  /** Ends the calls that wait to be repeated with a `ShutdownDAException`, and passes it on. */
  override shutdown(): Promise<void> {
    this.#isShutDown = true;
    for (const wake of this.#sleepers) wake();
    return super.shutdown();
  }

  /** Makes the attempts. */
  protected override async intercept(invocation: Invocation): Promise<unknown> {
    const { method, proceed } = invocation;
    if (!this.#methods?.has(method)) return proceed();
    const cancellation = stateOf(invocation, this)?.cancellation;
    for (let attempt = 1, delay = this.#delay; ; attempt++) {
      try {
        return await proceed();
      } catch (cause) {
        if (!mayPass(cause) || attempt === this.#attempts) throw cause;
        noteHiddenFailure(this, cause);
        const asked = Math.min(detailsOf(cause).retryAfterMs || 0, LONGEST_BACKOFF);
        const wait = Math.max(asked, delay * (1 - Math.random() / 2));
        if (!this.#isShutDown && !cancellation?.reason) await this.#sleep(wait, cancellation);
        cancellation?.throwIfCancelled();
        if (this.#isShutDown) {
          throw new ShutdownDAException(`Shut down before ${method} was repeated`, { cause });
        }
        delay = Math.max(delay, Math.min(delay * 2, LONGEST_BACKOFF));
      }
    }
  }

  #sleep(milliseconds: number, cancellation: Cancellation | undefined): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        unsubscribe?.();
        this.#sleepers.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, milliseconds);
      const unsubscribe = cancellation?.onCancel(wake);
      this.#sleepers.add(wake);
    });
  }
}
