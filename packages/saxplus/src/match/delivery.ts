import type { Settings } from "../options.js";
import type { Pieces } from "../source/feed.js";
import { Invalid, type Records } from "./records.js";

type Stream = AsyncGenerator<unknown, void, undefined>;

function isThenable(record: unknown): boolean {
  return typeof (record as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}

/**
 * Hands out the records that each piece of input has queued, and reads the next piece only when
 * they are gone. Resuming a generator costs as much as reading a small record, so `next` answers by
 * itself whenever the generator is at rest and would only yield the next one.
 */
export function deliver(pieces: Pieces, records: Records, { signal, onInvalid }: Settings): Stream {
  let queue: unknown[] = [];
  let taken = 0;
  let pendingCalls = 0;

  async function* generate(): Stream {
    try {
      for (let isDone = false; !isDone;) {
        let failure: { error: unknown } | undefined;
        try {
          isDone = (await pieces.next()).done === true;
        } catch (error) {
          failure = { error };
        }
        for (queue = records.take(), taken = 0; taken < queue.length;) {
          signal?.throwIfAborted();
          const record = queue[taken++];
          if (record instanceof Invalid) await onInvalid!(record.error);
          else yield record;
        }
        if (failure !== undefined) throw failure.error;
      }
    } finally {
      queue = [];
      await pieces.return();
    }
  }

  function counted<T>(call: Promise<T>): Promise<T> {
    pendingCalls++;
    return call.finally(() => pendingCalls--);
  }

  /** A generator that ends before it starts runs none of its code, so it closes nothing. */
  function ended<T>(call: Promise<T>): Promise<T> {
    return counted(call.finally(() => pieces.return()));
  }

  const generator = generate();
  const stream = Object.create(STREAM) as Stream;
  stream.return = (value) => ended(generator.return(value));
  stream.throw = (error) => ended(generator.throw(error));
  stream.next = () => {
    if (pendingCalls === 0 && taken < queue.length && signal?.aborted !== true) {
      const value = queue[taken];
      if (!(value instanceof Invalid) && !isThenable(value)) {
        taken++;
        return Promise.resolve({ value, done: false });
      }
    }
    return counted(generator.next());
  };
  return stream;
}

/** What async generators inherit: their tag, `Symbol.asyncIterator` and `Symbol.asyncDispose`. */
const STREAM = Object.getPrototypeOf(async function* () {}.prototype) as object;
