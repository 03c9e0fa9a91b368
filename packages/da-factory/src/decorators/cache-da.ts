import type { ValueMap } from "@x/value";
import { LRUCache } from "lru-cache";
import { readInt, refuseUnknownKeys } from "../config/keys.js";
import type { GenericDA } from "../contract/generic-da.js";
import { INTRODUCE, type Introduction } from "../build/introduction.js";
import type { CodecTable } from "../wire/codecs.js";
import { copyValue } from "./copy-value.js";
import { Fingerprints } from "./fingerprint.js";
import { InterceptorDA, type Invocation } from "./interceptor-da.js";
import { MethodList } from "./method-list.js";

/** A copy of a result that no caller holds. */
interface Entry {
  value: unknown;
  expires: number;
}

interface Read {
  result: unknown;
  /** Undefined if the result cannot be given to anybody but the caller who asked for it. */
  entry: Entry | undefined;
}

/**
 * Keeps the results of the methods in `cache.methods` for `cache.ttl.ms` (60,000): at most
 * `cache.max` (1,000), of which the least recently used goes first. Any other method counts as a
 * write and clears the cache, and a read that overlaps a write is not kept; nor is a failure.
 *
 * Arguments are compared by type and content, equal concurrent calls share one, and every caller
 * gets a copy of its own. That works for plain data, `Date`, `Uint8Array`, `Map`, `Set`, `Big`,
 * classes with `from`, `toJSON` and no private fields, and the factory's `codecs`. A call with any
 * other argument or result is passed on each time.
 */
export class CacheDA<T extends GenericDA = GenericDA> extends InterceptorDA<T> {
  #methods: MethodList | undefined;
  #timeToLive = 60_000;
  #entries: LRUCache<string, Entry> | undefined;
  #codecs: CodecTable = [];
  #fingerprints = new Fingerprints([]);
  /** The reads under way that no write has started or ended during. */
  readonly #reads = new Map<string, { reading: Promise<Read>; expires: number }>();
  #writesUnderWay = 0;

  /** Reads the `cache.` keys, and refuses an unknown one. */
  override init(config: ValueMap): void {
    refuseUnknownKeys(config, "cache.", ["cache.methods", "cache.ttl.ms", "cache.max"]);
    this.#methods = new MethodList(config, "cache.methods");
    this.#timeToLive = readInt(config, "cache.ttl.ms", this.#timeToLive, 1);
    // With `max`, the library would allocate room for all entries at once.
    const maxSize = readInt(config, "cache.max", 1000, 1);
    this.#entries = new LRUCache({ maxSize, sizeCalculation: () => 1 });
  }

  /** Takes the decoree, unless it lacks a listed method, and clears the cache. */
  override setDecoree(decoree: T): void | Promise<void> {
    this.#methods?.checkAgainst(decoree);
    this.#clear();
    return super.setDecoree(decoree);
  }

  /** Clears the cache, and shuts the decoree down. */
  override shutdown(): Promise<void> {
    this.#clear();
    return super.shutdown();
  }

  /** @internal */
  override [INTRODUCE](introduction: Introduction): void {
    super[INTRODUCE](introduction);
    this.#codecs = introduction.codecs;
    this.#fingerprints = new Fingerprints(introduction.codecs);
  }

  /** Answers a listed method from the cache where it can. */
  protected override async intercept(invocation: Invocation): Promise<unknown> {
    const { method, proceed } = invocation;
    if (!this.#methods?.has(method)) return this.#write(proceed);
    const key = this.#keyOf(invocation);
    if (key === undefined) return proceed();
    let entry = this.#entries?.get(key);
    if (entry === undefined || entry.expires <= performance.now()) {
      const shared = this.#reads.get(key);
      // A read that is stuck must not hold up its key for ever.
      if (shared === undefined || shared.expires <= performance.now())
        return this.#lead(key, invocation);
      entry = (await shared.reading).entry;
    }
    const copy = entry && copyValue(entry.value, this.#codecs);
    return copy ? copy.value : proceed();
  }

  #keyOf({ method, args }: Invocation): string | undefined {
    return this.#fingerprints.of([method, args]);
  }

  /** Makes the call that equal ones share. */
  async #lead(key: string, invocation: Invocation): Promise<unknown> {
    const reading = this.#read(key, invocation);
    this.#reads.set(key, { reading, expires: performance.now() + this.#timeToLive });
    try {
      const { result, entry } = await reading;
      const isCurrent = this.#reads.get(key)?.reading === reading && this.#writesUnderWay === 0;
      if (entry !== undefined && isCurrent) this.#entries?.set(key, entry);
      return result;
    } finally {
      if (this.#reads.get(key)?.reading === reading) this.#reads.delete(key);
    }
  }

  async #read(key: string, invocation: Invocation): Promise<Read> {
    const result = await invocation.proceed();
    // If the arguments were changed meanwhile, the result may belong to the new ones.
    const isForKey = this.#keyOf(invocation) === key;
    const copy = isForKey ? copyValue(result, this.#codecs, this.#fingerprints) : undefined;
    return { result, entry: copy && { ...copy, expires: performance.now() + this.#timeToLive } };
  }

  async #write(proceed: Invocation["proceed"]): Promise<unknown> {
    this.#writesUnderWay++;
    this.#clear();
    try {
      return await proceed();
    } finally {
      this.#writesUnderWay--;
      this.#clear();
    }
  }

  #clear(): void {
    if (this.#entries?.size) this.#entries.clear();
    this.#reads.clear();
  }
}
