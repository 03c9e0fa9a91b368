import type { Settings } from "../config/options.js";
import { CommunicationDAException } from "../contract/exceptions.js";
import { isServerShutdown, noteHop } from "../contract/hop.js";
import { retryAfterMsOf } from "../http/headers.js";
import type { Reply } from "../http/transport.js";
import { decode } from "../wire/decode.js";
import { fromRpcError } from "../wire/errors.js";
import { INEXACT, parseJson } from "../wire/json-text.js";

/**
 * Whether the server started the method. One without the header sends what a further server told it
 * as its own, "did not run the call" included, but gives the status 503 only to its own refusal.
 */
function didRun({ ran, status }: Reply, code: string): boolean | undefined {
  if (ran === "yes" || ran === "no") return ran === "yes";
  return status === 503 && code === "SHUTTING_DOWN" ? false : undefined;
}

/** The result that a reply holds. It throws the reply's error, or one for a reply of no use. */
export function resultOf(reply: Reply, id: number, method: string, settings: Settings): unknown {
  const { status, body } = reply;
  const retryAfterMs = retryAfterMsOf(reply.retryAfter);
  const unusable = (problem: string, code = "INVALID_REPLY"): Error => {
    const message = `The reply to ${method} (HTTP status ${status}) ${problem}`;
    return noteHop(new CommunicationDAException(message, { code, status, retryAfterMs }), {});
  };
  if (body === undefined) throw unusable("is larger than da.remote.max.bytes", "BODY_TOO_LARGE");
  const parsed = parseJson(body);
  if (!("json" in parsed)) {
    throw unusable(parsed.problem, parsed.code === "MALFORMED_JSON" ? undefined : parsed.code);
  }
  if (parsed.notes[0]?.isInexact) throw unusable(INEXACT.problem, INEXACT.code);
  const response = Object(parsed.json);
  if (response.jsonrpc === "2.0") {
    const { error } = response;
    if (response.id === id && "result" in response && error == null) {
      return decode(response.result, "result", settings.codecs);
    }
    // The id is null when the server refused the request before it had read it.
    if ((response.id === id || response.id === null) && typeof error?.message === "string") {
      const http = { status: status === 200 ? undefined : status, retryAfterMs };
      const exception = fromRpcError(error, http, settings);
      noteHop(exception, { ran: didRun(reply, exception.code), carried: reply.carried });
      // A server of the first release keeps the connection, which would never reach its successor.
      if (isServerShutdown(exception)) reply.disconnect?.();
      throw exception;
    }
  }
  throw unusable("is not a JSON-RPC response to the call");
}
