import type { DARequest } from "./handler-options.js";
import type { Incoming } from "./visit.js";

/** What the application's callbacks see of a request. The `Request` is made when it is asked for. */
export class RequestView implements DARequest {
  // An own property with a shared getter, for the same reasons as the signal of a call.
  static readonly #REQUEST = {
    enumerable: true,
    configurable: true,
    get(this: RequestView): Request {
      return this.#incoming.request();
    },
  };

  declare readonly request: Request;
  readonly header: DARequest["header"];
  readonly #incoming: Incoming;

  constructor(incoming: Incoming) {
    this.#incoming = incoming;
    this.header = incoming.header;
    Object.defineProperty(this, "request", RequestView.#REQUEST);
  }
}
