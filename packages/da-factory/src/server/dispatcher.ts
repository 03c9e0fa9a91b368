import { DAException, ValidationDAException } from "../contract/exceptions.js";
import { byteLength } from "../platform/bytes.js";
import { INEXACT, type NumberNotes, type ParsedJson } from "../wire/json-text.js";
import type { DACall, DACallWithContext } from "./handler-options.js";
import type { Invoker } from "./invoker.js";
import {
  DA_EXCEPTION,
  INTERNAL_ERROR,
  INVALID_REQUEST,
  type Place,
  Refusal,
  type Replies,
} from "./replies.js";
import { isUpstreamFailure, upstreamFailure } from "./upstream.js";
import type { Visit } from "./visit.js";

const MOST_CALLS = 100;
/** Kept free in a batch's reply for the error that may take the place of each later result. */
const ROOM_FOR_ERROR = 1000;

type Id = string | number | null;

interface RpcRequest {
  id?: Id;
  method: string;
  params?: object;
}

function isId(id: unknown): id is Id {
  return id === null || typeof id === "string" || typeof id === "number";
}

function isRpcRequest(json: unknown): json is RpcRequest {
  const { jsonrpc, id = null, method, params = [] } = Object(json);
  const hasParams = typeof params === "object" && params !== null;
  return jsonrpc === "2.0" && typeof method === "string" && isId(id) && hasParams;
}

/** The id as it came. A number is not printed again, since it may be more than a double holds. */
function idTextOf(json: unknown, notes: NumberNotes | undefined): string {
  const { id } = Object(json);
  if (notes?.id !== undefined && Number(notes.id) === id) return notes.id;
  return isId(id) ? JSON.stringify(id) : "null";
}

/** Whether the method threw only because it heeded its signal. */
function isEchoOfAbort(error: unknown, { incoming }: Visit): boolean {
  const { reason } = incoming.cancellation;
  const { name, cause } = Object(error);
  return reason !== undefined && (name === "AbortError" || cause === reason);
}

/** Turns JSON-RPC requests into calls, and their outcomes into text. It knows no HTTP. */
export class Dispatcher {
  readonly #invoker: Invoker;
  readonly #replies: Replies;

  constructor(invoker: Invoker, replies: Replies) {
    this.#invoker = invoker;
    this.#replies = replies;
  }

  /** The reply to a body, or undefined if it held only notifications. It never rejects. */
  answer({ json, notes }: ParsedJson, visit: Visit): Promise<string | undefined> {
    if (Array.isArray(json)) return this.#answerBatch(json, notes, visit);
    const place = {
      id: idTextOf(json, notes[0]),
      depth: 1,
      room: this.#replies.encoding.mostBytes,
    };
    return this.#answerOne(json, notes[0], place, visit);
  }

  async #answerBatch(
    batch: unknown[],
    notes: ParsedJson["notes"],
    visit: Visit,
  ): Promise<string | undefined> {
    if (batch.length === 0 || batch.length > MOST_CALLS) {
      const message = `A batch must hold from 1 to ${MOST_CALLS} calls`;
      return this.#replies.invalid("INVALID_REQUEST", message);
    }
    const replies: string[] = [];
    const { mostBytes } = this.#replies.encoding;
    let room = mostBytes - Math.min(batch.length * ROOM_FOR_ERROR, mostBytes / 2);
    // One after another, so that a read sees the write before it, and a batch is one call's load.
    for (const [position, json] of batch.entries()) {
      const place = { id: idTextOf(json, notes[position]), depth: 2, room };
      const reply = await this.#answerOne(json, notes[position], place, visit);
      if (reply === undefined) continue;
      replies.push(reply);
      room -= byteLength(reply);
    }
    return replies.length === 0 ? undefined : `[${replies.join(",")}]`;
  }

  async #answerOne(
    json: unknown,
    notes: NumberNotes | undefined,
    place: Place,
    visit: Visit,
  ): Promise<string | undefined> {
    if (!isRpcRequest(json)) {
      const message = 'Expected a request with "jsonrpc": "2.0", a method, and params as an array';
      return this.#replies.invalid("INVALID_REQUEST", message, place.id);
    }
    const isNotification = json.id === undefined;
    let call: DACallWithContext | undefined;
    try {
      if (visit.refusal) throw visit.refusal;
      visit.incoming.cancellation.throwIfCancelled();
      if (notes?.isInexact) {
        const { code, problem } = INEXACT;
        const exception = new ValidationDAException(`The call ${problem}`, { code });
        throw new Refusal(INVALID_REQUEST, exception);
      }
      call = this.#invoker.find(json.method, visit);
      const result = await this.#invoker.invoke(call, json.params, visit);
      return isNotification ? undefined : this.#resultReply(result, place, call);
    } catch (error) {
      visit.hasFailed = true;
      const refusal = this.#refusalOf(error, call, visit);
      return isNotification ? undefined : this.#errorReply(refusal, place, call);
    }
  }

  #resultReply(result: unknown, place: Place, call: DACall): string {
    try {
      return this.#replies.result(result, place);
    } catch (error) {
      this.#invoker.report(error, call);
      throw new Refusal(INTERNAL_ERROR, error as DAException);
    }
  }

  #errorReply(refusal: Refusal, place: Place, call: DACall | undefined): string {
    try {
      return this.#replies.errorWithData(refusal, place);
    } catch (error) {
      // The caller needs the failure more than its details.
      this.#invoker.report(error, call);
      return this.#replies.error(refusal, place.id);
    }
  }

  #refusalOf(error: unknown, call: DACall | undefined, visit: Visit): Refusal {
    if (error instanceof Refusal) return error;
    if (error instanceof DAException) {
      if (!isUpstreamFailure(error, visit)) return new Refusal(DA_EXCEPTION, error);
      this.#invoker.report(error, call);
      return new Refusal(DA_EXCEPTION, upstreamFailure(error));
    }
    if (!isEchoOfAbort(error, visit)) this.#invoker.report(error, call);
    const exception = new DAException("The call failed on the server", { code: "INTERNAL_ERROR" });
    return new Refusal(INTERNAL_ERROR, exception);
  }
}
