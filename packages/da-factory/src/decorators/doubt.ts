// Calls of unknown outcome, after which a cache cannot trust what it reads.
import { layersOf } from "../calls/chain.js";
import { detailsOf } from "../contract/details.js";
import { CommunicationDAException, DAException } from "../contract/exceptions.js";

/** Whether a call that failed like this may still take effect. */
export function mayLandLater(error: unknown): boolean {
  if (error instanceof CommunicationDAException) return true;
  if (!(error instanceof DAException)) return false;
  return error.code === "ABORTED" || detailsOf(error).status === 504;
}

/** How many calls of unknown outcome the layers inside this one say that they have hidden so far. */
export function hiddenDoubts(layer: object): number {
  return layersOf(layer).reduce((sum, inner) => {
    const { doubtfulAttempts } = inner as { doubtfulAttempts?: unknown };
    return typeof doubtfulAttempts === "number" ? sum + doubtfulAttempts : sum;
  }, 0);
}
