// What a remote client knows about a failure of its own request. A retry goes by this, and a server
// needs it to tell its caller's failures from those of the servers that it calls.
import { detailsOf } from "./details.js";
import {
  CommunicationDAException,
  DAException,
  NotYetAvailableDAException,
  ShutdownDAException,
} from "./exceptions.js";

/** One request from a client to a server. Each member is absent if it is not known. */
export interface Hop {
  /** Whether that server started the method. */
  ran?: boolean;
  /** The end of the chain that made the request. */
  end?: object;
  /** Whether the request carried this `Authorization`. A function, so that no log shows the token. */
  carried?(authorization: string): boolean;
}

/** Earlier releases put `true` here, and ask only whether the key is present. */
const FROM_SERVER = /* @__PURE__ */ Symbol.for("@x/da-factory:from-server");

/** Adds to what is known of the request that failed with this exception. */
export function noteHop<E extends DAException>(exception: E, hop: Hop): E {
  const value = { ...hopOf(exception), ...hop };
  Reflect.defineProperty(exception, FROM_SERVER, { value, configurable: true });
  return exception;
}

/** Undefined unless a remote client made the error. */
export function hopOf(error: unknown): Hop | undefined {
  const hop: Hop | true | undefined = Object(error)[FROM_SERVER];
  return hop === true ? {} : hop;
}

/** Whether a server said that it is shut down. Unlike a closed client, it may have a successor. */
export function isServerShutdown(error: unknown): boolean {
  return error instanceof ShutdownDAException && hopOf(error) !== undefined;
}

/** The method has answered, and would give the same answer again. */
const UNREADABLE_RESULT = /^(?:BODY_TOO_LARGE|BODY_TOO_DEEP|INEXACT_NUMBER)$/;

/** Whether the same call may succeed later. */
export function mayPass(error: unknown): error is DAException {
  if (!(error instanceof DAException) || error.code === "REDIRECTED") return false;
  const { status = 200 } = detailsOf(error);
  if (status === 408 || status === 429 || status === 503) return true;
  if (status >= 300 && status < 500) return false;
  if (status === 200 && UNREADABLE_RESULT.test(error.code)) return false;
  return (
    error instanceof CommunicationDAException ||
    error instanceof NotYetAvailableDAException ||
    isServerShutdown(error)
  );
}
