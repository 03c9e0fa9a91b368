export type HeaderMap = Record<string, string>;

export interface Reply {
  status: number;
  /** Undefined if it is over the size limit. */
  body: Uint8Array | undefined;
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
