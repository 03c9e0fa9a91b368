/** The most bytes in a configuration and, by default, in a request or a reply. */
export const MOST_BYTES = 10_485_760;

/** Gathers chunks up to a limit. */
export class ByteBuffer {
  readonly #chunks: Uint8Array[] = [];
  readonly #limit: number;
  #size = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** False once the limit is passed, from when nothing more is kept. */
  add(chunk: Uint8Array): boolean {
    this.#size += chunk.length;
    if (this.#size > this.#limit) return false;
    this.#chunks.push(chunk);
    return true;
  }

  bytes(): Uint8Array {
    if (this.#chunks.length === 1) return this.#chunks[0]!;
    const bytes = new Uint8Array(this.#size);
    let offset = 0;
    for (const chunk of this.#chunks) {
      bytes.set(chunk, offset);
      offset += chunk.length;
    }
    return bytes;
  }
}

/** The body of a request or a response, or undefined as soon as it proves longer than the limit. */
export async function readBody(
  { body, headers }: Request | Response,
  limit: number,
): Promise<Uint8Array | undefined> {
  const buffer = new ByteBuffer(limit);
  if (body === null) return buffer.bytes();
  const reader = body.getReader();
  let fits = !(Number(headers.get("content-length")) > limit);
  while (fits) {
    const { done, value } = await reader.read();
    if (done) return buffer.bytes();
    fits = buffer.add(value);
  }
  reader.cancel().catch(() => {});
  return undefined;
}

/** The size of the text in UTF-8. */
export function byteLength(text: string): number {
  return globalThis.Buffer?.byteLength(text) ?? new TextEncoder().encode(text).length;
}

/** Whether the text is longer than the limit in UTF-8. Short text is not even measured. */
export function isTooLong(text: string, limit: number): boolean {
  return text.length * 3 > limit && byteLength(text) > limit;
}

/** One character for each byte. (The `TextDecoder` of that name is really Windows-1252.) */
export function latin1(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + 8192));
  }
  return text;
}
