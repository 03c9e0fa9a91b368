import type { ValueMap } from "@x/value";
import { MOST_MILLISECONDS } from "../contract/arguments.js";
import { DAException } from "../contract/exceptions.js";

export const CLASSNAME_KEY = "da.impl.classname";
export const REMOTE_URL_KEY = "da.remote.source.url";
export const DECOREE_PREFIX = "da.decoree.";

/** The key for a message, in quotes and with the prefix that nesting took off it. */
export function quoteKey(config: ValueMap, key: string): string {
  // A line without its separator is all key, so what follows a plain name may be a secret.
  const shown = key.replace(/[^\w.-].*/s, "…").slice(0, 80);
  try {
    // A map tells its prefix only in its errors.
    config.with([[shown, null]]).getRequired(shown);
  } catch (error) {
    return /".*"/s.exec((error as Error).message)?.[0] ?? shown;
  }
  return shown;
}

/** The error for a key. It never shows the value, which may be a secret. */
export function invalidKey(
  config: ValueMap,
  key: string,
  problem: string,
  code = "INVALID_CONFIG",
): DAException {
  return new DAException(`Key ${quoteKey(config, key)} ${problem}`, { code });
}

/** The key's trimmed text, which is empty if the key is missing. */
export function readText(config: ValueMap, key: string): string {
  try {
    // Also of the no-break spaces that come with text copied from a web page.
    return config.getString(key, "").trim();
  } catch {
    throw invalidKey(config, key, "must be text");
  }
}

/** The names that a key lists, with commas or spaces between them. */
export function readList(config: ValueMap, key: string): string[] {
  return readText(config, key).match(/[^\s,]+/g) ?? [];
}

/** False if the key is missing. */
export function readFlag(config: ValueMap, key: string): boolean {
  try {
    return config.getBoolean(key, false);
  } catch {
    throw invalidKey(config, key, "must be true or false");
  }
}

export function readInt(config: ValueMap, key: string, fallback: number, least: number): number {
  try {
    const value = config.getInt(key, fallback);
    if (value >= least && value <= MOST_MILLISECONDS) return value;
  } catch {
    // That error quotes the value.
  }
  throw invalidKey(config, key, `must be a whole number from ${least} to ${MOST_MILLISECONDS}`);
}

/** Refuses a misspelt key under the prefix. A known key that ends in a dot is itself a prefix. */
export function refuseUnknownKeys(config: ValueMap, prefix: string, known: string[]): void {
  for (const key of config.keys()) {
    const matches = (name: string): boolean =>
      name.endsWith(".") ? key.startsWith(name) : key === name;
    if (key.startsWith(prefix) && !known.some(matches)) {
      throw invalidKey(config, key, `is unknown; the keys are: ${known.join(", ")}`);
    }
  }
}
