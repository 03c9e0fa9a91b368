import type { ValueMap } from "@x/value";
import type { Cancellation } from "../calls/cancellation.js";
import { remoteEndOf } from "../calls/chain.js";
import { stateOrNew } from "../calls/current-call.js";
import { INTRODUCE, type Introduction } from "../config/introduction.js";
import { readFlag, readInt, refuseUnknownKeys } from "../config/keys.js";
import { brand } from "../contract/brand.js";
import { detailsOf } from "../contract/details.js";
import { ShutdownDAException } from "../contract/exceptions.js";
import type { GenericDA } from "../contract/generic-da.js";
import { hopOf, mayPass } from "../contract/hop.js";
import type { CodecTable } from "../values/codecs.js";
import { HeldArguments } from "../values/held-arguments.js";
import { mayLandLater } from "./doubt.js";
import { InterceptorDA, type Invocation } from "./interceptor-da.js";
import { proceedAs, stateOf } from "./invocation-state.js";
import { MethodList } from "./method-list.js";

const KEYS = ["retry.methods", "retry.unsent", "retry.attempts", "retry.delay.ms"];
const LONGEST_BACKOFF = 30_000;

/**
 * Repeats the methods in `retry.methods` after a `CommunicationDAException`, a
 * `NotYetAvailableDAException`, a server's shutdown, or the HTTP status 408, 429 or 503; never
 * after a redirect or another 4xx. List only methods that may safely run twice. With
 * `retry.unsent`, any other method is repeated too, if it provably did not run.
 *
 * Every attempt has the arguments as they were at the call. If they cannot be had again, as with an
 * iterator, the call is not repeated.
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
  #repeatsUnsent = false;
  #codecs: CodecTable = [];
  #doubtfulAttempts = 0;
  #attempts = 3;
  #delay = 100;
  #isShutDown = false;
  readonly #sleepers = new Set<() => void>();

  /**
   * How many attempts failed, were repeated, and may yet take effect. A `CacheDA` further out
   * reads this of every layer, to learn that what it reads may be overtaken.
   */
  get doubtfulAttempts(): number {
    return this.#doubtfulAttempts;
  }

  /** Reads the `retry.` keys, and refuses an unknown one. */
  override init(config: ValueMap): void {
    refuseUnknownKeys(config, "retry.", KEYS);
    this.#repeatsUnsent = readFlag(config, "retry.unsent");
    this.#methods = new MethodList(config, "retry.methods", { isRequired: !this.#repeatsUnsent });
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

  /** @internal */
  override [INTRODUCE](introduction: Introduction): void {
    super[INTRODUCE](introduction);
    this.#codecs = introduction.codecs;
  }

  /** Makes the attempts. */
  protected override async intercept(invocation: Invocation): Promise<unknown> {
    const { method } = invocation;
    const isListed = this.#methods?.has(method) ?? false;
    const end = remoteEndOf(this);
    if (!isListed && !(this.#repeatsUnsent && end)) return invocation.proceed();

    // A decorator further in may make several requests for one call, and none of them must have run.
    const requests = { mayHaveRun: 0 };
    const outer = stateOf(invocation, this);
    const attempts = [...(outer?.attempts ?? []), requests];
    const state = isListed ? outer : { ...stateOrNew(outer, this), attempts };
    const held = new HeldArguments(invocation.args, this.#codecs);
    let args: readonly unknown[] | undefined;
    for (let attempt = 1, delay = this.#delay; ; attempt++) {
      try {
        return await proceedAs(invocation, state, args);
      } catch (cause) {
        if (!mayPass(cause) || attempt === this.#attempts || held.areUsedUp) throw cause;
        const hop = hopOf(cause);
        const isUnsent = hop?.ran === false && hop.end === end && requests.mayHaveRun === 0;
        if (!isListed && !isUnsent) throw cause;
        if (isListed && mayLandLater(cause)) this.#doubtfulAttempts++;
        const asked = Math.min(detailsOf(cause).retryAfterMs || 0, LONGEST_BACKOFF);
        const wait = Math.max(asked, delay * (1 - Math.random() / 2));
        const cancellation = state?.cancellation;
        if (!this.#isShutDown && !cancellation?.reason) await this.#sleep(wait, cancellation);
        cancellation?.throwIfCancelled();
        if (this.#isShutDown) {
          throw new ShutdownDAException(`Shut down before ${method} was repeated`, { cause });
        }
        const found = held.find();
        if (found === undefined) throw cause;
        // A subclass's own `proceed` knows best what the unchanged arguments are.
        args = found === invocation.args ? undefined : found;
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
