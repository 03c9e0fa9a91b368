import type { WriteStream } from "node:tty";

const REDRAW_MS = 200;
const ERASE_LINE = "\r\u001b[K";

/** One line that says how far a long import is. It shows only on a terminal. */
export class Progress {
  #lastDrawn: number | undefined;

  /** `totalBytes` is 0 where the size is not known, as for a pipe. */
  constructor(
    readonly terminal: WriteStream,
    readonly totalBytes: number,
  ) {}

  update(bytesRead: number): void {
    if (!this.terminal.isTTY || bytesRead < 1_000_000) return;
    const now = performance.now();
    const isDone = bytesRead === this.totalBytes;
    if (!isDone && now - (this.#lastDrawn ?? -Infinity) < REDRAW_MS) return;
    this.#lastDrawn = now;
    const share =
      this.totalBytes > 0 ? ` (${Math.floor((100 * bytesRead) / this.totalBytes)}%)` : "";
    const next = isDone ? ", storing" : "";
    this.terminal.write(`${ERASE_LINE}Read ${(bytesRead / 1e6).toFixed(1)} MB${share}${next}`);
  }

  clear(): void {
    if (this.#lastDrawn !== undefined) this.terminal.write(ERASE_LINE);
  }
}
