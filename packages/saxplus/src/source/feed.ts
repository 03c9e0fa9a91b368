import { badArgument } from "../arguments.js";
import { DocumentDecoder } from "../decode/document-decoder.js";
import type { Reader } from "../read/reader.js";
import { charsetOf, checkIsDocument, explained } from "./labels.js";
import { type Chunk, checkSource, isChunk, openSource } from "./xml-source.js";
import type { XmlSource } from "./xml-source.js";

// Bounds what is parsed ahead of the consumer, however large the source's own chunks are.
const PIECE_LENGTH = 32_768;
// A source in memory never lets timers and events run, so no signal could abort it.
const PIECES_PER_PAUSE = 256;

function utf8Length(text: string): number {
  let length = text.length;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x80) length += code < 0x800 || (code & 0xf800) === 0xd800 ? 1 : 2;
  }
  return length;
}

/** Moves chunks through the decoder into a reader, a bounded piece at a time. */
class Feed {
  readonly decoder: DocumentDecoder;
  private bytesRead = 0;

  constructor(
    source: XmlSource,
    private readonly reader: Reader,
  ) {
    const { encoding, fileName } = reader.settings;
    checkIsDocument(source, fileName);
    this.decoder = new DocumentDecoder(reader, encoding ?? charsetOf(source));
  }

  /** Reads the piece of a chunk that begins at `start`. */
  write(chunk: string | Uint8Array, start: number): void {
    const { signal, onProgress } = this.reader.settings;
    signal?.throwIfAborted();
    const end = start + PIECE_LENGTH;
    let piece = chunk;
    if (chunk.length > PIECE_LENGTH) {
      piece = typeof chunk === "string" ? chunk.slice(start, end) : chunk.subarray(start, end);
    }
    this.decoder.write(piece);
    onProgress?.((this.bytesRead += typeof piece === "string" ? utf8Length(piece) : piece.length));
  }

  end(): void {
    this.reader.settings.signal?.throwIfAborted();
    this.decoder.end();
    this.reader.end();
  }
}

function contentOf(chunk: unknown, expected: string): string | Uint8Array {
  if (!isChunk(chunk)) throw badArgument(expected, chunk);
  return typeof chunk === "string" || ArrayBuffer.isView(chunk) ? chunk : new Uint8Array(chunk);
}

/** Gives the encoding that bytes were read in, or "" for text. */
export function readAllSync(source: Chunk, reader: Reader): string {
  const content = contentOf(source, "XML text, a Uint8Array or an ArrayBuffer");
  const feed = new Feed(source, reader);
  for (let start = 0; start < content.length; start += PIECE_LENGTH) feed.write(content, start);
  feed.end();
  return feed.decoder.encoding;
}

export async function readAll(source: XmlSource, reader: Reader): Promise<void> {
  if (isChunk(source) && reader.settings.signal === undefined) {
    // No callback runs before the caller has its promise.
    await Promise.resolve();
    readAllSync(source, reader);
    return;
  }
  checkSource(source);
  const pieces = eachPiece(source, reader);
  while (!(await pieces.next()).done);
}

/** A source that is being read. Calls must not overlap. */
export interface Pieces {
  /** Reads one piece. The source is closed at its end and at a fault. */
  next(): Promise<IteratorResult<void, void>>;
  /** Closes the source, even if nothing has been read. */
  return(): Promise<unknown>;
}

/** Does not touch the source until it is asked to. */
export function readPieces(source: XmlSource, reader: Reader): Pieces {
  let pieces: AsyncGenerator<void, void> | undefined;
  return {
    next: () => (pieces ??= eachPiece(source, reader)).next(),
    async return(): Promise<void> {
      if (pieces !== undefined) return void (await pieces.return());
      // A generator that ends before it starts runs none of its code.
      await (pieces = eachPiece(source, reader)).return();
      try {
        await openSource(source).close(false);
      } catch {
        // The caller has given up on the source, so its failure to close is of no interest.
      }
    },
  };
}

async function* eachPiece(source: XmlSource, reader: Reader): AsyncGenerator<void, void> {
  const { signal } = reader.settings;
  const chunks = openSource(source);
  let isIdle = false;
  let closing: Promise<void> | undefined;
  let interrupt: ((reason: unknown) => void) | undefined;

  async function close(): Promise<void> {
    try {
      await chunks.close(isIdle);
    } catch {
      // The reason for closing matters more than a failure to close.
    }
  }
  function abort(): void {
    interrupt?.(signal!.reason);
    closing ??= close();
  }

  signal?.addEventListener("abort", abort);
  try {
    const feed = new Feed(source, reader);
    for (let pieces = 0; ;) {
      signal?.throwIfAborted();
      isIdle = false;
      // Promise.race with one promise for the signal would keep every chunk alive.
      const { done, value } = await new Promise<IteratorResult<unknown>>((resolve, reject) => {
        interrupt = reject;
        Promise.resolve(chunks.next()).then(resolve, reject);
      });
      isIdle = true;
      if (done) break;
      const chunk = contentOf(value, "each chunk to be a string, a Uint8Array or an ArrayBuffer");
      for (let start = 0; start < chunk.length; start += PIECE_LENGTH) {
        feed.write(chunk, start);
        yield;
        if (signal && ++pieces % PIECES_PER_PAUSE === 0) await new Promise((go) => setTimeout(go));
      }
    }
    feed.end();
  } catch (error) {
    throw explained(error, source);
  } finally {
    closing ??= close();
    // Closing is awaited only if no read is pending, since it would wait for that read. Closing may
    // hang too, so an abort still interrupts it.
    if (isIdle && !signal?.aborted) {
      await new Promise((resolve) => {
        interrupt = resolve;
        void closing!.then(resolve);
      });
    }
    signal?.removeEventListener("abort", abort);
  }
}
