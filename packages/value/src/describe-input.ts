const MOST_QUOTED = 80;

function clip(text: string): string {
  if (text.length <= MOST_QUOTED) return text;
  return `${text.slice(0, MOST_QUOTED - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/**
 * Describes anything for the "but found …" of a message, with at most 80 characters of it. Text is
 * quoted, and an object is named by its class only. It never throws.
 *
 * @example
 * `describeInput("12abc")` is `"12abc"` with the quotes; `describeInput([])` is `an array`.
 */
export function describeInput(input: unknown): string {
  if (typeof input === "string") return JSON.stringify(clip(input));
  if (typeof input === "function") return "a function";
  if (typeof input !== "object" || input === null) return clip(String(input));
  const name: unknown = Object.getPrototypeOf(input)?.constructor?.name;
  if (name === "Array") return "an array";
  const isNamed = typeof name === "string" && name !== "" && name !== "Object";
  return isNamed ? `an instance of ${clip(name)}` : "an object";
}
