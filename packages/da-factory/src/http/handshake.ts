import type { ClientRequest } from "node:http";

/** How long to wait for "100 Continue" before the body is sent anyway, as curl does. */
const PATIENCE_MILLISECONDS = 1000;

/**
 * `Expect: 100-continue`. A server that stops resets the connections that are idle or not yet
 * accepted, and a request on one of them looks like one that ran, unless its body was held back.
 */
export class Handshake {
  /** Undefined until the other side has either answered or let the time pass. */
  #isUnderstood: boolean | undefined;

  /** Bun and Deno only imitate `node:http`. */
  get isPossible(): boolean {
    return this.#isUnderstood !== false && !process.versions.bun && !process.versions.deno;
  }

  /** Sends the headers, and calls `sendBody` when the server asks for it, unless the request ends. */
  begin(request: ClientRequest, length: number, sendBody: () => void): void {
    const stop = (): void => {
      clearTimeout(timer);
      request.off("continue", onContinue);
    };
    const proceed = (): void => {
      stop();
      if (!request.destroyed) sendBody();
    };
    const onContinue = (): void => {
      this.#isUnderstood = true;
      proceed();
    };
    const timer = setTimeout(() => {
      // A connection that is still being made says nothing about the server.
      if (request.socket?.connecting !== false) return void timer.refresh();
      this.#isUnderstood ??= false;
      proceed();
    }, PATIENCE_MILLISECONDS);
    request.on("continue", onContinue).on("error", stop).on("close", stop);
    request.on("response", ({ statusCode }) => {
      if (statusCode === 417) this.#isUnderstood = false;
      stop();
    });
    request.setHeader("expect", "100-continue").setHeader("content-length", length);
    // Node would write headers that go out alone as UTF-8.
    request.on("socket", (socket) => socket.setDefaultEncoding("latin1")).flushHeaders();
  }
}
