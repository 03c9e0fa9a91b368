/**
 * Turns an encoding of one byte a character straight into UTF-8, which is what the reader scans.
 * The way through a string takes several times as long.
 */
import { byteDecoder, type ByteDecoder } from "./byte-decoders.js";

/** A byte becomes at most three, and a reader takes at most 32 KiB at once. */
const SLICE = 10_240;

/** For each byte its UTF-8, packed from the lowest byte up, or 0 for one that means nothing. */
const tables = /* @__PURE__ */ new Map<string, Int32Array>();
let spare: DataView | undefined;

export function isSingleByte(encoding: string): boolean {
  return /^(?:windows|iso-8859|koi8)-/.test(encoding);
}

function tableOf(encoding: string): Int32Array {
  let table = tables.get(encoding);
  if (table !== undefined) return table;
  table = Int32Array.from({ length: 256 }, (_, byte) => {
    const { text } = byteDecoder(encoding)(Uint8Array.of(byte), true);
    return new TextEncoder().encode(text).reduceRight((packed, each) => (packed << 8) | each, 0);
  });
  tables.set(encoding, table);
  return table;
}

/** Gives how many bytes it has read and written. It stops early at one that means nothing. */
function transcode(from: DataView, to: DataView, table: Int32Array): [number, number] {
  const end = from.byteLength;
  let read = 0;
  let written = 0;
  while (read < end) {
    // Four at a time, while they are ASCII.
    for (let word; read + 4 <= end && ((word = from.getInt32(read)) & 0x80808080) === 0;) {
      to.setInt32(written, word);
      read += 4;
      written += 4;
    }
    if (read === end) break;
    const byte = from.getUint8(read);
    const packed = byte < 0x80 ? byte : table[byte]!;
    if (packed === 0 && byte !== 0) break;
    to.setInt32(written, packed, true);
    read++;
    written += packed > 0xffff ? 3 : packed > 0xff ? 2 : 1;
  }
  return [read, written];
}

/** `write` must copy the bytes before it runs a user's code, which may read another document. */
export function transcoder(encoding: string, write: (utf8: Uint8Array) => void): ByteDecoder {
  const table = tableOf(encoding);
  const room = (spare ??= new DataView(new ArrayBuffer(3 * SLICE + 4)));
  return (bytes) => {
    for (let start = 0; start < bytes.length; start += SLICE) {
      const length = Math.min(SLICE, bytes.length - start);
      const slice = new DataView(bytes.buffer, bytes.byteOffset + start, length);
      const [read, written] = transcode(slice, room, table);
      write(new Uint8Array(room.buffer, 0, written));
      if (read < length) return { text: "", isBad: true, badByte: bytes[start + read] };
    }
    return { text: "", isBad: false };
  };
}
