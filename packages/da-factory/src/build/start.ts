import { type Cancellation, onAbort, type Unsubscribe } from "../calls/cancellation.js";
import { runIn } from "../calls/current-call.js";
import type { LoadedConfig } from "../config/read-source.js";
import type { DATarget } from "../contract/da-type.js";
import { type DAException, NotYetAvailableDAException } from "../contract/exceptions.js";
import type { GenericDA } from "../contract/generic-da.js";
import { buildChain } from "./build-chain.js";
import type { Settings } from "../config/options.js";

/**
 * Aborts the work at the deadline or on the cancellation, and does not wait for its roll-back,
 * which may hang as well.
 */
function withDeadline<T extends GenericDA>(
  work: (settings: Settings) => Promise<T>,
  settings: Settings,
  cancellation: Cancellation | undefined,
): Promise<T> {
  const { signal, startTimeoutMs = Infinity } = settings;
  if (startTimeoutMs === Infinity && !cancellation) return work(settings);
  const controller = new AbortController();
  const unsubscribe = signal && onAbort(signal, () => controller.abort(signal.reason));
  let timer: ReturnType<typeof setTimeout>;
  let stopWatching: Unsubscribe | undefined;
  return new Promise<T>((resolve, reject) => {
    let isLate = false;
    const giveUp = (reason: DAException): void => {
      isLate = true;
      reject(reason);
      controller.abort();
    };
    const timeOut = (): void => {
      const message = `The data access did not start within startTimeoutMs, ${startTimeoutMs}`;
      giveUp(new NotYetAvailableDAException(message, { code: "START_TIMEOUT" }));
    };
    if (startTimeoutMs !== Infinity) timer = setTimeout(timeOut, startTimeoutMs);
    stopWatching = cancellation?.onCancel(giveUp);
    work({ ...settings, signal: controller.signal })
      .then((da) => (isLate ? da.shutdown() : resolve(da)))
      .catch(reject);
  }).finally(() => {
    clearTimeout(timer);
    unsubscribe?.();
    stopWatching?.();
  });
}

/** Reads a configuration and builds from it. */
export function start<T extends GenericDA>(
  read: (settings: Settings) => Promise<LoadedConfig>,
  type: DATarget<T>,
  settings: Settings,
  { isResource = false, cancellation }: { isResource?: boolean; cancellation?: Cancellation } = {},
): Promise<T> {
  const work = async (bounded: Settings): Promise<T> =>
    buildChain(await read(bounded), type, bounded, isResource);
  // Outside any call, or the timers and pools that `init` opens would keep the first caller's context.
  return runIn(undefined, () => withDeadline(work, settings, cancellation));
}
