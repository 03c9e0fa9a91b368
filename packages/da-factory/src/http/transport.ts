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
  /** The header by which our server says whether it started the method. */
  ran?: string | null;
  /** Whether the request had this `Authorization`. */
  carried?(this: void, authorization: string): boolean;
  /** Set if the reply is, or came by way of, a redirect whose status is hidden. */
  isRedirected?: boolean;
  /** Keeps the connection from being used again, where the transport can. */
  disconnect?(): void;
}

/** A request under way. */
export interface Exchange {
  reply: Promise<Reply>;
  /** Whether the failure of `reply` proves that the server never had the whole request. */
  isUnsent(error: unknown): boolean;
  cancel(): void;
}

/**
 * Sends a request once, and follows no redirect. Without a body it is a GET. With `asksFirst`, a
 * transport that can holds the body back until the server has said that it is listening.
 */
export interface Transport {
  send(headers: HeaderMap, body: string | undefined, asksFirst: boolean): Exchange;
  close(): void;
}

/** Whether no connection came about, in the words of Node, of its `fetch` or of Bun. */
export function isUnconnected(error: unknown): boolean {
  const { code, syscall, errors, cause } = Object(error);
  if (Array.isArray(errors)) return errors.length > 0 && errors.every(isUnconnected);
  if (syscall === "connect" || syscall === "getaddrinfo") return true;
  if (code === "ECONNREFUSED" || code === "ConnectionRefused") return true;
  return cause !== undefined && cause !== error && isUnconnected(cause);
}
