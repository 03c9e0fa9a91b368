import type { ValueMap } from "@x/value";
import { type HeaderMap, headerProblem } from "../calls/headers.js";
import type { Plan } from "../config/plan.js";
import {
  invalidKey,
  readInt,
  readText,
  refuseUnknownKeys,
  REMOTE_URL_KEY,
} from "../config/keys.js";
import { DEFAULT_LIMITS, Endpoint, isHttp } from "../http/endpoint.js";
import type { Limits } from "../http/transport.js";
import { descriptorLimit } from "../platform/descriptors.js";

const TIMEOUT_KEY = "da.remote.timeout.ms";
const BYTES_KEY = "da.remote.max.bytes";
const CONNECTIONS_KEY = "da.remote.max.connections";
const IDLE_KEY = "da.remote.idle.ms";
const HEADER_PREFIX = "da.remote.header.";
const KEYS = [REMOTE_URL_KEY, TIMEOUT_KEY, BYTES_KEY, CONNECTIONS_KEY, IDLE_KEY, HEADER_PREFIX];

/** As many as there are ports to connect from. */
const MOST_CONNECTIONS = 65_535;

export function readUrl(config: ValueMap): URL {
  const text = readText(config, REMOTE_URL_KEY);
  // On a web page, a path names a place on the page's own server.
  const page = text.startsWith("/") ? globalThis.location?.href : undefined;
  const url = URL.canParse(text, page) ? new URL(text, page) : undefined;
  if (url === undefined || !isHttp(url)) {
    throw invalidKey(config, REMOTE_URL_KEY, "must be an http: or https: URL");
  }
  return url;
}

/** The application's headers may hold its credentials, which a fetched configuration must not get. */
export function requireTrustForHeaders(url: URL, config: ValueMap, plan: Plan): void {
  if (plan.isTrusted || url.origin === plan.origin) return;
  const problem =
    "names another origin, to which a fetched configuration may send the option headers only with trusted: true";
  throw invalidKey(config, REMOTE_URL_KEY, problem, "UNTRUSTED_CONFIG");
}

function readLimits(config: ValueMap): Limits {
  // A call in the queue may time out, so by default only what would exhaust the process waits.
  const affordable = Math.min(Math.ceil(descriptorLimit() / 4), MOST_CONNECTIONS);
  return {
    timeout: readInt(config, TIMEOUT_KEY, DEFAULT_LIMITS.timeout, 1),
    mostBytes: readInt(config, BYTES_KEY, DEFAULT_LIMITS.mostBytes, 1),
    mostConnections: readInt(config, CONNECTIONS_KEY, affordable, 1),
    idleMilliseconds: readInt(config, IDLE_KEY, DEFAULT_LIMITS.idleMilliseconds, 1),
  };
}

/** The endpoint that a layer's `da.remote.` keys describe. */
export function remoteEndpoint(url: URL, config: ValueMap, plan: Plan): Endpoint {
  refuseUnknownKeys(config, "da.remote.", KEYS);
  if (plan.settings.headers !== undefined) requireTrustForHeaders(url, config, plan);
  const headers: HeaderMap = {};
  for (const key of config.keys()) {
    if (!key.startsWith(HEADER_PREFIX)) continue;
    const name = key.slice(HEADER_PREFIX.length);
    const value = readText(config, key);
    const problem = headerProblem(name, value);
    if (problem) throw invalidKey(config, key, `gives a header ${problem}`);
    headers[name.toLowerCase()] = value;
  }
  headers["content-type"] = "application/json";
  return new Endpoint(url, plan.settings, readLimits(config), headers);
}
