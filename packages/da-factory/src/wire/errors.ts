import { invalidArgument, isFunction, isRecord, type OptionRule } from "../contract/arguments.js";
import { type Details, detailsOf, setDetails, show } from "../contract/details.js";
import * as exceptions from "../contract/exceptions.js";
import { DAException } from "../contract/exceptions.js";
import { brandOf, prototypesOf } from "../contract/brand.js";
import type { CodecTable } from "../values/codecs.js";
import { decode } from "./decode.js";

/** A subclass of {@link DAException}. The client constructs it with `(message, { code })`. */
export type DAExceptionClass = new (...args: never) => DAException;

/** Exception classes by the name they travel under or, in an array, under their class names. */
export type DAExceptionClasses =
  Readonly<Record<string, DAExceptionClass>> | readonly DAExceptionClass[];

/** The header of a reply with an error: `yes` if the request started a method, and else `no`. */
export const RAN_HEADER = "da-ran";

export type ErrorTable = ReadonlyMap<string, DAExceptionClass>;

/** The `error` of a JSON-RPC response, without the exception's `data`, which needs encoding. */
export interface RpcError {
  code: number;
  message: string;
  /** The exception's code, and its classes from the most specific to `DAException`. */
  data: { code: string; classes: string[]; retryAfterMs?: number };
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
  const { retryAfterMs } = detailsOf(exception);
  return {
    code,
    message: String(exception.message),
    data: { code: String(exception.code), classes, ...(isWait(retryAfterMs) && { retryAfterMs }) },
  };
}

function isWait(time: unknown): time is number {
  return typeof time === "number" && time >= 0 && time <= Number.MAX_SAFE_INTEGER;
}

/** An instance of the most specific class that this side knows. */
function revive(message: string, code: string, classes: unknown[], table: ErrorTable): DAException {
  for (const name of classes) {
    const type = table.get(name as string) as typeof DAException | undefined;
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

/** The exception that a reply's `error` stands for. Another kind of server's is a `DAException`. */
export function fromRpcError(
  error: { code?: unknown; message: string; data?: unknown },
  http: Omit<Details, "data">,
  { errors, codecs }: { errors: ErrorTable; codecs: CodecTable },
): DAException {
  const sent = Object(error.data);
  const code = typeof sent.code === "string" ? sent.code : "REMOTE_FAILURE";
  const isOurs = Array.isArray(sent.classes);
  const exception = revive(error.message, code, isOurs ? sent.classes : [], errors);
  const details: Details = { ...http };
  if (isOurs) {
    if (isWait(sent.retryAfterMs)) details.retryAfterMs = sent.retryAfterMs;
    try {
      details.data = decode(sent.data, "data", codecs);
    } catch (cause) {
      // The caller needs the failure more than its details.
      show(exception, "cause", cause);
    }
  } else {
    // Not among the details, which a server would send on: it often holds a stack trace.
    show(exception, "data", error.data);
    if (typeof error.code === "number") show(exception, "rpcCode", error.code);
  }
  setDetails(exception, details);
  return exception;
}
