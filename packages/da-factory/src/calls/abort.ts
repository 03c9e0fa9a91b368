import { DAException } from "../contract/exceptions.js";

function aborted(signal: AbortSignal): DAException {
  return new DAException("Creating the data access was aborted", {
    code: "ABORTED",
    cause: signal.reason,
  });
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw aborted(signal);
}

/** Settles as the work does, unless the signal comes first. Then `abandon` cleans up after it. */
export function unlessAborted<T>(
  work: Promise<T>,
  signal: AbortSignal | undefined,
  abandon?: () => void,
): Promise<T> {
  if (signal === undefined) return work;
  return new Promise((resolve, reject) => {
    const onAbort = (): void => {
      reject(aborted(signal));
      abandon?.();
    };
    if (signal.aborted) onAbort();
    else signal.addEventListener("abort", onAbort);
    work.finally(() => signal.removeEventListener("abort", onAbort)).then(resolve, reject);
  });
}
