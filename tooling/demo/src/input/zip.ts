import { crc32 } from "node:zlib";
import type { Entry, ZipFile } from "yauzl";
import { type Chunks, watched } from "./chunks.js";

/** An archive on disk, or one in memory. Loaded only when needed, as most imports have none. */
export async function openZip(source: string | Buffer): Promise<ZipFile> {
  const { fromBufferPromise, openPromise } = await import("yauzl");
  // Names only appear in messages, so a path that yauzl would refuse to extract does no harm.
  const options = { autoClose: false, decodeStrings: false };
  return typeof source === "string"
    ? openPromise(source, options)
    : fromBufferPromise(source, options);
}

export async function nameOf(entry: Entry): Promise<string> {
  const { getFileNameLowLevel } = await import("yauzl");
  const { generalPurposeBitFlag, fileNameRaw, extraFields } = entry;
  return getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
}

/** Streams one file of an archive. yauzl checks its size, but leaves the checksum to us. */
export async function* contentOf(zip: ZipFile, entry: Entry): AsyncGenerator<Uint8Array> {
  if (entry.isEncrypted()) throw new Error("It is encrypted; unpack the archive first");
  // Methods 0 and 8 are none and Deflate.
  if (![0, 8].includes(entry.compressionMethod)) {
    const method = entry.compressionMethod === 9 ? "Deflate64" : "another method than Deflate";
    throw new Error(`It is packed with ${method}, which cannot be read; unpack the archive first`);
  }
  let checksum = 0;
  const stream: Chunks = await zip.openReadStreamPromise(entry);
  yield* watched(stream, (chunk) => (checksum = crc32(chunk, checksum)));
  if (checksum !== entry.crc32) throw new Error("It is damaged: its checksum is wrong");
}
