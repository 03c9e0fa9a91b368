import { lineOf, visible } from "./failure.js";

const MILLISECONDS_BETWEEN_UPDATES = 200;

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

/** Standard error: lines that stay, and on a terminal one line of progress that does not. */
export class Terminal {
  showsProgress = process.stderr.isTTY && process.env.TERM !== "dumb";
  private isShown = false;
  private updatedAt = performance.now();

  /** `size` is 0 if it is not known. */
  progress(name: string, bytes: number, size: number): void {
    if (!this.showsProgress) return;
    const now = performance.now();
    if (now - this.updatedAt < MILLISECONDS_BETWEEN_UPDATES) return;
    this.updatedAt = now;
    const share = size > 0 ? ` of ${megabytes(size)} (${Math.floor((100 * bytes) / size)}%)` : "";
    const line = `${megabytes(bytes)}${share} ${visible(name)}`;
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) process.stderr.write("\r\x1b[K");
    this.isShown = false;
  }

  report(problem: unknown): void {
    this.clear();
    process.stderr.write(lineOf(problem));
  }

  /** Settles once all has been handed to the system, so that the process may exit. */
  flush(): Promise<void> {
    this.clear();
    return new Promise((resolve) => process.stderr.write("", () => resolve()));
  }
}
