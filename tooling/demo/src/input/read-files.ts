import { inFile } from "../program.js";
import { type Part, type ReadingOptions, StatementReader } from "../statement/read-statement.js";
import type { FileOnDisk } from "./find-files.js";
import { Unpacker } from "./unpacker.js";

export interface InputOptions extends ReadingOptions {
  encoding?: string;
  maxUnpacked?: number;
  signal?: AbortSignal;
  /** Gets the bytes that have been read from disk so far. */
  onProgress?: (bytesRead: number) => void;
}

/** Streams the parts of every statement in the files. An error names the innermost file. */
export async function* readFiles(
  files: FileOnDisk[],
  { encoding, maxUnpacked, signal, onProgress, ...options }: InputOptions = {},
): AsyncGenerator<Part> {
  const reader = new StatementReader(options);
  const unpacker = new Unpacker(maxUnpacked);
  let bytesRead = 0;
  const onRead = (bytes: number): void => onProgress?.((bytesRead += bytes));
  for (const file of files) {
    for await (const { name, chunks } of unpacker.unpack(file, onRead)) {
      if (chunks === null) {
        const message = `${name}: skipped, as it is not a camt file`;
        yield { kind: "warning", warning: { code: "SKIPPED_FILE", message, file: name } };
        continue;
      }
      try {
        yield* reader.read(chunks, { fileName: name, encoding, signal });
      } catch (error) {
        throw inFile(name, error);
      }
    }
  }
}
