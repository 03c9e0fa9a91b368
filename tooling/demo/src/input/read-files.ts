import { inFile } from "../program.js";
import { type Part, StatementReader } from "../statement/read-statement.js";
import type { FileOnDisk } from "./find-files.js";
import { DEFAULT_MAX_UNPACKED_MB, Unpacker } from "./unpacker.js";

export interface InputOptions {
  booked?: string[];
  encoding?: string;
  maxUnpacked?: number;
  signal?: AbortSignal;
  /** Gets the bytes that have been read from disk so far. */
  onProgress?: (bytesRead: number) => void;
}

/** Streams the parts of every statement in the files. An error names the innermost file. */
export async function* readFiles(
  files: FileOnDisk[],
  { encoding, maxUnpacked, signal, onProgress, booked }: InputOptions = {},
): AsyncGenerator<Part> {
  const reader = new StatementReader(booked);
  let bytesRead = 0;
  const onRead = (bytes: number): void => onProgress?.((bytesRead += bytes));
  const unpacker = new Unpacker(maxUnpacked ?? DEFAULT_MAX_UNPACKED_MB, onRead);
  for (const file of files) {
    for await (const { name, chunks } of unpacker.unpack(file)) {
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
