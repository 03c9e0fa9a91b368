import type { Description } from "./description.js";

/** What `xml.located` gives: a value, and the position that an error about it would have. */
export interface XmlLocated<T> {
  /** What was read. */
  value: T;
  /** The line of the element's start tag, from 1. */
  line: number;
  /** The column of that tag in Unicode characters, from 1. */
  column: number;
  /** Such as `/orders/order[3]/@id`. */
  path: string;
}

function valueIn(located: unknown): unknown {
  if (typeof located === "object" && located !== null && "value" in located) return located.value;
  throw new TypeError("Expected { value }, as xml.located gives it");
}

export function located(inner: Description): Description {
  return { form: "map", inner, read: (value) => value, write: valueIn, addsPosition: true };
}
