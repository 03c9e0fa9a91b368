import type { ValueMap } from "@x/value";
import type { Plan } from "../build/plan.js";
import {
  invalidKey,
  readInt,
  readText,
  refuseUnknownKeys,
  REMOTE_URL_KEY,
} from "../config/keys.js";
import { DEFAULT_TIMEOUT, Endpoint, isHttp } from "../http/endpoint.js";
import { headerProblem } from "../http/headers.js";
import type { HeaderMap } from "../http/transport.js";

const TIMEOUT_KEY = "da.remote.timeout.ms";
const HEADER_PREFIX = "da.remote.header.";

function readUrl(config: ValueMap, { isTrusted, origin, settings }: Plan): URL {
  const text = readText(config, REMOTE_URL_KEY);
  // On a web page, a path names a place on the page's own server.
  const page = text.startsWith("/") ? globalThis.location?.href : undefined;
  const url = URL.canParse(text, page) ? new URL(text, page) : undefined;
  if (url === undefined || !isHttp(url)) {
    throw invalidKey(config, REMOTE_URL_KEY, "must be an http: or https: URL");
  }
  if (!isTrusted && settings.headers !== undefined && url.origin !== origin) {
    const problem = "names another origin, to which a fetched configuration may send the option";
    throw invalidKey(
      config,
      REMOTE_URL_KEY,
      `${problem} headers only with trusted: true`,
      "UNTRUSTED_CONFIG",
    );
  }
  return url;
}

/** The endpoint that a layer's `da.remote.` keys describe. */
export function remoteEndpoint(config: ValueMap, plan: Plan): Endpoint {
  refuseUnknownKeys(config, "da.remote.", [REMOTE_URL_KEY, TIMEOUT_KEY, HEADER_PREFIX]);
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
  const timeout = readInt(config, TIMEOUT_KEY, DEFAULT_TIMEOUT, 1);
  return new Endpoint(readUrl(config, plan), plan.settings, timeout, headers);
}
