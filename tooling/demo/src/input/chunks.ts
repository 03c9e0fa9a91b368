export type Chunks = AsyncIterable<Uint8Array>;

/** Enough to get past a byte-order mark and some blank lines, and to the mark of a tar file. */
const HEAD_BYTES = 512;

/** The first bytes of a stream, and the whole stream again. */
export async function peek(source: Chunks): Promise<{ head: Buffer; chunks: Chunks }> {
  const iterator = source[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < HEAD_BYTES) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* whole(): Chunks {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head: head.subarray(0, HEAD_BYTES), chunks: whole() };
}

/** The same stream, with a look at each chunk before it is passed on. */
export async function* watched(source: Chunks, onChunk: (chunk: Uint8Array) => void): Chunks {
  for await (const chunk of source) {
    onChunk(chunk);
    yield chunk;
  }
}

/** What the first bytes say that a file is. XML may be in UTF-16 or UTF-32. */
export function formatOf(head: Buffer): "gzip" | "zip" | "tar" | "xml" | "other" {
  const text = head.toString("latin1");
  if (head[0] === 0x1f && head[1] === 0x8b) return "gzip";
  if (text.startsWith("PK\x03\x04") || text.startsWith("PK\x05\x06")) return "zip";
  if (text.startsWith("ustar", 257) && text.includes("\0")) return "tar";
  return /^[\s\0\xef\xbb\xbf\xfe\xff]*</.test(text) ? "xml" : "other";
}
