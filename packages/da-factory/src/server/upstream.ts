// A method may call a further server. What went wrong between the two is not about the caller's own
// request: passed on as it is, it would say that the call has not run or that the caller's token is
// bad, and would show the further server's address.
import { detailsOf } from "../contract/details.js";
import {
  CommunicationDAException,
  DAException,
  SecurityDAException,
  ShutdownDAException,
} from "../contract/exceptions.js";
import { hopOf, mayPass } from "../contract/hop.js";
import type { Visit } from "./visit.js";

/** Whether the exception speaks of another request than the caller's. */
export function isUpstreamFailure(error: DAException, visit: Visit): boolean {
  if (error.code === "SHUTTING_DOWN") return error !== visit.refusal;
  const hop = hopOf(error);
  // What the further method threw passes, as it would from a local data access.
  if (hop === undefined || hop.ran) return false;
  if (error instanceof SecurityDAException) {
    const token = visit.incoming.header("authorization");
    if (token !== null && hop.carried?.(token)) return false;
    // An older server does not say who refused. Asked by `context` or `authorize`, it judged the caller.
    return hop.ran === false || visit.hasRun;
  }
  return (
    error instanceof CommunicationDAException ||
    error instanceof ShutdownDAException ||
    error.code === "METHOD_NOT_FOUND"
  );
}

/** What the caller gets instead. A retry treats it as it would the original. */
export function upstreamFailure(error: DAException): DAException {
  const message =
    "The server's own call to a further server failed; the call may have taken effect";
  const Exception = mayPass(error) ? CommunicationDAException : DAException;
  const { retryAfterMs } = detailsOf(error);
  return new Exception(message, { code: "UPSTREAM_FAILED", retryAfterMs });
}
