/** The URI of a prefix, or of the default namespace for `""`; undefined if there is none. */
export interface PrefixScope {
  uriOf(prefix: string): string | undefined;
}

export const NO_PREFIXES: PrefixScope = { uriOf: () => undefined };

/** One of the 19 kinds of value that all simple types come from. It works on normalized text. */
export interface Primitive {
  readonly name: string;
  /** A valid text for messages, where the name does not say enough. */
  readonly example?: string | undefined;
  isValid(text: string, prefixes: PrefixScope): boolean;
  /** The same for all texts of one value, such as `1.0` and `01`. Without it, texts are compared. */
  identify?(text: string, prefixes: PrefixScope): string;
  /** Negative, zero or positive; NaN for two values that have no order. */
  compare?(one: string, other: string): number;
  /** What the facets of length count; NaN if they are always met. */
  measure?(text: string): number;
}

export function order<T extends string | number | bigint>(one: T, other: T): number {
  if (one === other) return 0;
  if (one < other) return -1;
  return one > other ? 1 : NaN;
}
