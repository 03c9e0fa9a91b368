import { createReadStream, type Stats, statSync } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { fileFault, UsageError } from "./failure.js";
import type { Terminal } from "./terminal.js";

type Chunks = AsyncGenerator<Uint8Array, void, undefined>;

/** Chunks whose start can be read twice, as that of a pipe cannot. */
class Rewindable {
  private readonly seen: Uint8Array[] = [];

  constructor(private readonly source: Chunks) {}

  /** Keeps what it gives, and leaves the source open. */
  async *preview(): Chunks {
    for (let next = await this.source.next(); !next.done; next = await this.source.next()) {
      this.seen.push(next.value);
      yield next.value;
    }
  }

  async *all(): Chunks {
    try {
      yield* this.seen.splice(0);
      yield* this.source;
    } finally {
      // A reader that stops within what was seen must close the file too.
      await this.source.return();
    }
  }
}

/** A file, or standard input for "-". */
export class Input {
  readonly name: string;
  private readonly content = new Rewindable(this.unzipped());
  private readonly status: Stats | undefined;

  /** Fails at once for a file that is missing, rather than after the work on those before it. */
  constructor(
    readonly path: string,
    private readonly terminal: Terminal,
  ) {
    this.name = path === "-" ? "standard input" : path;
    if (/^https?:\/\//i.test(path)) {
      throw new UsageError(`${path}: nothing is downloaded; pipe it in, or save it first`);
    }
    try {
      this.status = path === "-" ? undefined : statSync(path);
    } catch (cause) {
      throw fileFault(path, cause);
    }
  }

  get isFolder(): boolean {
    return this.status?.isDirectory() ?? false;
  }

  /** The bytes, unzipped if they start as gzip does. */
  chunks(): Chunks {
    return this.content.all();
  }

  /** The same, for a first look that does not use them up. It leaves no plain file open. */
  preview(): Chunks {
    return this.status?.isFile() ? this.unzipped() : this.content.preview();
  }

  private async *unzipped(): Chunks {
    try {
      const start: number[] = [];
      const raw = new Rewindable(this.rawChunks());
      for await (const chunk of raw.preview()) if (start.push(...chunk.subarray(0, 2)) >= 2) break;
      const isGzipped = start[0] === 0x1f && start[1] === 0x8b;
      // A fault of either stream reaches the loop that reads the last.
      yield* isGzipped ? pipeline(Readable.from(raw.all()), createGunzip(), () => {}) : raw.all();
    } catch (cause) {
      throw fileFault(this.name, cause);
    }
  }

  private async *rawChunks(): Chunks {
    let bytes = 0;
    for await (const chunk of this.path === "-" ? process.stdin : createReadStream(this.path)) {
      this.terminal.progress(
        this.name,
        (bytes += (chunk as Buffer).length),
        this.status?.size ?? 0,
      );
      yield chunk as Buffer;
    }
  }
}

export function inputsOf(paths: string[], terminal: Terminal): Input[] {
  if (paths.length === 0 && process.stdin.isTTY) {
    throw new UsageError('Expected a file, or "-" for standard input, but found neither');
  }
  if (paths.filter((path) => path === "-").length > 1) {
    throw new UsageError('Expected "-" at most once, but found it again');
  }
  return (paths.length === 0 ? ["-"] : paths).map((path) => new Input(path, terminal));
}
