// Calls of unknown outcome, after which a cache cannot trust what it reads.
import { layersOf } from "../calls/chain.js";
import { detailsOf } from "../contract/details.js";
import { CommunicationDAException, DAException } from "../contract/exceptions.js";

const hidden = /* @__PURE__ */ new WeakMap<object, number>();

/** Whether a call that failed like this may still take effect. */
export function mayLandLater(error: unknown): boolean {
  if (error instanceof CommunicationDAException) return true;
  if (!(error instanceof DAException)) return false;
  return error.code === "ABORTED" || detailsOf(error).status === 504;
}

/** For a layer that keeps a failure from the layers around it, as a retry does. */
export function noteHiddenFailure(layer: object, error: unknown): void {
  if (mayLandLater(error)) hidden.set(layer, (hidden.get(layer) ?? 0) + 1);
}

/** How many calls of unknown outcome the layers inside this one have hidden so far. */
export function hiddenDoubts(layer: object): number {
  return layersOf(layer).reduce((sum, inner) => sum + (hidden.get(inner) ?? 0), 0);
}
