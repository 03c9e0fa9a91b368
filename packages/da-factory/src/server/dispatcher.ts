import { describeInput } from "@x/value";
import { byteLength, isTooLong, MOST_BYTES } from "../platform/bytes.js";
import type { DASource } from "../build/da-source.js";
import { isReservedMethod } from "../contract/da-type.js";
import {
  DAException,
  NotAuthorizedDAException,
  NotYetAvailableDAException,
  ShutdownDAException,
  ValidationDAException,
} from "../contract/exceptions.js";
import { type CodecTable, codecTable } from "../wire/codecs.js";
import { decode } from "../wire/decode.js";
import { bodyTooLarge, encode } from "../wire/encode.js";
import { type ErrorTable, errorTable, toRpcError } from "../wire/errors.js";
import { parseJson } from "../wire/json-text.js";
import type { DACall, DAHandlerOptions } from "./handler-options.js";

const PARSE_ERROR = -32700;
const INVALID_REQUEST = -32600;
const METHOD_NOT_FOUND = -32601;
const INVALID_PARAMS = -32602;
const INTERNAL_ERROR = -32603;
const DA_EXCEPTION = -32000;

const MOST_CALLS = 100;
/** Arguments lie on the stack, which a longer list could overflow. */
const MOST_ARGUMENTS = 10_000;
/** Kept free in a batch's reply for the error that takes the place of each result too many. */
const ROOM_FOR_ERRORS = MOST_CALLS * 1000;

type Id = string | number | null;

interface RpcRequest {
  id?: Id;
  method: string;
  params?: object;
}

/** An exception on its way to the caller, under a JSON-RPC code other than the usual one. */
class Refusal {
  constructor(
    readonly code: number,
    readonly exception: DAException,
  ) {}
}

function isId(id: unknown): id is Id {
  return id === null || typeof id === "string" || typeof id === "number";
}

function isRpcRequest(json: unknown): json is RpcRequest {
  const { jsonrpc, id = null, method, params = [] } = Object(json);
  const hasParams = typeof params === "object" && params !== null;
  return jsonrpc === "2.0" && typeof method === "string" && isId(id) && hasParams;
}

/** Turns JSON-RPC text into calls on a source, and their outcomes into text. It knows no HTTP. */
export class Dispatcher {
  readonly #source: DASource;
  readonly #authorize: DAHandlerOptions["authorize"];
  readonly #onError: NonNullable<DAHandlerOptions["onError"]>;
  readonly #codecs: CodecTable;
  readonly #errors: ErrorTable;

  constructor(source: DASource, options: DAHandlerOptions) {
    this.#source = source;
    this.#authorize = options.authorize;
    this.#onError = options.onError ?? ((error) => console.error(error));
    this.#codecs = codecTable(options.codecs);
    this.#errors = errorTable(options.errors);
  }

  /** The reply to a body, or undefined if it held only notifications. It never rejects. */
  async answer(body: Uint8Array, request: () => Request): Promise<string | undefined> {
    const parsed = parseJson(body);
    if (!("json" in parsed)) return this.refuse(parsed.code, `The body ${parsed.problem}`);
    const { json } = parsed;
    if (!Array.isArray(json)) return this.#answerOne(json, request, 1, isTooLong);
    if (json.length === 0 || json.length > MOST_CALLS) {
      return this.refuse("INVALID_REQUEST", `A batch must hold from 1 to ${MOST_CALLS} calls`);
    }
    const replies: string[] = [];
    let room = MOST_BYTES - ROOM_FOR_ERRORS;
    // One after another, so that a read sees the write before it, and a batch is one call's load.
    for (const item of json) {
      const reply = await this.#answerOne(item, request, 2, (text) => byteLength(text) > room);
      if (reply === undefined) continue;
      replies.push(reply);
      room -= byteLength(reply);
    }
    return replies.length === 0 ? undefined : `[${replies.join(",")}]`;
  }

  /** The reply to a request that is refused before any call is read from it. */
  refuse(code: string, message: string, id: Id = null): string {
    const rpcCode = code === "MALFORMED_JSON" ? PARSE_ERROR : INVALID_REQUEST;
    return this.#errorReply(id, new Refusal(rpcCode, new ValidationDAException(message, { code })));
  }

  async #answerOne(
    json: unknown,
    request: () => Request,
    depth: number,
    isTooLarge: (reply: string) => boolean,
  ): Promise<string | undefined> {
    if (!isRpcRequest(json)) {
      const { id } = Object(json);
      const message = 'Expected a request with "jsonrpc": "2.0", a method, and params as an array';
      return this.refuse("INVALID_REQUEST", message, isId(id) ? id : null);
    }
    const { id } = json;
    let call: DACall | undefined;
    try {
      call = this.#find(json.method, request);
      const result = await this.#invoke(call, json.params);
      if (id === undefined) return undefined;
      try {
        const text = encode(result, "result", depth, this.#codecs);
        const reply = `{"jsonrpc":"2.0","id":${JSON.stringify(id)},"result":${text}}`;
        if (isTooLarge(reply)) throw bodyTooLarge("result");
        return reply;
      } catch (error) {
        this.#report(error, call);
        throw new Refusal(INTERNAL_ERROR, error as DAException);
      }
    } catch (error) {
      const refusal = this.#refusalOf(error, call);
      return id === undefined ? undefined : this.#errorReply(id, refusal);
    }
  }

  #find(name: string, request: () => Request): DACall {
    const dot = name.lastIndexOf(".");
    const [typeName, method] = [name.slice(0, Math.max(dot, 0)), name.slice(dot + 1)];
    const type = this.#source.getTypes().find((candidate) => candidate.name === typeName);
    if (type === undefined || !type.methods.includes(method) || isReservedMethod(method)) {
      const message = `The server has no method ${describeInput(name)}`;
      throw new Refusal(METHOD_NOT_FOUND, new DAException(message, { code: "METHOD_NOT_FOUND" }));
    }
    return {
      get request() {
        return request();
      },
      type,
      method,
    };
  }

  async #invoke(call: DACall, params: object = []): Promise<unknown> {
    const { type, method } = call;
    const authorize = this.#authorize;
    if ((await authorize(call)) !== true) {
      throw new NotAuthorizedDAException(`Not authorized to call ${type.name}.${method}`);
    }
    const args = this.#argumentsOf(params);
    let da: object;
    try {
      da = await this.#source.getDA(type);
    } catch (error) {
      if (error instanceof ShutdownDAException) throw error;
      // It speaks of the server's files and keys, which are not the caller's business.
      this.#report(error, call);
      throw new NotYetAvailableDAException(`${type.name} could not be started on the server`);
    }
    return Reflect.apply(Reflect.get(da, method), da, args);
  }

  #argumentsOf(params: object): unknown[] {
    try {
      if (Array.isArray(params) && params.length <= MOST_ARGUMENTS) {
        return decode(params, "params", this.#codecs) as unknown[];
      }
      const message = `Expected params by position, as an array of at most ${MOST_ARGUMENTS}`;
      throw new ValidationDAException(message, { code: "INVALID_PARAMS" });
    } catch (error) {
      throw error instanceof DAException ? new Refusal(INVALID_PARAMS, error) : error;
    }
  }

  #refusalOf(error: unknown, call: DACall | undefined): Refusal {
    if (error instanceof Refusal) return error;
    if (error instanceof DAException) return new Refusal(DA_EXCEPTION, error);
    this.#report(error, call);
    const exception = new DAException("The call failed on the server", { code: "INTERNAL_ERROR" });
    return new Refusal(INTERNAL_ERROR, exception);
  }

  #errorReply(id: Id, { code, exception }: Refusal): string {
    return JSON.stringify({ jsonrpc: "2.0", id, error: toRpcError(code, exception, this.#errors) });
  }

  /** A logger that fails, at once or later, must not take the reply or the process with it. */
  #report(error: unknown, call: DACall | undefined): void {
    const onError = this.#onError;
    new Promise((resolve) => resolve(onError(error, call))).catch(() => {});
  }
}
