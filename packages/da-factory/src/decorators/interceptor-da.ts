import type { ValueMap } from "@x/value";
import { INTRODUCE, type Introduction } from "../config/introduction.js";
import { link } from "../calls/chain.js";
import { type Call, type CallState, runIn, stateFor } from "../calls/current-call.js";
import { invalidArgument, isFunction, isThenable } from "../contract/arguments.js";
import { isReservedMethod, methodsOf, requireMethods } from "../contract/da-type.js";
import {
  DAException,
  NotYetAvailableDAException,
  ShutdownDAException,
} from "../contract/exceptions.js";
import type { DecoratorDA, GenericDA } from "../contract/generic-da.js";
import { brand } from "../contract/brand.js";
import { type Proceed, STATE } from "./invocation-state.js";
import { Warnings } from "./warnings.js";

/** One call on its way to the decoree. */
export interface Invocation {
  /** The name of the method. */
  readonly method: string;
  /** The caller's arguments. */
  readonly args: readonly unknown[];
  /** Who calls and whether they still wait, as `currentCall()` gives it, but in browsers too. */
  readonly call?: Call | undefined;
  /** @internal */
  readonly [STATE]?: CallState | undefined;
  /**
   * Calls the decoree, with the caller's arguments or with these. It may be called again. Once the
   * call is cancelled, it rejects with the signal's reason instead.
   */
  readonly proceed: (args?: readonly unknown[]) => Promise<unknown>;
}

const NOT_ASYNC =
  "returns no promise, but behind a decorator or a server its caller gets one; make it async, and await it";

function isForwardable(name: string): boolean {
  return !isReservedMethod(name) && name !== "intercept" && name !== "decoree";
}

/**
 * A decorator that forwards every method of any decoree through {@link InterceptorDA.intercept}.
 * From the factory it has the methods of a `defineDA` type even before it has a decoree. Forwarded
 * methods always return a promise. A member that a subclass defines itself is not replaced, so
 * give helpers `#private` names.
 */
export abstract class InterceptorDA<T extends GenericDA = GenericDA> implements DecoratorDA<T> {
  static {
    brand(this, "InterceptorDA");
  }

  readonly #forwarded = new Set<string>();
  #introduction: Introduction | undefined;
  #warnings = new Warnings();
  #decoree: T | undefined;
  #isShutDown = false;

  /** Does nothing. Override it to read the decorator's keys. */
  init(config: ValueMap): void | Promise<void>;
  init(): void {}

  /** Takes the decoree, and from then on has its methods. */
  setDecoree(decoree: T): void | Promise<void> {
    if (!isFunction(decoree?.shutdown)) throw invalidArgument("a data access as decoree", decoree);
    const { type, isChainedByHand } = this.#introduction ?? {};
    const promised = type?.methods ?? [];
    if (isChainedByHand) {
      const needed = promised.filter((name) => this.#forwarded.has(name));
      requireMethods(decoree, needed, `The decoree is not a ${type?.name}: it`);
    }
    // What the decoree lacks goes, so that the factory's check of the type sees the truth.
    for (const name of this.#forwarded) Reflect.deleteProperty(this, name);
    this.#forwarded.clear();
    const offered = promised.filter((name) => isFunction(Reflect.get(decoree, name)));
    this.#forward([...offered, ...methodsOf(decoree).filter(isForwardable)]);
    this.#decoree = decoree;
    link(this, decoree);
  }

  /** Shuts the decoree down, if there is one. Later calls throw a `ShutdownDAException`. */
  async shutdown(): Promise<void> {
    this.#isShutDown = true;
    await this.#decoree?.shutdown();
  }

  /** Handles one call. What it returns or throws is what the caller gets. */
  protected abstract intercept(invocation: Invocation): unknown;

  /** The decoree, for a subclass's own methods. It throws before `setDecoree` and after shutdown. */
  protected get decoree(): T {
    if (this.#isShutDown) throw new ShutdownDAException("The decorator is shut down");
    if (this.#decoree !== undefined) return this.#decoree;
    throw new NotYetAvailableDAException(
      "The decorator has no decoree; configure one under da.decoree. or call setDecoree",
      { code: "NO_DECOREE" },
    );
  }

  /** @internal */
  [INTRODUCE](introduction: Introduction): void {
    const methods = introduction.type?.methods ?? [];
    const taken = methods.find((name) => !isForwardable(name));
    if (taken !== undefined) {
      throw new DAException(`An interceptor cannot forward a method named ${taken}`, {
        code: "WRONG_TYPE",
      });
    }
    this.#introduction = introduction;
    this.#warnings = new Warnings(introduction);
    this.#forward(methods);
  }

  #forward(methods: readonly string[]): void {
    for (const method of methods) {
      if (method in this) continue;
      this.#forwarded.add(method);
      Reflect.set(this, method, async (...args: unknown[]) => {
        const decoree = this.decoree as unknown as Record<string, (...args: unknown[]) => unknown>;
        const state = stateFor(this);
        state?.cancellation?.throwIfCancelled();
        const proceed: Proceed = async (passed = args, steering) => {
          const onward = steering?.[STATE] ?? state;
          onward?.cancellation?.throwIfCancelled();
          const result = runIn(onward, () => decoree[method]!(...passed));
          if (result !== undefined && !isThenable(result)) {
            this.#warnings.once(method, "NOT_ASYNC", () => NOT_ASYNC);
          }
          return result;
        };
        return this.intercept({
          method,
          args,
          proceed,
          ...(state && { call: state.call, [STATE]: state }),
        });
      });
    }
  }
}
