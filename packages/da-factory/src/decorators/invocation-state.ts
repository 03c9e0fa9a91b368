// What our own decorators know of an invocation beyond its public members.
import { type CallState, stateFor } from "../calls/current-call.js";
import type { Invocation } from "./interceptor-da.js";

/** The key of an invocation's state. It survives a subclass's `{ ...invocation }`. */
export const STATE: unique symbol = /* @__PURE__ */ Symbol("state");

/** `Invocation.proceed`, with a second argument that makes it proceed as another call. */
export type Proceed = (
  args?: readonly unknown[],
  steering?: { [STATE]: CallState | undefined },
) => Promise<unknown>;

/** A subclass may pass on an invocation that it made itself, which has no state. */
export function stateOf(invocation: Invocation, layer: object): CallState | undefined {
  return invocation[STATE] ?? stateFor(layer);
}

export function proceedAs(
  invocation: Invocation,
  state: CallState | undefined,
  args?: readonly unknown[],
): Promise<unknown> {
  return (invocation.proceed as Proceed)(args, { [STATE]: state });
}
