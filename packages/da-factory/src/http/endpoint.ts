import { Cancellation } from "../calls/cancellation.js";
import type { CallState } from "../calls/current-call.js";
import { type DAHeaders, type HeaderMap, readHeaders } from "../calls/headers.js";
import {
  CommunicationDAException,
  DAException,
  type DAExceptionOptions,
  ShutdownDAException,
} from "../contract/exceptions.js";
import { noteHop } from "../contract/hop.js";
import { MOST_BYTES } from "../platform/bytes.js";
import { Roster } from "../platform/roster.js";
import { fetchTransport } from "./fetch-transport.js";
import { credentialsOf } from "./headers.js";
import { hasNodeHttp, nodeTransport } from "./node-transport.js";
import { Slots } from "./slots.js";
import {
  ACCEPTED_ENCODINGS,
  type Fetch,
  type Limits,
  type Reply,
  type Transport,
} from "./transport.js";

export const DEFAULT_LIMITS: Limits = {
  timeout: 30_000,
  mostBytes: MOST_BYTES,
  mostConnections: Infinity,
  // Under the 5 s for which most servers keep an idle connection. A `Keep-Alive` header lowers it.
  idleMilliseconds: 4000,
};

type AskHeaders = () => DAHeaders | Promise<DAHeaders>;

export function isHttp(url: URL): boolean {
  return url.protocol === "http:" || url.protocol === "https:";
}

/** A stand-in for a transport's error, which may carry the URL, the headers or bytes of the reply. */
function harmlessCause(error: unknown): Error {
  const { name, code, cause } = Object(error);
  const word = [code, cause?.code, name].find((text) => /^[a-z]\w{0,60}$/i.test(text ?? ""));
  return Object.assign(new Error(word ?? "Error"), { code: word });
}

async function currentHeaders(ask: AskHeaders): Promise<HeaderMap> {
  try {
    return readHeaders(await ask());
  } catch (cause) {
    if (cause instanceof DAException) throw cause;
    throw new DAException("The option headers failed; see the cause", {
      code: "HEADERS_FAILED",
      cause,
    });
  }
}

/** One URL to make requests to. Its errors show the origin, and no other part of the URL. */
export class Endpoint {
  readonly limits: Limits;
  /** Asks the option `headers` within the timeout, if that is a function. */
  readonly askHeaders: ((state: CallState | undefined) => Promise<HeaderMap>) | undefined;
  readonly #origin: string;
  readonly #transport: Transport;
  readonly #slots: Slots;
  readonly #headers: HeaderMap;
  readonly #ask: AskHeaders | undefined;
  readonly #underWay = new Roster<Cancellation>();
  #onIdle: (() => void)[] = [];

  /** `ownHeaders` win over the URL's credentials, and those over the option `headers`. */
  constructor(
    url: URL,
    options: { headers?: DAHeaders | AskHeaders; fetch?: Fetch },
    limits: Limits,
    ownHeaders: HeaderMap,
  ) {
    const { headers = {}, fetch } = options;
    const isAsked = typeof headers === "function";
    if (isAsked) {
      this.#ask = headers;
      this.askHeaders = (state) => this.#bounded("A call", state, () => currentHeaders(headers));
    }
    this.#headers = {
      "accept-encoding": ACCEPTED_ENCODINGS,
      ...(isAsked ? {} : readHeaders(headers)),
      ...credentialsOf(url),
      ...ownHeaders,
    };
    this.limits = limits;
    this.#origin = url.origin;
    this.#slots = new Slots(limits.mostConnections);
    const bare = new URL(url.origin + url.pathname + url.search);
    this.#transport =
      fetch || !hasNodeHttp() ? fetchTransport(bare, limits, fetch) : nodeTransport(bare, limits);
  }

  /** Sends once, and settles within the timeout. `what` names the request in messages. */
  request(what: string, body?: string, state?: CallState): Promise<Reply> {
    return this.#bounded(what, state, async (cancellation) => {
      const asking = state?.askHeaders?.(state) ?? state?.askedHeaders;
      const asked = asking ? await asking : this.#ask && (await currentHeaders(this.#ask));
      const headers =
        asked || state?.headers ? { ...asked, ...this.#headers, ...state?.headers } : this.#headers;
      const queued = this.#slots.take();
      if (queued) await queued;
      const asksFirst = state?.attempts !== undefined;
      const reply = await this.#exchange(what, headers, body, asksFirst, cancellation);
      reply.carried = (authorization) => authorization === headers.authorization;
      const isRedirect = reply.status >= 300 && reply.status < 400;
      if (!isRedirect && !reply.isRedirected) return reply;
      const status = isRedirect ? reply.status : undefined;
      throw this.#failure(what, "was redirected; configure the final URL", {
        code: "REDIRECTED",
        status,
      });
    });
  }

  /** Resolves when no request is under way. */
  async idle(): Promise<void> {
    if (this.#underWay.size > 0) await new Promise<void>((wake) => this.#onIdle.push(wake));
  }

  /** Ends the requests under way and closes the connections. */
  close(): void {
    for (const request of this.#underWay.items()) {
      request.cancel(new ShutdownDAException("The request was ended"));
    }
    this.#transport.close();
  }

  /** Uses a slot that has been taken, and gives it back even if a custom `fetch` never settles. */
  #exchange(
    what: string,
    headers: HeaderMap,
    body: string | undefined,
    asksFirst: boolean,
    cancellation: Cancellation,
  ): Promise<Reply> {
    return new Promise<Reply>((resolve, reject) => {
      if (cancellation.reason) {
        this.#slots.release();
        throw cancellation.reason;
      }
      const exchange = this.#transport.send(headers, body, asksFirst);
      const unsubscribe = cancellation.onCancel((reason) => {
        exchange.cancel();
        this.#slots.release();
        reject(reason);
      });
      const onReply = (reply: Reply): void => {
        if (cancellation.reason) return;
        unsubscribe();
        this.#slots.release();
        resolve(reply);
      };
      exchange.reply.then(onReply, (error) => {
        const cause = harmlessCause(error);
        const options = { code: "CONNECTION_FAILED", cause };
        const failure = this.#failure(what, `failed with ${cause.message}`, options);
        cancellation.cancel(exchange.isUnsent(error) ? noteHop(failure, { ran: false }) : failure);
      });
    });
  }

  /** Settles as the work does, unless the timeout, the caller or `close` cancels it first. */
  #bounded<T>(
    what: string,
    state: CallState | undefined,
    work: (cancellation: Cancellation) => Promise<T>,
  ): Promise<T> {
    return new Promise((resolve, reject) => {
      state?.cancellation?.throwIfCancelled();
      const { timeout } = this.limits;
      const cancellation = new Cancellation();
      const seat = this.#underWay.add(cancellation);
      const timer = setTimeout(() => {
        cancellation.cancel(
          this.#failure(what, `timed out after ${timeout} ms`, { code: "TIMEOUT" }),
        );
      }, timeout);
      const unsubscribe = state?.cancellation?.onCancel((reason) => cancellation.cancel(reason));
      const finish = (): void => {
        clearTimeout(timer);
        unsubscribe?.();
        this.#underWay.remove(seat);
        if (this.#underWay.size === 0) for (const wake of this.#onIdle.splice(0)) wake();
      };
      const fail = (error: unknown): void => {
        reject(error);
        finish();
      };
      cancellation.onCancel(fail);
      work(cancellation).then((result) => {
        resolve(result);
        finish();
      }, fail);
    });
  }

  #failure(what: string, problem: string, options: DAExceptionOptions): DAException {
    const message = `${what} to ${this.#origin} ${problem}`;
    return noteHop(new CommunicationDAException(message, options), {});
  }
}
