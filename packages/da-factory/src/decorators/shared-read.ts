import { Cancellation } from "../calls/cancellation.js";
import { callOf, type CallState } from "../calls/current-call.js";
import type { Entry } from "./cache-entries.js";

/** What is for the first caller alone, and what the others may have. */
export interface Read {
  outcome: { result: unknown } | { failure: unknown };
  /** Undefined if each of the others must make a call of its own. */
  forOthers: Entry | { failure: unknown } | undefined;
}

/** A read that equal calls wait for together. It is cancelled when the last of them has left. */
export class SharedRead {
  readonly #cancellation = new Cancellation();
  readonly #reading: Promise<Read>;
  readonly #expires: number;
  #waiting = 0;

  /** `read` gets the first caller's state, but with a cancellation that is all the callers'. */
  constructor(
    first: CallState | undefined,
    timeToLive: number,
    read: (state: CallState | undefined) => Promise<Read>,
  ) {
    const cancellation = this.#cancellation;
    this.#expires = performance.now() + timeToLive;
    this.#reading = read(
      first && { ...first, call: callOf(first.call.context, cancellation), cancellation },
    );
  }

  /** A method whose signal has aborted may have returned a part of its result. */
  get isCancelled(): boolean {
    return this.#cancellation.reason !== undefined;
  }

  /** A read that is stuck must not hold up its key for ever. */
  get isJoinable(): boolean {
    return !this.isCancelled && this.#expires > performance.now();
  }

  async join(state: CallState | undefined): Promise<Read> {
    this.#waiting++;
    const unsubscribe = state?.cancellation?.onCancel((reason) => {
      if (--this.#waiting === 0) this.#cancellation.cancel(reason);
    });
    try {
      return await this.#reading;
    } finally {
      unsubscribe?.();
    }
  }
}
