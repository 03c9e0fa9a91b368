import type { ValueMap } from "@x/value";
import { readInt, refuseUnknownKeys } from "../config/keys.js";
import {
  CommunicationDAException,
  NotYetAvailableDAException,
  ShutdownDAException,
} from "../contract/exceptions.js";
import type { GenericDA } from "../contract/generic-da.js";
import { InterceptorDA, type Invocation } from "./interceptor-da.js";
import { MethodList } from "./method-list.js";

const LONGEST_BACKOFF = 30_000;

/**
 * Repeats the methods in `retry.methods` when they throw a `CommunicationDAException` or a
 * `NotYetAvailableDAException`. List only methods that may safely run twice. `retry.attempts` (3)
 * counts the first call too, and the last error is thrown. The wait starts at `retry.delay.ms`
 * (100) and doubles up to 30 s; jitter takes up to half off each.
 */
export class RetryDA<T extends GenericDA = GenericDA> extends InterceptorDA<T> {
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
  protected override async intercept({ method, proceed }: Invocation): Promise<unknown> {
    if (!this.#methods?.has(method)) return proceed();
    for (let attempt = 1, delay = this.#delay; ; attempt++) {
      try {
        return await proceed();
      } catch (cause) {
        const mayPass =
          cause instanceof CommunicationDAException || cause instanceof NotYetAvailableDAException;
        if (!mayPass || attempt === this.#attempts) throw cause;
        if (!this.#isShutDown) await this.#sleep(delay * (1 - Math.random() / 2));
        if (this.#isShutDown) {
          throw new ShutdownDAException(`Shut down before ${method} was repeated`, { cause });
        }
        delay = Math.max(delay, Math.min(delay * 2, LONGEST_BACKOFF));
      }
    }
  }

  #sleep(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.#sleepers.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, milliseconds);
      this.#sleepers.add(wake);
    });
  }
}
