import type { DASource } from "../build/da-source.js";
import { RunningCalls } from "../calls/running-calls.js";
import { CommunicationDAException, NotYetAvailableDAException } from "../contract/exceptions.js";
import { MOST_BYTES } from "../platform/bytes.js";
import { RAN_HEADER } from "../wire/errors.js";
import { parseJson } from "../wire/json-text.js";
import { Dispatcher } from "./dispatcher.js";
import type { DAHandlerOptions } from "./handler-options.js";
import { Invoker } from "./invoker.js";
import { DA_EXCEPTION, Refusal, Replies } from "./replies.js";
import { type Incoming, type Outgoing, Visit } from "./visit.js";

/** How long `close` waits for the rest of a request, which a client may never send. */
const PATIENCE_WITH_BODIES = 3000;

/** Undefined if it is too large; "too late" if the handler has closed and waits for it no longer. */
type Body = Uint8Array | undefined | "too late";

/** A request whose body is on its way. */
interface Arrival {
  giveUp?(): void;
}

/** A browser sends other types to any site without asking it first. */
function isJson(contentType: string | null): boolean {
  if (contentType === "application/json") return true;
  const [type, ...parameters] = (contentType ?? "")
    .toLowerCase()
    .split(";")
    .map((part) => part.trim());
  const isOtherCharset = (parameter: string): boolean => /^charset=(?!"?utf-?8"?$)/.test(parameter);
  return type === "application/json" && !parameters.some(isOtherCharset);
}

function isCompressed({ header }: Incoming): boolean {
  return !/^(?:identity)?$/i.test(header("content-encoding") ?? "");
}

/** Of a class that every client's `RetryDA` repeats, also those of the first release. */
function shuttingDown(): NotYetAvailableDAException {
  const message = "The server is shutting down, and did not run the call";
  return new NotYetAvailableDAException(message, { code: "SHUTTING_DOWN" });
}

/** Waits for the requests to end, and has `giveUp` answer those that outlast the timeout. */
async function finish(
  requests: Pick<RunningCalls, "close">,
  timeoutMs: number,
  giveUp: () => void,
): Promise<void> {
  const finished = requests.close();
  if (timeoutMs === Infinity) return finished;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<void>((resolve) => {
    timer = setTimeout(() => {
      giveUp();
      // A moment for the replies that say so; a client that reads none must not hold us up.
      timer = setTimeout(resolve, 100);
    }, timeoutMs);
  });
  await Promise.race([finished, late]);
  clearTimeout(timer);
}

/** The HTTP side of a handler, for the Fetch shape and for `node:http` alike. */
export class Service {
  readonly #maxBodyBytes: number;
  readonly #replies: Replies;
  readonly #invoker: Invoker;
  readonly #dispatcher: Dispatcher;
  readonly #running = new RunningCalls<Visit>();
  readonly #arriving = new RunningCalls<Arrival>();

  constructor(source: DASource, options: DAHandlerOptions) {
    this.#maxBodyBytes = options.maxBodyBytes ?? MOST_BYTES;
    this.#replies = new Replies(options);
    this.#invoker = new Invoker(source, options, this.#replies.encoding.codecs);
    this.#dispatcher = new Dispatcher(this.#invoker, this.#replies);
  }

  async serve(incoming: Incoming): Promise<Outgoing> {
    if (incoming.method !== "POST") {
      return this.#refuse(405, "INVALID_REQUEST", "Expected a POST request", { allow: "POST" });
    }
    if (!isJson(incoming.header("content-type"))) {
      const message = "Expected the content type application/json, in UTF-8";
      return this.#refuse(415, "INVALID_REQUEST", message);
    }
    let body: Body;
    try {
      body = await this.#receive(incoming);
    } catch {
      return this.#refuse(400, "INVALID_REQUEST", "The body was cut off, or had already been read");
    }
    if (body === "too late") {
      const refusal = this.#replies.error(new Refusal(DA_EXCEPTION, shuttingDown()), "null");
      const outgoing = this.#outgoing(503, refusal);
      outgoing.headers[RAN_HEADER] = "no";
      return outgoing;
    }
    if (body === undefined) {
      const message = `The body is larger than the server's maxBodyBytes, ${this.#maxBodyBytes}`;
      return this.#refuse(413, "BODY_TOO_LARGE", message);
    }
    const parsed = parseJson(body);
    if (!("json" in parsed)) {
      // Asked only now, since a middleware that has decoded the body leaves the header.
      if (parsed.code !== "MALFORMED_JSON" || !isCompressed(incoming)) {
        return this.#refuse(200, parsed.code, `The body ${parsed.problem}`);
      }
      const message = "Expected a body without a Content-Encoding";
      return this.#refuse(415, "INVALID_REQUEST", message, { "accept-encoding": "identity" });
    }

    const visit = new Visit(incoming);
    if (this.#running.isClosed) {
      visit.refusal = shuttingDown();
      return this.#outgoing(503, await this.#dispatcher.answer(parsed, visit), visit);
    }
    const seat = this.#running.visits.add(visit);
    try {
      const reply = await this.#dispatcher.answer(parsed, visit);
      return this.#outgoing(reply === undefined ? 204 : 200, reply, visit);
    } finally {
      if (incoming.whenSent) incoming.whenSent(() => this.#running.remove(seat));
      else this.#running.remove(seat);
    }
  }

  async close(timeoutMs: number): Promise<void> {
    const deadline = performance.now() + timeoutMs;
    await finish(this.#running, timeoutMs, () => this.#giveUp(timeoutMs));
    // A request that is cut off leaves its caller in doubt, and one that is refused does not.
    const patience = Math.min(Math.max(deadline - performance.now(), 0), PATIENCE_WITH_BODIES);
    await finish(this.#arriving, patience, () => {
      for (const arrival of this.#arriving.visits.items()) arrival.giveUp?.();
    });
  }

  async #receive(incoming: Incoming): Promise<Body> {
    // Once `close` is over, the connection may be cut at any moment. A client that has been told
    // "100 Continue" by then would send its body, and could not know that nobody read it.
    if (this.#arriving.isClosed && incoming.header("expect") !== null) return "too late";
    const arrival: Arrival = {};
    const seat = this.#arriving.visits.add(arrival);
    try {
      return await new Promise<Body>((resolve, reject) => {
        arrival.giveUp = () => resolve("too late");
        incoming.readBody(this.#maxBodyBytes).then(resolve, reject);
      });
    } finally {
      const isRefused = this.#running.isClosed;
      if (isRefused && incoming.whenSent) incoming.whenSent(() => this.#arriving.remove(seat));
      else this.#arriving.remove(seat);
    }
  }

  #giveUp(timeoutMs: number): void {
    const message = `The server stopped waiting for the call ${timeoutMs} ms into its shutdown; it may still take effect`;
    for (const visit of this.#running.visits.items()) {
      const reason = new CommunicationDAException(message, { code: "ABANDONED" });
      visit.refusal = shuttingDown();
      visit.giveUp?.(reason);
      visit.incoming.cancellation.cancel(reason);
      this.#invoker.report(reason, undefined);
    }
  }

  #refuse(status: number, code: string, message: string, headers = {}): Outgoing {
    const outgoing = this.#outgoing(status, this.#replies.invalid(code, message));
    Object.assign(outgoing.headers, headers);
    return outgoing;
  }

  #outgoing(status: number, body: string | undefined, visit?: Visit): Outgoing {
    const headers: Outgoing["headers"] =
      body === undefined ? {} : { "content-type": "application/json" };
    if (visit?.hasFailed) headers[RAN_HEADER] = visit.hasRun ? "yes" : "no";
    if (visit?.isLast || this.#running.isClosed) headers.connection = "close";
    return { status, headers, body };
  }
}
