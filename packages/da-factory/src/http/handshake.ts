import type { ClientRequest } from "node:http";

/** How long to wait for "100 Continue" before the body is sent anyway, as curl does. */
const PATIENCE_WITH_STRANGERS = 1000;
/** A server that has answered before is merely busy. */
const PATIENCE = 10_000;

/**
 * `Expect: 100-continue`. A server that stops resets the connections that are idle or not yet
 * accepted, and a request on one of them looks like one that ran, unless its body was held back.
 */
export class Handshake {
  /** Undefined until the other side has answered a request, with "100 Continue" or without. */
  #isUnderstood: boolean | undefined;

  /** Bun and Deno only imitate `node:http`. */
  get isPossible(): boolean {
    return this.#isUnderstood !== false && !process.versions.bun && !process.versions.deno;
  }

  /** Sends the headers, and calls `sendBody` when the server asks for it, unless the request ends. */
  begin(request: ClientRequest, length: number, sendBody: () => void): void {
    let isWaiting = true;
    let isContinued = false;
    const stop = (): void => {
      isWaiting = false;
      clearTimeout(timer);
    };
    const proceed = (): void => {
      if (isWaiting && !request.destroyed) sendBody();
      stop();
    };
    const onSilence = (): void => {
      // A connection that is still being made says nothing about the server.
      if (request.socket?.connecting !== false) timer.refresh();
      // If it is this process that has been held up, a reset may be waiting to be read.
      else setImmediate(proceed);
    };
    const timer = setTimeout(onSilence, this.#isUnderstood ? PATIENCE : PATIENCE_WITH_STRANGERS);
    request.on("error", stop).on("close", stop);
    request.on("continue", () => {
      this.#isUnderstood = isContinued = true;
      proceed();
    });
    request.on("response", ({ statusCode }) => {
      const wasIgnored = !isWaiting && !isContinued;
      if (wasIgnored || statusCode === 417) this.#isUnderstood = false;
      stop();
    });
    request.setHeader("expect", "100-continue").setHeader("content-length", length);
    // Node would write headers that go out alone as UTF-8.
    request.on("socket", (socket) => socket.setDefaultEncoding("latin1")).flushHeaders();
  }
}
