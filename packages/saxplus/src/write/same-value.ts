import { tagOf } from "../arguments.js";

export function isPlainObject(input: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(input);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The text that a value gives itself. Those of objects, arrays and dates lose too much. */
export function ownText(value: unknown): string | undefined {
  if (typeof value === "function" || typeof value === "symbol" || value == null) return undefined;
  if (typeof value !== "object") return String(value);
  const tag = tagOf(value);
  if (tag === "Array" || tag === "Date" || typeof value.toString !== "function") return undefined;
  const text: unknown = value.toString();
  return typeof text === "string" && text !== `[object ${tag}]` ? text : undefined;
}

function haveSameParts(read: object, given: object): boolean {
  const partsOf = (value: object): object =>
    Symbol.iterator in value ? [...(value as Iterable<unknown>)] : value;
  const [left, right] = [partsOf(read), partsOf(given)] as Record<string, unknown>[];
  const keys = new Set([...Object.keys(left!), ...Object.keys(right!)]);
  return [...keys].every((key) => isSameValue(left![key], right![key]));
}

/** Whether a value of the user's own type is the one that was given, as far as one can tell. */
export function isSameValue(read: unknown, given: unknown): boolean {
  if (read === given || Object.is(read, given)) return true;
  if (typeof read !== "object" || typeof given !== "object" || !read || !given) return false;
  // Names rather than prototypes, since a class may come from two copies of its package.
  const isPlain = isPlainObject(read);
  if (isPlain ? !isPlainObject(given) : read.constructor.name !== given.constructor?.name) {
    return false;
  }
  if (isPlain) return haveSameParts(read, given) || haveSameText(read, given);
  const { equals, eq = equals } = read as Record<string, unknown>;
  if (typeof eq === "function" && eq.call(read, given) === true) return true;
  // Dates, also those of libraries that keep a zone which their text does not have.
  const amount: unknown = read.valueOf();
  if (typeof amount === "number") return amount === given.valueOf();
  return ownText(read) === undefined ? haveSameParts(read, given) : haveSameText(read, given);
}

function haveSameText(read: object, given: object): boolean {
  const text = ownText(read);
  return text !== undefined && text === ownText(given);
}
