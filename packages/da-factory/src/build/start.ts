import { onAbort } from "../calls/cancellation.js";
import { runIn } from "../calls/current-call.js";
import type { LoadedConfig } from "../config/read-source.js";
import type { DATarget } from "../contract/da-type.js";
import { NotYetAvailableDAException } from "../contract/exceptions.js";
import type { GenericDA } from "../contract/generic-da.js";
import { buildChain } from "./build-chain.js";
import type { Settings } from "./options.js";

/** Aborts the work at the deadline, and does not wait for its roll-back, which may hang as well. */
function withDeadline<T extends GenericDA>(
  work: (settings: Settings) => Promise<T>,
  settings: Settings,
): Promise<T> {
  const { signal, startTimeoutMs = Infinity } = settings;
  if (startTimeoutMs === Infinity) return work(settings);
  const controller = new AbortController();
  const unsubscribe = signal && onAbort(signal, () => controller.abort(signal.reason));
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<T>((resolve, reject) => {
    let isLate = false;
    timer = setTimeout(() => {
      isLate = true;
      const message = `The data access did not start within startTimeoutMs, ${startTimeoutMs}`;
      reject(new NotYetAvailableDAException(message, { code: "START_TIMEOUT" }));
      controller.abort();
    }, startTimeoutMs);
    work({ ...settings, signal: controller.signal })
      .then((da) => (isLate ? da.shutdown() : resolve(da)))
      .catch(reject);
  }).finally(() => {
    clearTimeout(timer);
    unsubscribe?.();
  });
}

/** Reads a configuration and builds from it. */
export function start<T extends GenericDA>(
  read: (settings: Settings) => Promise<LoadedConfig>,
  type: DATarget<T>,
  settings: Settings,
  isResource = false,
): Promise<T> {
  const work = async (bounded: Settings): Promise<T> =>
    buildChain(await read(bounded), type, bounded, isResource);
  // Outside any call, or the timers and pools that `init` opens would keep the first caller's context.
  return runIn(undefined, () => withDeadline(work, settings));
}
