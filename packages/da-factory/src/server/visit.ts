import type { Cancellation } from "../calls/cancellation.js";
import type { DAException } from "../contract/exceptions.js";

/** As much of a request as the handler needs, so that Node need not make a `Request` of each. */
export interface Incoming {
  method: string;
  header(this: void, name: string): string | null;
  /** Undefined if it is longer than the limit. */
  readBody(limit: number): Promise<Uint8Array | undefined>;
  request(): Request;
  /** Cancelled when the client has left, or the handler has given the request up. */
  cancellation: Cancellation;
  /** Calls back once the reply has left this process, where that can be known. */
  whenSent?(this: void, callback: () => void): void;
}

export interface Outgoing {
  status: number;
  headers: Record<string, string>;
  body: string | undefined;
}

/** One request on its way through a handler, with all the calls that it holds. */
export class Visit {
  /** Set if the calls that have not started must fail with this. */
  refusal: DAException | undefined;
  /** Whether the client should take its next call to another server. */
  isLast = false;
  /** Whether a method has been started. */
  hasRun = false;
  /** Whether a call has ended in an error. */
  hasFailed = false;
  /** What the option `context` gave, once it has been asked. */
  derived: { context: unknown } | { failure: unknown } | undefined;
  /** Stops waiting for the call that is running. */
  giveUp: ((reason: DAException) => void) | undefined;

  constructor(readonly incoming: Incoming) {}
}
