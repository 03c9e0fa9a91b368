import { checkOptions, describeInput, IllegalArgumentException } from "@x/value";

export function badArgument(expected: string, found: unknown): IllegalArgumentException {
  return new IllegalArgumentException(`Expected ${expected}, but found ${describeInput(found)}`);
}

/** The built-in class of an object, also of one from another realm, where `instanceof` fails. */
export function tagOf(input: unknown): string {
  return Object.prototype.toString.call(input).slice(8, -1);
}

/** The entries of an object literal. A map or an array would pass for an empty one. */
export function entriesOf(input: unknown, what: string): [string, unknown][] {
  if (!["Object", "Module"].includes(tagOf(input))) {
    throw badArgument(`${what} to be an object`, input);
  }
  return Object.entries(input as object);
}

export function checkKeys(input: unknown, what: string, known: string[]): void {
  // Most calls are right, and a small document takes less time than making the table of checks.
  if (entriesOf(input, what).every(([key]) => known.includes(key))) return;
  checkOptions(input, Object.fromEntries(known.map((name) => [name, null])));
}

export function checkFunction(input: unknown, what: string): void {
  if (typeof input !== "function") throw badArgument(`${what} to be a function`, input);
}
