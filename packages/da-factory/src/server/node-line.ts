import type { ServerResponse } from "node:http";
import { Cancellation } from "../calls/cancellation.js";
import { clientLeft } from "./handler.js";
import type { Message } from "./node-request.js";

/** The servers that have been seen to listen. One that is only handed its sockets never does. */
const listeners = /* @__PURE__ */ new WeakSet<object>();

/** The connection of one request, from its arrival to the end of its reply. */
export class Line {
  readonly cancellation = new Cancellation();
  readonly #message: Message;
  readonly #server: { listening?: boolean } | undefined;
  #isOver = false;
  readonly #onOver: (() => void)[] = [];

  constructor(message: Message, response: ServerResponse) {
    this.#message = message;
    this.#server = (message.socket as { server?: object } | undefined)?.server;
    if (this.#server?.listening) listeners.add(this.#server);
    const onClose = (): void => {
      this.#isOver = true;
      if (!response.writableEnded) this.cancellation.cancel(clientLeft());
      for (const callback of this.#onOver.splice(0)) callback();
    };
    // The client may have left while a middleware had the request.
    if (response.destroyed) onClose();
    else response.on("close", onClose).on("finish", onClose);
  }

  whenOver(callback: () => void): void {
    if (this.#isOver) callback();
    else this.#onOver.push(callback);
  }

  /**
   * Whether to ask the client to drop the connection. `server.close()` ends only the idle ones, so
   * a busy client would never leave. HTTP/2 forbids the header.
   */
  mustClose(isAsked: boolean): boolean {
    if (this.#message.httpVersionMajor > 1) return false;
    return isAsked || (this.#server?.listening === false && listeners.has(this.#server));
  }
}
