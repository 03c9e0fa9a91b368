import { invalidArgument, isFunction, isRecord, type OptionRule } from "../contract/arguments.js";
import { brandOf, prototypesOf } from "../platform/brand.js";
import * as exceptions from "../contract/exceptions.js";
import { DAException } from "../contract/exceptions.js";

/** A subclass of {@link DAException}. The client constructs it with `(message, { code })`. */
export type DAExceptionClass = new (...args: never) => DAException;

/** Exception classes by the name they travel under or, in an array, under their class names. */
export type DAExceptionClasses =
  Readonly<Record<string, DAExceptionClass>> | readonly DAExceptionClass[];

export type ErrorTable = ReadonlyMap<string, DAExceptionClass>;

/** The `error` of a JSON-RPC response. */
export interface RpcError {
  code: number;
  message: string;
  /** The exception's code, and its classes from the most specific to `DAException`. */
  data: { code: string; classes: string[] };
}

export const ERRORS_RULE: OptionRule = [
  "an object or array of exception classes",
  (errors) => isRecord(errors) || Array.isArray(errors),
];

/** Our exceptions and the application's, by name. */
export function errorTable(errors: DAExceptionClasses = {}): ErrorTable {
  const table = new Map<string, DAExceptionClass>(Object.entries(exceptions));
  for (const [key, type] of Object.entries(errors)) {
    if (!isFunction(type) || !(Object.create(type.prototype ?? null) instanceof DAException)) {
      throw invalidArgument("subclasses of DAException in the option errors", type);
    }
    const name = Array.isArray(errors) ? type.name : key;
    if (table.has(name) && brandOf(type.prototype) !== name) {
      throw new DAException(`The name ${name} in the option errors is already taken`, {
        code: "INVALID_ARGUMENT",
      });
    }
    table.set(name, type);
  }
  return table;
}

export function toRpcError(code: number, exception: DAException, table: ErrorTable): RpcError {
  const classes: string[] = [];
  for (const prototype of prototypesOf(exception)) {
    const name =
      brandOf(prototype) ?? [...table].find(([, type]) => type.prototype === prototype)?.[0];
    const ownName = prototype.constructor.name;
    // A class that only the client has in its `errors` is found under its own name.
    if (name !== undefined || !table.has(ownName)) classes.push(name ?? ownName);
    if (name === "DAException") break;
  }
  return {
    code,
    message: String(exception.message),
    data: { code: String(exception.code), classes },
  };
}

/** The most specific class that this side knows. Another server's error is a `DAException`. */
export function fromRpcError(message: string, data: unknown, table: ErrorTable): DAException {
  const { code: sent, classes } = Object(data);
  const code = typeof sent === "string" ? sent : "REMOTE_FAILURE";
  for (const name of Array.isArray(classes) ? classes : []) {
    const type = table.get(name) as typeof DAException | undefined;
    try {
      if (!type) continue;
      const made = new type(message, { code });
      if (made.message === message) return Object.assign(made, { code });
      // Its constructor takes something else first, and may have put the message in a field.
      const bare = Reflect.construct(DAException, [message, { code }], type);
      return Object.assign(bare, { name: made.name });
    } catch {
      // It needs other arguments, so its parent stands in.
    }
  }
  return new DAException(message, { code });
}
