import type { Output } from "./output.js";
import { refuseAsyncList, type Writing } from "./writing.js";

const CHUNKS_PER_PAUSE = 64;

/** Does all of the work at once. */
export function writeAll(work: Writing, out: Output, signal: AbortSignal | undefined): string {
  let document = "";
  for (const pause of work) {
    signal?.throwIfAborted();
    if (pause !== undefined) refuseAsyncList(out);
    const chunk = out.take();
    // Using it makes V8 join the many parts of the chunk, which can then be freed.
    void Number(chunk);
    document += chunk;
  }
  signal?.throwIfAborted();
  return document + out.take();
}

/** Does the work one chunk at a time, and closes the lists that it leaves unfinished. */
class Pump {
  /** The async lists that are being read, outermost first. */
  private readonly lists: AsyncIterator<unknown>[] = [];
  private isWaiting = false;
  private isDone = false;
  isStopped = false;

  constructor(
    private readonly work: Writing,
    private readonly out: Output,
    private readonly closeUnreached: () => Promise<void>,
  ) {}

  /** Writes until a chunk is full, and says whether the document has ended. */
  async fill(): Promise<boolean> {
    const { work, lists } = this;
    let step = work.next();
    while (!step.done && step.value !== undefined) {
      const list = step.value;
      if (lists.at(-1) !== list) lists.push(list);
      this.isWaiting = true;
      let next: IteratorResult<unknown>;
      try {
        next = await list.next();
      } finally {
        this.isWaiting = false;
      }
      if (this.isStopped) return true;
      if (next.done) lists.pop();
      step = work.next(next);
    }
    return (this.isDone = step.done === true);
  }

  /** A list that fails to close must not hide the reason for stopping. */
  async stop(): Promise<void> {
    if (this.isStopped) return;
    this.isStopped = true;
    // An abort may come from inside the work, which cannot be ended while it runs.
    await Promise.resolve();
    const closings = this.lists.reverse().map(async (list) => list.return?.());
    if (!this.isDone) closings.push(this.closeUnreached().then(() => undefined));
    const closed = Promise.allSettled([...closings, (async () => this.work.return())()]);
    // A generator that waits for its next item closes only after that, which may be never.
    if (!this.isWaiting) await closed;
  }

  take(): string {
    return this.out.take();
  }
}

/** Does the work only as fast as the stream is read. */
export function writeOnDemand(
  work: Writing,
  out: Output,
  signal: AbortSignal | undefined,
  closeUnreached: () => Promise<void>,
): ReadableStream<Uint8Array> {
  const pump = new Pump(work, out, closeUnreached);
  const encoder = new TextEncoder();
  let chunks = 0;
  let onAbort: () => void;
  function stop(): Promise<void> {
    signal?.removeEventListener("abort", onAbort);
    return pump.stop();
  }
  return new ReadableStream<Uint8Array>(
    {
      start(controller) {
        onAbort = () => {
          controller.error(signal!.reason);
          void stop();
        };
        if (signal?.aborted) onAbort();
        else signal?.addEventListener("abort", onAbort);
      },
      async pull(controller) {
        try {
          // Lists in memory and a reader that never waits would let no timer run, so no signal either.
          if (signal !== undefined && ++chunks % CHUNKS_PER_PAUSE === 0) {
            await new Promise((resolve) => setTimeout(resolve));
            if (pump.isStopped) return;
          }
          const isDone = await pump.fill();
          if (pump.isStopped) return;
          controller.enqueue(encoder.encode(pump.take()));
          if (!isDone) return;
          controller.close();
          await stop();
        } catch (error) {
          await stop();
          throw error;
        }
      },
      cancel: stop,
    },
    { highWaterMark: 0 },
  );
}
