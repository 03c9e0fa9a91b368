import { detailsOf } from "../contract/details.js";
import { type DAException, ValidationDAException } from "../contract/exceptions.js";
import { isTooLong, MOST_BYTES } from "../platform/bytes.js";
import { codecTable } from "../values/codecs.js";
import { bodyTooLarge, encode, type Encoding } from "../wire/encode.js";
import { type ErrorTable, errorTable, toRpcError } from "../wire/errors.js";
import type { Root } from "../wire/value-path.js";
import type { DAHandlerOptions } from "./handler-options.js";

const PARSE_ERROR = -32700;
export const INVALID_REQUEST = -32600;
export const METHOD_NOT_FOUND = -32601;
export const INVALID_PARAMS = -32602;
export const INTERNAL_ERROR = -32603;
export const DA_EXCEPTION = -32000;

/** An exception on its way to the caller, with its JSON-RPC code. */
export class Refusal {
  constructor(
    readonly code: number,
    readonly exception: DAException,
  ) {}
}

/** Where a reply will stand in the body. */
export interface Place {
  /** The request's id, as JSON text. */
  id: string;
  /** The levels around the reply's members. */
  depth: number;
  /** The bytes that it may take. */
  room: number;
}

/** Writes JSON-RPC responses. */
export class Replies {
  readonly encoding: Encoding;
  readonly #errors: ErrorTable;

  constructor({ codecs, errors, maxReplyBytes = MOST_BYTES }: DAHandlerOptions) {
    this.encoding = { codecs: codecTable(codecs), mostBytes: maxReplyBytes };
    this.#errors = errorTable(errors);
  }

  /** Throws a `DAException` if the value cannot be sent. */
  result(value: unknown, place: Place): string {
    const text = encode(value, "result", place.depth, this.encoding);
    return this.#fitted(`{"jsonrpc":"2.0","id":${place.id},"result":${text}}`, "result", place);
  }

  /** The error without the exception's `data`, which can always be sent. */
  error({ code, exception }: Refusal, id: string): string {
    const error = JSON.stringify(toRpcError(code, exception, this.#errors));
    return `{"jsonrpc":"2.0","id":${id},"error":${error}}`;
  }

  /** Throws a `DAException` if the data cannot be sent. */
  errorWithData(refusal: Refusal, place: Place): string {
    const details = detailsOf(refusal.exception);
    if (details.data === undefined) return this.error(refusal, place.id);
    const data = encode(details.data, "data", place.depth + 2, this.encoding);
    // The reply ends with the braces of `error.data`, of `error` and of its own.
    const reply = `${this.error(refusal, place.id).slice(0, -3)},"data":${data}}}}`;
    return this.#fitted(reply, "data", place);
  }

  /** The reply to a request from which no call can be read. */
  invalid(code: string, message: string, id = "null"): string {
    const rpcCode = code === "MALFORMED_JSON" ? PARSE_ERROR : INVALID_REQUEST;
    return this.error(new Refusal(rpcCode, new ValidationDAException(message, { code })), id);
  }

  #fitted(reply: string, root: Root, { room }: Place): string {
    if (isTooLong(reply, room)) throw bodyTooLarge(root, this.encoding.mostBytes);
    return reply;
  }
}
