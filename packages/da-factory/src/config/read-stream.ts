import { unlessAborted } from "../calls/abort.js";
import { invalidArgument, isFunction } from "../contract/arguments.js";
import { ByteBuffer, MOST_BYTES } from "../platform/bytes.js";
import { configTooLarge, isBytes } from "./parse-config.js";

export type Stream = ReadableStream<unknown> | AsyncIterable<unknown>;

interface Chunks {
  next(): Promise<{ done?: boolean; value?: unknown }>;
  close(): unknown;
}

export function isStream(source: unknown): source is Stream {
  return isFunction(Object(source).getReader) || Symbol.asyncIterator in Object(source);
}

function open(stream: Stream): Chunks {
  if ("getReader" in stream) {
    const reader = stream.getReader();
    return { next: () => reader.read(), close: () => reader.cancel() };
  }
  const iterator = stream[Symbol.asyncIterator]();
  const node = stream as { on?(event: "error", listener: () => void): void; destroy?(): void };
  // Node's iterator listens for errors, and closes its stream, only once it is being read.
  node.on?.("error", () => {});
  return {
    next: () => iterator.next(),
    close: () => (node.destroy ? node.destroy() : iterator.return?.()),
  };
}

/** Does not wait: a stream that hangs must not hold back the result or the error. */
function closeQuietly(close: () => unknown): void {
  new Promise((resolve) => resolve(close())).catch(() => {});
}

/** Closes a source that will not be read, if it is a stream. */
export function discard(source: unknown): void {
  if (isStream(source)) closeQuietly(() => open(source).close());
}

async function gather(chunks: Chunks): Promise<string | Uint8Array> {
  const buffer = new ByteBuffer(MOST_BYTES);
  let text = "";
  let hasBytes = false;
  for (let chunk; !(chunk = await chunks.next()).done;) {
    const { value } = chunk;
    if (typeof value === "string" && !hasBytes) {
      text += value;
      if (text.length > MOST_BYTES) throw configTooLarge();
    } else if (isBytes(value) && text === "") {
      hasBytes = true;
      if (!buffer.add(new Uint8Array(value))) throw configTooLarge();
    } else {
      throw invalidArgument("a stream of either text or bytes", value);
    }
  }
  return hasBytes ? buffer.bytes() : text;
}

/** All that the stream holds, up to the size limit. It is closed whatever happens. */
export async function readStream(
  stream: Stream,
  signal: AbortSignal | undefined,
): Promise<string | Uint8Array> {
  const chunks = open(stream);
  try {
    return await unlessAborted(gather(chunks), signal);
  } finally {
    closeQuietly(chunks.close);
  }
}
