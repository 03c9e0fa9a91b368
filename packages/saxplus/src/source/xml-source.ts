import { badArgument, tagOf } from "../arguments.js";

/**
 * A document. A string is XML text, never a file's name. A Node stream is an async iterable. A
 * source may reuse its buffer from one chunk to the next. What it throws is passed on unchanged.
 */
export type XmlSource =
  | string
  | Uint8Array
  | ArrayBuffer
  | Blob
  | Request
  | Response
  | ReadableStream
  | Iterable<string | Uint8Array | ArrayBuffer>
  | AsyncIterable<string | Uint8Array | ArrayBuffer>;

export type Chunk = string | Uint8Array | ArrayBuffer;

/** Any source, behind one interface. */
export interface OpenSource {
  next(): IteratorResult<unknown> | Promise<IteratorResult<unknown>>;
  /** `isIdle` says that a read has finished and none is pending. */
  close(isIdle: boolean): unknown;
}

export function isChunk(input: unknown): input is Chunk {
  if (typeof input === "string" || input instanceof Uint8Array) return true;
  const tag = tagOf(input);
  return tag === "Uint8Array" || tag === "ArrayBuffer";
}

function has(input: unknown, method: PropertyKey): boolean {
  return typeof Object(input)[method] === "function";
}

/** Whether it is a `Request` or a `Response`, of this platform or of a library. */
export function isMessage(source: XmlSource): source is Request | Response {
  return has(source, "arrayBuffer") && has((source as Response).headers, "get");
}

export function checkSource(source: XmlSource): void {
  if (isChunk(source)) return;
  const methods = ["getReader", "stream", Symbol.asyncIterator, Symbol.iterator];
  if (isMessage(source) ? source.bodyUsed : (source as ReadableStream | null)?.locked) {
    throw badArgument("a source that nothing else has begun to read", source);
  }
  if (!isMessage(source) && !methods.some((method) => has(source, method))) {
    const advice = has(source, "then") ? " (await the promise first)" : "";
    throw badArgument(
      `XML text, a Uint8Array, a Blob, a Request, a Response, a stream or an iterable of chunks${advice}`,
      source,
    );
  }
}

export function openSource(source: XmlSource): OpenSource {
  if (isChunk(source)) return openSource([source]);
  if (isMessage(source)) return openSource(source.body ?? []);
  if (has(source, "getReader")) {
    const reader = (source as ReadableStream).getReader();
    return {
      next: () => reader.read() as Promise<IteratorResult<unknown>>,
      close(): void {
        // Not awaited: for one branch of a tee, such as a clone's body, it waits for the other.
        reader.cancel().catch(() => {});
        reader.releaseLock();
      },
    };
  }
  const isAsync = has(source, Symbol.asyncIterator);
  if (!isAsync && !has(source, Symbol.iterator)) return openSource((source as Blob).stream());
  const iterator = isAsync
    ? (source as AsyncIterable<Chunk>)[Symbol.asyncIterator]()
    : (source as Iterable<Chunk>)[Symbol.iterator]();
  return {
    next: () => iterator.next(),
    close(isIdle): unknown {
      // A Node stream's iterator closes its stream only between two reads.
      // Before the first, it does not listen for the stream's errors either.
      const stream = source as { on?(event: string, listener: () => void): void; destroy?(): void };
      stream.on?.("error", () => {});
      if (!isIdle) stream.destroy?.();
      return iterator.return?.();
    },
  };
}
