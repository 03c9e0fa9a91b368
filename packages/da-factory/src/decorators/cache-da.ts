import { describeInput, type ValueMap } from "@x/value";
import { type RemoteEnd, remoteEndOf } from "../calls/chain.js";
import { type CallState, stateOrNew } from "../calls/current-call.js";
import type { HeaderMap } from "../calls/headers.js";
import { INTRODUCE, type Introduction } from "../config/introduction.js";
import { invalidKey, readInt, refuseUnknownKeys } from "../config/keys.js";
import { brand } from "../contract/brand.js";
import type { GenericDA } from "../contract/generic-da.js";
import type { CodecTable } from "../values/codecs.js";
import { copyValue } from "../values/copy-value.js";
import { HeldArguments } from "../values/held-arguments.js";
import { CacheEntries } from "./cache-entries.js";
import { CacheKeys } from "./cache-keys.js";
import { hiddenDoubts, mayLandLater } from "./doubt.js";
import { InterceptorDA, type Invocation } from "./interceptor-da.js";
import { proceedAs, stateOf } from "./invocation-state.js";
import { MethodList } from "./method-list.js";
import { type Read, SharedRead } from "./shared-read.js";
import { Warnings } from "./warnings.js";

const KEYS = [
  "cache.methods",
  "cache.reads",
  "cache.ttl.ms",
  "cache.max",
  "cache.scope",
  "cache.ignore.headers",
];

const REMEDY =
  "use plain data, name the class in the option codecs, or freeze it and give it from, toJSON and equals";

/** A call of a cached method. */
interface Lookup {
  invocation: Invocation;
  args: readonly unknown[];
  state: CallState | undefined;
  /** Set once a request has gone out with other headers than the key was made of. */
  hasNewHeaders?: boolean;
}

function proceed({ invocation, args, state }: Lookup): Promise<unknown> {
  return proceedAs(invocation, state, args === invocation.args ? undefined : args);
}

/**
 * After a write of unknown outcome, a result lives this share of the time that has passed since.
 * Nobody knows how late such a write lands, and so an old value outlasts it by this share of its delay.
 */
const SHARE_OF_DOUBT = 0.1;

/**
 * Keeps the results of the methods in `cache.methods` for `cache.ttl.ms` (60,000): at most
 * `cache.max` (1,000), of which the least recently used goes first. Those in `cache.reads` pass by.
 * Any other method counts as a write and clears the cache, and a read that overlaps a write is not
 * kept; nor is a failure. After a write of unknown outcome, a result is kept for a tenth of the time
 * since that write.
 *
 * Callers are kept apart by their context and their headers, those of a `headers` function too,
 * unless `cache.scope` is `shared`. `traceparent`, `tracestate` and the headers in
 * `cache.ignore.headers` do not count.
 *
 * Arguments and contexts are compared by type and content, equal concurrent calls share one, and no
 * caller can change another's result. That works for plain data, `Date`, `Uint8Array`, `Map`, `Set`,
 * `Big`, `Value`, `ValueMap`, `RangeSet`, `RangeMap`, frozen instances with `from`, `toJSON` and
 * `equals`, and the factory's `codecs`. Any other call is passed on each time, with one warning.
 */
export class CacheDA<T extends GenericDA = GenericDA> extends InterceptorDA<T> {
  static {
    brand(this, "CacheDA");
  }

  #methods: MethodList | undefined;
  #uncachedReads: MethodList | undefined;
  #timeToLive = 60_000;
  #keys!: CacheKeys;
  #entries: CacheEntries | undefined;
  #codecs: CodecTable = [];
  #warnings = new Warnings();
  /** The reads under way that no write has started or ended during. */
  readonly #reads = new Map<string, SharedRead>();
  #writesUnderWay = 0;
  /** When a write last ended with its outcome unknown. */
  #lastDoubt = -Infinity;

  /** Reads the `cache.` keys, and refuses an unknown one. */
  override init(config: ValueMap): void {
    refuseUnknownKeys(config, "cache.", KEYS);
    this.#methods = new MethodList(config, "cache.methods");
    this.#uncachedReads = new MethodList(config, "cache.reads", { isRequired: false });
    if (this.#uncachedReads.overlaps(this.#methods)) {
      throw invalidKey(config, "cache.reads", "lists a method that is in cache.methods too");
    }
    this.#timeToLive = readInt(config, "cache.ttl.ms", this.#timeToLive, 1);
    this.#entries = new CacheEntries(readInt(config, "cache.max", 1000, 1), this.#timeToLive);
    this.#keys = new CacheKeys(config, this.#codecs);
  }

  /** Takes the decoree, unless it lacks a listed method, and clears the cache. */
  override setDecoree(decoree: T): void | Promise<void> {
    this.#methods?.checkAgainst(decoree);
    this.#uncachedReads?.checkAgainst(decoree);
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
    this.#warnings = new Warnings(introduction);
  }

  /** Answers a listed method from the cache where it can. */
  protected override async intercept(invocation: Invocation): Promise<unknown> {
    const { method, args } = invocation;
    if (this.#uncachedReads?.has(method)) return invocation.proceed();
    if (!this.#methods?.has(method)) return this.#write(invocation.proceed);
    const lookup: Lookup = { invocation, args, state: stateOf(invocation, this) };
    const ask = this.#keys.isShared ? undefined : remoteEndOf(this)?.askHeaders;
    if (ask) {
      // Here and below, the caller may change its arguments during the wait.
      const held = new HeldArguments(args, this.#codecs);
      await this.#askHeaders(lookup, ask);
      lookup.args = held.restore(method);
    }

    const key = this.#keys.of(method, lookup.args, lookup.state);
    if (key === undefined) {
      const problem = "its arguments or its context cannot be compared, or are very large";
      this.#warnings.once(method, "NOT_CACHED", () => `is not cached, as ${problem}; ${REMEDY}`);
      return proceed(lookup);
    }
    let entry = this.#entries?.get(key);
    if (entry === undefined) {
      const shared = this.#reads.get(key);
      if (!shared?.isJoinable) return this.#lead(key, lookup);
      const held = new HeldArguments(lookup.args, this.#codecs);
      const { forOthers } = await shared.join(lookup.state);
      if (forOthers && "failure" in forOthers) throw forOthers.failure;
      if (forOthers === undefined) lookup.args = held.restore(method);
      entry = forOthers;
    }
    const copy = entry && copyValue(entry.value, this.#codecs);
    return copy?.uncopied.length === 0 ? copy.value : proceed(lookup);
  }

  /**
   * Asks the client's `headers` function for the key. The first request carries that answer, and
   * each further one, as of a retry, asks again.
   */
  async #askHeaders(
    lookup: Lookup,
    askClient: NonNullable<RemoteEnd["askHeaders"]>,
  ): Promise<void> {
    const ask = lookup.state?.askHeaders ?? askClient;
    const askedHeaders = await ask(lookup.state);
    let isFirst = true;
    const askHeaders = async (state: CallState | undefined): Promise<HeaderMap> => {
      if (isFirst) {
        isFirst = false;
        return askedHeaders;
      }
      const headers = await ask(state);
      lookup.hasNewHeaders ||= this.#keys.ofHeaders(headers) !== this.#keys.ofHeaders(askedHeaders);
      return headers;
    };
    lookup.state = { ...stateOrNew(lookup.state, this), askedHeaders, askHeaders };
  }

  /** Makes the call that equal ones share. */
  async #lead(key: string, lookup: Lookup): Promise<unknown> {
    const { state } = lookup;
    state?.cancellation?.throwIfCancelled();
    const shared = new SharedRead(state, this.#timeToLive, (onward) =>
      this.#read(key, lookup, onward),
    );
    this.#reads.set(key, shared);
    try {
      const { outcome, forOthers } = await shared.join(state);
      if ("failure" in outcome) throw outcome.failure;
      const isCurrent = this.#reads.get(key) === shared && this.#writesUnderWay === 0;
      const isKept = forOthers && "value" in forOthers && isCurrent && !shared.isCancelled;
      if (isKept) this.#entries?.set(key, forOthers);
      return outcome.result;
    } finally {
      if (this.#reads.get(key) === shared) this.#reads.delete(key);
    }
  }

  async #read(key: string, lookup: Lookup, state: CallState | undefined): Promise<Read> {
    const { method } = lookup.invocation;
    const sinceDoubt = performance.now() - this.#lastDoubt;
    const life = Math.min(this.#timeToLive, sinceDoubt * SHARE_OF_DOUBT);
    let outcome: Read["outcome"];
    try {
      outcome = { result: await proceed({ ...lookup, state }) };
    } catch (failure) {
      outcome = { failure };
    }
    // If the headers, the arguments or the context changed, the outcome may belong to the new ones.
    if (lookup.hasNewHeaders || this.#keys.of(method, lookup.args, state) !== key) {
      return { outcome, forOthers: undefined };
    }
    // In a shared cache a failure may be the first caller's own, such as a refusal of their token.
    if ("failure" in outcome) {
      return { outcome, forOthers: this.#keys.isShared ? undefined : outcome };
    }
    const { value, uncopied } = copyValue(outcome.result, this.#codecs);
    if (uncopied.length === 0) {
      return { outcome, forOthers: { value, expires: performance.now() + life } };
    }
    const problem = (): string => `its result holds ${describeInput(uncopied[0])}`;
    this.#warnings.once(method, "NOT_CACHED", () => `is not cached, as ${problem()}; ${REMEDY}`);
    return { outcome, forOthers: undefined };
  }

  async #write(proceed: Invocation["proceed"]): Promise<unknown> {
    const doubts = hiddenDoubts(this);
    this.#writesUnderWay++;
    this.#clear();
    try {
      return await proceed();
    } catch (error) {
      if (mayLandLater(error)) this.#lastDoubt = performance.now();
      throw error;
    } finally {
      if (hiddenDoubts(this) > doubts) this.#lastDoubt = performance.now();
      this.#writesUnderWay--;
      this.#clear();
    }
  }

  #clear(): void {
    this.#entries?.clear();
    this.#reads.clear();
  }
}
