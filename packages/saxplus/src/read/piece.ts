// The UTF-8 bytes that are being read. All readers share one buffer, since an engine reads a
// constant array much faster than a string or an array that it has to look up.

/** The most bytes that can be loaded at once. */
export const CAPACITY = 33_000;
// A name is compared four bytes at a time, which may look past the end.
const MARGIN = 128;

/** A zero follows what is loaded. No scan takes a zero, so none has to test for the end. */
export const BYTES = /* @__PURE__ */ new Uint8Array(CAPACITY + MARGIN);
/** Where text is put together that is not a plain slice of the bytes. */
export const UNITS = /* @__PURE__ */ new Uint16Array(CAPACITY);

interface NodeBuffer {
  toString(encoding: string, start: number, end: number): string;
}

type ToText = (length: number) => string;

/** Node's `Buffer` copies memory into a string several times as fast as its `TextDecoder`. */
function toText(array: Uint8Array | Uint16Array, nodeEncoding: string, label: string): ToText {
  const { Buffer } = globalThis as {
    Buffer?: { from(memory: ArrayBufferLike): NodeBuffer; prototype?: { latin1Slice?: unknown } };
  };
  // A stand-in for browsers lacks that method, and is slow.
  if (Buffer?.prototype?.latin1Slice !== undefined && label !== "utf-16be") {
    const buffer = Buffer.from(array.buffer);
    const width = array.BYTES_PER_ELEMENT;
    return (length) => buffer.toString(nodeEncoding, 0, length * width);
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

export function unitsAsText(length: number): string {
  if (fromUnits === undefined) {
    const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
    fromUnits = toText(UNITS, "utf16le", isLittleEndian ? "utf-16le" : "utf-16be");
  }
  return fromUnits(length);
}
