// Which layers form a chain. A call's headers and cancellation are meant for one chain, and must
// not reach the other data accesses that its implementation or a decorator happens to use.
import { isFunction } from "../contract/arguments.js";
import type { HeaderMap } from "./headers.js";
import { shared } from "../platform/shared.js";
import type { CallState } from "./current-call.js";

/** The key under which a remote client has its {@link RemoteEnd}. */
export const REMOTE_END: unique symbol = /* @__PURE__ */ Symbol.for("@x/da-factory:remote-end");

/** What a remote client tells the layers around it. */
export interface RemoteEnd {
  /** Asks the option `headers`, if that is a function. */
  askHeaders: ((state: CallState | undefined) => Promise<HeaderMap>) | undefined;
}

const links = /* @__PURE__ */ shared("@x/da-factory:links", () => new WeakMap<object, object>());

/** Records that the outer layer passes its calls to the inner one. */
export function link(outer: object, inner: object): void {
  if (!layersOf(inner).includes(outer)) links().set(outer, inner);
}

/** The layer and all that are known to be inside it, outermost first. */
export function layersOf(layer: object): object[] {
  const inner = links().get(layer);
  return inner === undefined ? [layer] : [layer, ...layersOf(inner)];
}

function innermost(layer: object): { [REMOTE_END]?: RemoteEnd; setDecoree?: unknown } {
  const inner = links().get(layer);
  return inner === undefined ? layer : innermost(inner);
}

export function remoteEndOf(layer: object): RemoteEnd | undefined {
  return innermost(layer)[REMOTE_END];
}

/**
 * What stands for the whole chain: its implementation or its {@link RemoteEnd}. It is unknown
 * behind a decorator that was both written and chained by hand.
 */
export function endOf(layer: object): object | undefined {
  const last = innermost(layer);
  return last[REMOTE_END] ?? (isFunction(last.setDecoree) ? undefined : last);
}
