import { badArgument, checkKeys } from "./arguments.js";
import type { Refuse } from "./sax-exception.js";

/** Bounds on hostile input, each a whole number or `Infinity`. Input at a limit is still read. */
export interface XmlLimits {
  /** How many elements may be open at once. The default is 1,000. */
  depth?: number;
  /** How many attributes one tag may have, `xmlns` included. The default is 1,000. */
  attributes?: number;
  /** How many characters one text, comment, tag or DOCTYPE may have. The default is 64 Mi. */
  textLength?: number;
  /**
   * How many characters entities and attribute defaults may add, besides 10 for each character
   * read so far. The default is 8 Mi.
   */
  entityExpansion?: number;
}

const DEFAULT_LIMITS = {
  depth: 1000,
  attributes: 1000,
  textLength: 67_108_864,
  entityExpansion: 8_388_608,
};

const COUNTED: Record<keyof XmlLimits, string> = {
  depth: "levels of elements",
  attributes: "attributes in one tag",
  textLength: "characters in one text, comment or tag",
  entityExpansion: "characters (plus 10 times the input) from entities and attribute defaults",
};

export function pastLimit(name: keyof XmlLimits, limits: Required<XmlLimits>): Parameters<Refuse> {
  return [
    "LIMIT_EXCEEDED",
    `Expected at most ${limits[name].toLocaleString("en-US")} ${COUNTED[name]}, but found more; if you trust the document, raise limits.${name}`,
  ];
}

/** Checks the option `limits`, and adds the defaults. */
export function limitsOf(input: XmlLimits | undefined): Required<XmlLimits> {
  if (input === undefined) return DEFAULT_LIMITS;
  checkKeys(input, "limits", Object.keys(DEFAULT_LIMITS));
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, limit] of Object.entries(input) as [keyof XmlLimits, number | undefined][]) {
    if (limit === undefined) continue;
    if (limit !== Infinity && !(Number.isInteger(limit) && limit >= 0)) {
      throw badArgument(`limits.${name} to be a whole number or Infinity`, limit);
    }
    limits[name] = limit;
  }
  return limits;
}
