/** Keeps what `JSON.stringify` would refuse, or would silently turn into null or `{}`. */
function keepWhole(_key: string, value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (value instanceof Map || value instanceof Set) return [...value];
  if (value instanceof Promise) throw new Error("Expected a value for JSON, but found a promise");
  return value;
}

/** The JSON of whatever a user's shape gives. */
export function typedJson(value: unknown): string {
  return JSON.stringify(value, keepWhole) ?? "null";
}
