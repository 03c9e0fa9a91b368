// The UTF-8 bytes that are being read. All readers share one buffer, since an engine reads a
// constant array much faster than a string or an array that it has to look up.

/** The most bytes that can be loaded at once. */
export const CAPACITY = 33_000;
// Scans take four bytes at a time, which may look past the end.
const MARGIN = 128;

/** A zero follows what is loaded. No scan takes a zero, so none has to test for the end. */
export const BYTES = /* @__PURE__ */ new Uint8Array(CAPACITY + MARGIN);
/** Where text is put together, in UTF-16LE, that is not a plain slice of the bytes. */
export const UNITS = /* @__PURE__ */ new Uint8Array(2 * (CAPACITY + MARGIN));

interface NodeBuffer {
  toString(encoding: string, start: number, end: number): string;
}

type ToText = (length: number) => string;

/** Node's `Buffer` copies memory into a string several times as fast as its `TextDecoder`. */
function toText(array: Uint8Array, nodeEncoding: string, label: string): ToText {
  const { Buffer } = globalThis as {
    Buffer?: { from(memory: ArrayBufferLike): NodeBuffer; prototype?: { latin1Slice?: unknown } };
  };
  // A stand-in for browsers lacks that method, and is slow.
  if (Buffer?.prototype?.latin1Slice !== undefined) {
    const buffer = Buffer.from(array.buffer);
    return (length) => buffer.toString(nodeEncoding, 0, length);
  }
  const decoder = new TextDecoder(label, { ignoreBOM: true });
  return (length) => decoder.decode(array.subarray(0, length));
}

let fromBytes: ToText | undefined;
let fromUnits: ToText | undefined;

/** One character for each of the first bytes, so that a run of ASCII is a slice of it. */
export function bytesAsText(length: number): string {
  return (fromBytes ??= toText(BYTES, "latin1", "windows-1252"))(length);
}

/** The text of the first `length` bytes of `UNITS`. */
export function unitsAsText(length: number): string {
  return (fromUnits ??= toText(UNITS, "utf16le", "utf-16le"))(length);
}
