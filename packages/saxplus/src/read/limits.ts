import type { XmlLimits } from "../options.js";
import type { Refuse } from "../sax-exception.js";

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
