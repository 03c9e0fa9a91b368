import type { Settings } from "../options.js";
import type { Pieces } from "../source/feed.js";
import { Invalid, type Records } from "./records.js";

type Stream = AsyncGenerator<unknown, void, undefined>;

function isThenable(record: unknown): boolean {
  return typeof (record as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}

/** The records of the latest piece, and how many of them have been handed out. */
interface Queue {
  records: unknown[];
  taken: number;
}

// A generator function that is made for each stream has a prototype of its own, which keeps the
// reader of each small document alive until a full collection.
async function* generate(
  pieces: Pieces,
  records: Records,
  queue: Queue,
  { signal, onInvalid }: Settings,
): Stream {
  try {
    for (let isDone = false; !isDone;) {
      let failure: { error: unknown } | undefined;
      try {
        isDone = (await pieces.next()).done === true;
      } catch (error) {
        failure = { error };
      }
      queue.records = records.take();
      for (queue.taken = 0; queue.taken < queue.records.length;) {
        signal?.throwIfAborted();
        const record = queue.records[queue.taken++];
        if (record instanceof Invalid) await onInvalid!(record.error);
        else yield record;
      }
      if (failure !== undefined) throw failure.error;
    }
  } finally {
    queue.records = [];
    await pieces.return();
  }
}

/**
 * Hands out the records that each piece of input has queued, and reads the next piece only when
 * they are gone. Resuming a generator costs as much as reading a small record, so `next` answers by
 * itself whenever the generator is at rest and would only yield the next one.
 */
export function deliver(pieces: Pieces, records: Records, settings: Settings): Stream {
  const { signal } = settings;
  const queue: Queue = { records: [], taken: 0 };
  const generator = generate(pieces, records, queue, settings);
  let pendingCalls = 0;

  function counted<T>(call: Promise<T>): Promise<T> {
    pendingCalls++;
    return call.finally(() => pendingCalls--);
  }

  /** A generator that ends before it starts runs none of its code, so it closes nothing. */
  function ended<T>(call: Promise<T>): Promise<T> {
    return counted(call.finally(() => pieces.return()));
  }

  function next(): ReturnType<Stream["next"]> {
    if (pendingCalls === 0 && queue.taken < queue.records.length && signal?.aborted !== true) {
      const value = queue.records[queue.taken];
      if (!(value instanceof Invalid) && !isThenable(value)) {
        queue.taken++;
        return Promise.resolve({ value, done: false });
      }
    }
    return counted(generator.next());
  }

  // V8 would also take a function that is assigned straight to a property to be long-lived.
  const methods: Pick<Stream, "next" | "return" | "throw"> = {
    next,
    return: (value) => ended(generator.return(value)),
    throw: (error) => ended(generator.throw(error)),
  };
  return Object.assign(Object.create(STREAM) as Stream, methods);
}

/** What async generators inherit: their tag, `Symbol.asyncIterator` and `Symbol.asyncDispose`. */
const STREAM = Object.getPrototypeOf(async function* () {}.prototype) as object;
