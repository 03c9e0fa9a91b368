import { describeInput } from "@x/value";
import { type ArgumentCheck, type ArgumentChecks, isArgumentCheck } from "./argument-checks.js";
import { invalidArgument, isFunction, isRecord } from "./arguments.js";
import { prototypesOf } from "./brand.js";
import { DAException } from "./exceptions.js";
import type { GenericDA } from "./generic-da.js";

const DA_TYPE = /* @__PURE__ */ Symbol.for("@x/da-factory:DAType");

/** An interface as it exists at run time. {@link defineDA} makes one. */
export interface DAType<T extends GenericDA = GenericDA> {
  /** The name under which a server offers it. */
  readonly name: string;
  /** The names of its methods, without `init` and `shutdown`. */
  readonly methods: readonly string[];
  /** The argument checks by method, if any method has them. */
  readonly checks?: Readonly<Record<string, readonly ArgumentCheck[]>>;
  /** Carries the interface for the compiler. It has no value. */
  readonly "~interface"?: T;
}

/**
 * Every method of `T` but `init`, `shutdown` and `setDecoree`, each with a check for each of its
 * arguments, or with `true` for none.
 */
export type DAMethods<T> = {
  [
    K in keyof T as K extends keyof GenericDA | "setDecoree" | symbol
      ? never
      : NonNullable<T[K]> extends (...args: never) => unknown
        ? K
        : never
  ]: true | (NonNullable<T[K]> extends (...args: infer P) => unknown ? ArgumentChecks<P> : never);
};

/** What the factory checks its result against: a type's methods, a class, or with null nothing. */
export type DATarget<T extends GenericDA> = DAType<T> | (abstract new (...args: never) => T) | null;

/** Whether a method belongs to the life cycle or the language, and so is never forwarded. */
export function isReservedMethod(name: string): boolean {
  return /^(?:init|shutdown|setDecoree|then)$/.test(name) || name in Object.prototype;
}

function readChecks(method: string, listed: unknown): readonly ArgumentCheck[] {
  const name = describeInput(method);
  if (!Array.isArray(listed))
    throw invalidArgument(`true or an array of checks for ${name}`, listed);
  const checks = Array.from(listed, (check: unknown, position) => {
    if (isArgumentCheck(check)) return check;
    throw invalidArgument(`a Standard Schema or a converter at [${position}] of ${name}`, check);
  });
  return Object.freeze(checks);
}

// Interfaces do not exist at run time. This list is what the factory checks, what a remote client
// offers, and all that a server lets through.
/**
 * Gives an interface a name and a list of methods at run time. Leaving a method out does not
 * compile. Every method must return a promise, as it does behind a decorator or a server. One that
 * does not still compiles, and its first decorated call warns with the code `NOT_ASYNC`.
 *
 * A method that has an array gets what its schemas and converters make of the arguments. A bad,
 * missing or extra argument is a {@link ValidationDAException}, and the method does not run.
 *
 * @param name - Letters, digits, `_`, `$`, `-` and dots.
 * @param methods - It cannot list `init`, `shutdown`, `setDecoree`, `then` or a member of `Object`.
 * @example
 * `defineDA<AccountDA>("AccountDA", { deposit: [z.string(), Decimal], list: true })`
 */
export function defineDA<T extends GenericDA>(name: string, methods: DAMethods<T>): DAType<T> {
  // JSON-RPC keeps the names that start with "rpc." for itself.
  if (typeof name !== "string" || !/^(?!rpc(?:\.|$))[\p{L}\p{N}_$.-]+$/u.test(name)) {
    throw invalidArgument('a type name such as "CustomerDA"', name);
  }
  if (!isRecord(methods)) throw invalidArgument("methods such as { find: true }", methods);
  // Without a prototype, so that no name finds a member of Object.
  const checks: Record<string, readonly ArgumentCheck[]> = Object.create(null);
  for (const [method, listed] of Object.entries(methods)) {
    if (listed !== true) checks[method] = readChecks(method, listed);
    if (isReservedMethod(method) || !/^[^.]+$/.test(method)) {
      throw new DAException(`${name} cannot have a method named ${describeInput(method)}`, {
        code: "INVALID_ARGUMENT",
      });
    }
  }
  const type = {
    name,
    methods: Object.freeze(Object.keys(methods)),
    ...(Object.keys(checks).length > 0 && { checks: Object.freeze(checks) }),
  };
  return Object.freeze(Object.defineProperty(type, DA_TYPE, { value: true }));
}

/** Whether `defineDA` of any copy of this package made the value. */
export function isDAType(value: unknown): value is DAType {
  return typeof value === "object" && value !== null && DA_TYPE in value;
}

/** Throws unless the object has all of these methods. `what` names the object in the message. */
export function requireMethods(object: unknown, methods: readonly string[], what: string): void {
  const missing = methods.filter((method) => !isFunction(Object(object)[method]));
  if (missing.length > 0) {
    throw new DAException(`${what} has no method ${missing.join(", ")}`, { code: "WRONG_TYPE" });
  }
}

/** The names of an object's methods, inherited ones too. No getter is run. */
export function methodsOf(object: object): string[] {
  return [object, ...prototypesOf(object)]
    .flatMap((holder) => Object.entries(Object.getOwnPropertyDescriptors(holder)))
    .filter(([name, { value }]) => isFunction(value) && !isReservedMethod(name))
    .map(([name]) => name);
}
