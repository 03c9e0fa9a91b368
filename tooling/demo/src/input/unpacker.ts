import { createReadStream } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { inFile } from "../program.js";
import { type Chunks, formatOf, peek, watched } from "./chunks.js";
import { type FileOnDisk, isClutter } from "./find-files.js";
import { contentOf, nameOf, openZip } from "./zip.js";

/** A file as it is after unpacking. Its `chunks` are null if it is to be skipped. */
type Unpacked = { name: string; chunks: Chunks | null };

export const DEFAULT_MAX_UNPACKED_MB = 1000;
const MAX_DEPTH = 4;
/** A ZIP is read from its end, so one that is no file of its own has to be held in memory. */
const MAX_INNER_ZIP_MB = 100;
/** What a file in a ZIP counts besides its content, so that the limit holds for empty ones too. */
const BYTES_PER_FILE = 1000;

const MEANT_TO_BE_READ = /\.(xml|gz|zip)$/i;
/** These are ZIPs or markup too. */
const OFFICE_FILE = /\.(docx|xlsx|od[st]|html?|xsd|xslt?)$/i;

interface Packed {
  name: string;
  chunks: Chunks;
  isNamed: boolean;
  depth: number;
  isSeekable?: boolean;
}

async function* gunzipped(chunks: Chunks): AsyncGenerator<Uint8Array> {
  // An error of either stream comes out of the last.
  yield* pipeline(Readable.from(chunks), createGunzip(), () => {});
}

async function held(chunks: Chunks): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of chunks) {
    parts.push(chunk);
    if ((bytes += chunk.length) > MAX_INNER_ZIP_MB * 1e6) {
      throw new Error(
        `A ZIP in an archive or a pipe may have ${MAX_INNER_ZIP_MB} MB; save it as a file first`,
      );
    }
  }
  return Buffer.concat(parts);
}

/** Streams what is in gzip and ZIP files, by their content and up to one limit for all of them. */
export class Unpacker {
  #unpackedBytes = 0;

  /** `onRead` gets the bytes from disk. */
  constructor(
    readonly maxMegabytes: number,
    readonly onRead: (bytes: number) => void,
  ) {}

  /** Each file has to be read before the next is asked for. Its name is like `march.zip/01.xml`. */
  async *unpack({ path, size, isNamed }: FileOnDisk): AsyncGenerator<Unpacked> {
    const stream = createReadStream(path);
    const chunks = watched(stream, (chunk) => this.onRead(chunk.length));
    try {
      yield* this.#open({ name: path, chunks, isNamed, depth: 0, isSeekable: size !== undefined });
    } finally {
      stream.destroy();
    }
  }

  async *#open(file: Packed): AsyncGenerator<Unpacked> {
    const { name, isNamed, depth } = file;
    try {
      const { head, chunks } = await peek(file.chunks);
      const format = formatOf(head);
      const isOther =
        OFFICE_FILE.test(name) || (format === "other" && !MEANT_TO_BE_READ.test(name));
      if (isOther && !isNamed) {
        yield { name, chunks: null };
      } else if (format === "xml" || format === "other") {
        yield { name, chunks };
      } else if (format === "tar") {
        throw new Error("It is a tar archive, which cannot be read; unpack it first, with tar -xf");
      } else if (depth === MAX_DEPTH) {
        throw new Error(`Archives may lie ${MAX_DEPTH} deep, but this one is deeper`);
      } else if (format === "gzip") {
        const content = this.#counted(gunzipped(chunks));
        yield* this.#open({ name, chunks: content, isNamed, depth: depth + 1 });
      } else {
        yield* this.#openZip(file.isSeekable ? name : await held(chunks), file);
      }
    } catch (error) {
      throw inFile(name, error);
    }
  }

  async *#openZip(source: string | Buffer, file: Packed): AsyncGenerator<Unpacked> {
    const zip = await openZip(source);
    try {
      for await (const entry of zip.eachEntry()) {
        this.#count(BYTES_PER_FILE);
        const path = await nameOf(entry);
        if (path.endsWith("/") || path.split("/").some(isClutter)) continue;
        const content = contentOf(zip, entry);
        try {
          const [name, chunks] = [`${file.name}/${path}`, this.#counted(content)];
          yield* this.#open({ name, chunks, isNamed: false, depth: file.depth + 1 });
        } finally {
          await content.return(undefined);
        }
        if (file.isSeekable) this.onRead(entry.compressedSize);
      }
    } finally {
      zip.close();
    }
  }

  #counted(chunks: Chunks): Chunks {
    return watched(chunks, (chunk) => this.#count(chunk.length));
  }

  #count(bytes: number): void {
    this.#unpackedBytes += bytes;
    if (this.#unpackedBytes <= this.maxMegabytes * 1e6) return;
    const limit = `${this.maxMegabytes} MB; --max-unpacked raises the limit`;
    throw new Error(`The archives unpack to more than ${limit}`);
  }
}
