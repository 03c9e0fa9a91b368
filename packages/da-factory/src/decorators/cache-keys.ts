import type { ValueMap } from "@x/value";
import type { CallState } from "../calls/current-call.js";
import { type HeaderMap, headerProblem } from "../calls/headers.js";
import { invalidKey, readList, readText } from "../config/keys.js";
import type { CodecTable } from "../values/codecs.js";
import { Fingerprints } from "../values/fingerprint.js";

/** They name a request in a trace, and never a caller. */
const TRACE_HEADERS = ["traceparent", "tracestate"];

/** Says which calls are equal to a cache. */
export class CacheKeys {
  /** Whether all callers get the same results. */
  readonly isShared: boolean;
  readonly #ignored: Set<string>;
  readonly #fingerprints: Fingerprints;

  constructor(config: ValueMap, codecs: CodecTable) {
    const scope = readText(config, "cache.scope") || "caller";
    if (scope !== "caller" && scope !== "shared") {
      throw invalidKey(config, "cache.scope", "must be caller or shared");
    }
    const ignored = readList(config, "cache.ignore.headers");
    if (ignored.some((name) => headerProblem(name, "") || name.includes("*"))) {
      throw invalidKey(config, "cache.ignore.headers", "must list whole names of headers");
    }
    this.isShared = scope === "shared";
    this.#ignored = new Set([...TRACE_HEADERS, ...ignored.map((name) => name.toLowerCase())]);
    this.#fingerprints = new Fingerprints(codecs);
  }

  /** Undefined if the arguments or the context cannot be compared. */
  of(method: string, args: readonly unknown[], state: CallState | undefined): string | undefined {
    const { call, headers, askedHeaders } = (!this.isShared && state) || {};
    const caller = this.#fingerprints.of(call?.context);
    const given = this.#fingerprints.of(args);
    if (caller === undefined || given === undefined) return undefined;
    const sent = `${this.ofHeaders(headers)}\r${this.ofHeaders(askedHeaders)}`;
    return `${sent}\r${caller}${given}${method}`;
  }

  /** The headers that count, in an order of their own. No header holds a line break. */
  ofHeaders(headers: HeaderMap | undefined): string {
    if (headers === undefined) return "";
    const names = Object.keys(headers).filter((name) => !this.#ignored.has(name));
    return names
      .sort()
      .map((name) => `${name}:${headers[name]}`)
      .join("\n");
  }
}
