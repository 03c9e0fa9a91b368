import { LRUCache } from "lru-cache";
import { runIn } from "../calls/current-call.js";

/** A copy of a result that no caller holds. */
export interface Entry {
  value: unknown;
  /** On the clock of `performance.now`. */
  expires: number;
}

/** Sweeps come no closer together than this, and than a quarter of the time to live. */
const LEAST_SWEEP_GAP = 50;

function letProcessExit(timer: ReturnType<typeof setTimeout>): void {
  const { Deno } = globalThis as { Deno?: { unrefTimer(id: number): void } };
  if (typeof timer === "number") Deno?.unrefTimer(timer);
  else timer.unref?.();
}

/** A cache's results. The expired ones are released even if nobody calls any more. */
export class CacheEntries {
  readonly #entries: LRUCache<string, Entry>;
  readonly #sweepGap: number;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(most: number, timeToLive: number) {
    // With `max`, the library would allocate room for all entries at once.
    this.#entries = new LRUCache({ maxSize: most, sizeCalculation: () => 1 });
    this.#sweepGap = Math.max(timeToLive / 4, LEAST_SWEEP_GAP);
  }

  get(key: string): Entry | undefined {
    const entry = this.#entries.get(key);
    return entry && entry.expires > performance.now() ? entry : undefined;
  }

  set(key: string, entry: Entry): void {
    this.#entries.set(key, entry);
    if (this.#timer === undefined) this.#sweepAt(entry.expires);
  }

  clear(): void {
    if (this.#entries.size > 0) this.#entries.clear();
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #sweepAt(time: number): void {
    const wait = Math.max(Math.floor(time - performance.now()), this.#sweepGap);
    // Outside the call, whose context the timer would keep alive.
    this.#timer = runIn(undefined, () => setTimeout(() => this.#sweep(), wait));
    letProcessExit(this.#timer);
  }

  #sweep(): void {
    const now = performance.now();
    let next = Infinity;
    for (const [key, { expires }] of [...this.#entries.entries()]) {
      if (expires <= now) this.#entries.delete(key);
      else next = Math.min(next, expires);
    }
    this.#timer = undefined;
    if (next !== Infinity) this.#sweepAt(next);
  }
}
