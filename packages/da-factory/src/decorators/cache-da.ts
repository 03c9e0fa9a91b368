import type { ValueMap } from "@x/value";
import { INTRODUCE, type Introduction } from "../config/introduction.js";
import { Cancellation } from "../calls/cancellation.js";
import { endOf, remoteEndOf } from "../calls/chain.js";
import { callOf, type CallState } from "../calls/current-call.js";
import { invalidKey, readInt, readText, refuseUnknownKeys } from "../config/keys.js";
import type { GenericDA } from "../contract/generic-da.js";
import { brand } from "../contract/brand.js";
import type { CodecTable } from "../values/codecs.js";
import { CacheEntries } from "./cache-entries.js";
import { copyValue } from "../values/copy-value.js";
import { hiddenDoubts, mayLandLater } from "./doubt.js";
import { Fingerprints } from "../values/fingerprint.js";
import { InterceptorDA, type Invocation } from "./interceptor-da.js";
import { type Proceed, proceedAs, stateOf } from "./invocation-state.js";
import { MethodList } from "./method-list.js";
import { type Read, SharedRead } from "./shared-read.js";

const KEYS = ["cache.methods", "cache.ttl.ms", "cache.max", "cache.scope"];

/** After a write of unknown outcome, a result lives this share of the time that has passed since. */
const SHARE_OF_DOUBT = 0.1;

/**
 * Keeps the results of the methods in `cache.methods` for `cache.ttl.ms` (60,000): at most
 * `cache.max` (1,000), of which the least recently used goes first. Any other method counts as a
 * write and clears the cache, and a read that overlaps a write is not kept; nor is a failure. After
 * a write of unknown outcome, a result is kept for a tenth of the time since that write.
 *
 * Callers are kept apart by their context and their headers, those of a `headers` function too,
 * unless `cache.scope` is `shared`.
 *
 * Arguments and contexts are compared by type and content, equal concurrent calls share one, and
 * every caller gets a copy of its own. That works for plain data, `Date`, `Uint8Array`, `Map`,
 * `Set`, `Big`, classes with `from`, `toJSON` and no private fields, and the factory's `codecs`. A
 * call with any other argument, context or result is passed on each time.
 */
export class CacheDA<T extends GenericDA = GenericDA> extends InterceptorDA<T> {
  static {
    brand(this, "CacheDA");
  }

  #methods: MethodList | undefined;
  #timeToLive = 60_000;
  #isShared = false;
  #entries: CacheEntries | undefined;
  #codecs: CodecTable = [];
  #fingerprints = new Fingerprints([]);
  /** The reads under way that no write has started or ended during. */
  readonly #reads = new Map<string, SharedRead>();
  #writesUnderWay = 0;
  /** When a write last ended with its outcome unknown. */
  #lastDoubt = -Infinity;

  /** Reads the `cache.` keys, and refuses an unknown one. */
  override init(config: ValueMap): void {
    refuseUnknownKeys(config, "cache.", KEYS);
    this.#methods = new MethodList(config, "cache.methods");
    this.#timeToLive = readInt(config, "cache.ttl.ms", this.#timeToLive, 1);
    this.#entries = new CacheEntries(readInt(config, "cache.max", 1000, 1), this.#timeToLive);
    const scope = readText(config, "cache.scope") || "caller";
    if (scope !== "caller" && scope !== "shared") {
      throw invalidKey(config, "cache.scope", "must be caller or shared");
    }
    this.#isShared = scope === "shared";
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
    if (!this.#methods?.has(invocation.method)) return this.#write(invocation.proceed);
    const state = stateOf(invocation, this);
    const askHeaders = this.#isShared ? undefined : remoteEndOf(this)?.askHeaders;
    if (askHeaders === undefined) return this.#answer(invocation, state);

    // The caller may change its arguments while the headers are awaited.
    const copy = copyValue(invocation.args, this.#codecs, this.#fingerprints);
    const args = (copy?.value ?? invocation.args) as unknown[];
    const proceed: Proceed = (_, steering) => (invocation.proceed as Proceed)(args, steering);
    const askedHeaders = await askHeaders(state);
    const call = state?.call ?? callOf(undefined, new Cancellation());
    const asked = { ...state, call, visit: state?.visit, end: endOf(this), askedHeaders };
    return this.#answer({ ...invocation, args, proceed }, asked);
  }

  async #answer(invocation: Invocation, state: CallState | undefined): Promise<unknown> {
    const key = this.#keyOf(invocation, state);
    if (key === undefined) return proceedAs(invocation, state);
    let entry = this.#entries?.get(key);
    if (entry === undefined) {
      const shared = this.#reads.get(key);
      if (!shared?.isJoinable) return this.#lead(key, invocation, state);
      const { forOthers } = await shared.join(state);
      if (forOthers && "failure" in forOthers) throw forOthers.failure;
      entry = forOthers;
    }
    const copy = entry && copyValue(entry.value, this.#codecs);
    return copy ? copy.value : proceedAs(invocation, state);
  }

  #keyOf({ method, args }: Invocation, state: CallState | undefined): string | undefined {
    const { call, headers, askedHeaders } = (!this.#isShared && state) || {};
    const isAnonymous = call?.context === undefined && !headers && !askedHeaders;
    const caller = isAnonymous ? [] : [call?.context, headers, askedHeaders];
    return this.#fingerprints.of([method, args, ...caller]);
  }

  /** Makes the call that equal ones share. */
  async #lead(key: string, invocation: Invocation, state: CallState | undefined): Promise<unknown> {
    state?.cancellation?.throwIfCancelled();
    const shared = new SharedRead(state, this.#timeToLive, (onward) =>
      this.#read(key, invocation, onward),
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

  async #read(key: string, invocation: Invocation, state: CallState | undefined): Promise<Read> {
    const sinceDoubt = performance.now() - this.#lastDoubt;
    const life = Math.min(this.#timeToLive, sinceDoubt * SHARE_OF_DOUBT);
    let outcome: Read["outcome"];
    try {
      outcome = { result: await proceedAs(invocation, state) };
    } catch (failure) {
      outcome = { failure };
    }
    // If the arguments or the context were changed meanwhile, the outcome may belong to the new ones.
    if (this.#keyOf(invocation, state) !== key) return { outcome, forOthers: undefined };
    // In a shared cache a failure may be the first caller's own, such as a refusal of their token.
    if ("failure" in outcome) return { outcome, forOthers: this.#isShared ? undefined : outcome };
    const copy = copyValue(outcome.result, this.#codecs, this.#fingerprints);
    return { outcome, forOthers: copy && { ...copy, expires: performance.now() + life } };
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
