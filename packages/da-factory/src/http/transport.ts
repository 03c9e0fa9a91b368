import type { HeaderMap } from "../calls/headers.js";

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** The encodings of a reply that every transport undoes. */
export const ACCEPTED_ENCODINGS = "gzip, br";

export interface Limits {
  /** For one whole request, with its time in the queue. */
  timeout: number;
  /** For a reply, both as it comes and after decoding. */
  mostBytes: number;
  mostConnections: number;
  /** How long an unused connection is kept. */
  idleMilliseconds: number;
}

export interface Reply {
  status: number;
  /** Undefined if it is over the size limit. */
  body: Uint8Array | undefined;
  /** The header `Retry-After`. */
  retryAfter?: string | null;
  /** Set if the reply is, or came by way of, a redirect whose status is hidden. */
  isRedirected?: boolean;
  /** Keeps the connection from being used again, where the transport can. */
  disconnect?(): void;
}

/** A request under way. */
export interface Exchange {
  reply: Promise<Reply>;
  cancel(): void;
}

/** Sends a request once, and follows no redirect. Without a body it is a GET. */
export interface Transport {
  send(headers: HeaderMap, body: string | undefined): Exchange;
  close(): void;
}
