import {
  CommunicationDAException,
  DAException,
  ShutdownDAException,
} from "../contract/exceptions.js";
import type { DAFactoryOptions, DAHeaders } from "../build/options.js";
import { hasBuiltins } from "../platform/builtins.js";
import { fetchTransport } from "./fetch-transport.js";
import { credentialsOf, readHeaders } from "./headers.js";
import { nodeTransport } from "./node-transport.js";
import type { Exchange, HeaderMap, Reply, Transport } from "./transport.js";

export const DEFAULT_TIMEOUT = 30_000;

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

/** One URL to make requests to. Its errors show the origin, and no other part of the URL. */
export class Endpoint {
  readonly #origin: string;
  readonly #timeout: number;
  readonly #transport: Transport;
  readonly #headers: HeaderMap;
  readonly #askHeaders: AskHeaders | undefined;
  readonly #cancellers = new Set<(error: DAException) => void>();

  /** `ownHeaders` win over the URL's credentials, and those over the option `headers`. */
  constructor(
    url: URL,
    options: Pick<DAFactoryOptions, "headers" | "fetch">,
    timeout: number,
    ownHeaders: HeaderMap,
  ) {
    const { headers = {}, fetch } = options;
    const isAsked = typeof headers === "function";
    this.#askHeaders = isAsked ? headers : undefined;
    this.#headers = {
      ...(isAsked ? {} : readHeaders(headers)),
      ...credentialsOf(url),
      ...ownHeaders,
    };
    this.#origin = url.origin;
    this.#timeout = timeout;
    const bare = new URL(url.origin + url.pathname + url.search);
    this.#transport = fetch || !hasBuiltins() ? fetchTransport(bare, fetch) : nodeTransport(bare);
  }

  /** Sends once, and settles within the timeout. `what` names the request in messages. */
  request(what: string, body?: string): Promise<Reply> {
    return new Promise((resolve, reject) => {
      let exchange: Exchange | undefined;
      const finish = (): void => {
        clearTimeout(timer);
        this.#cancellers.delete(cancel);
      };
      const cancel = (error: DAException): void => {
        finish();
        reject(error);
        exchange?.cancel();
      };
      const fail = (code: string, problem: string, options?: { cause: Error }): void => {
        const message = `${what} to ${this.#origin} ${problem}`;
        cancel(new CommunicationDAException(message, { ...options, code }));
      };
      const send = (headers: HeaderMap): void => {
        if (!this.#cancellers.has(cancel)) return;
        exchange = this.#transport.send(headers, body);
        exchange.reply.then(
          (reply) => {
            if (reply.status >= 300 && reply.status < 400) {
              return fail("REDIRECTED", "was redirected; configure the final URL");
            }
            finish();
            resolve(reply);
          },
          (error) => {
            const cause = harmlessCause(error);
            fail("CONNECTION_FAILED", `failed with ${cause.message}`, { cause });
          },
        );
      };
      const timer = setTimeout(
        () => fail("TIMEOUT", `timed out after ${this.#timeout} ms`),
        this.#timeout,
      );
      this.#cancellers.add(cancel);
      if (this.#askHeaders) this.#currentHeaders(this.#askHeaders).then(send, cancel);
      else send(this.#headers);
    });
  }

  /** Ends the requests under way and closes the connections. */
  close(): void {
    for (const cancel of this.#cancellers) cancel(new ShutdownDAException("The request was ended"));
    this.#transport.close();
  }

  async #currentHeaders(ask: AskHeaders): Promise<HeaderMap> {
    try {
      return { ...readHeaders(await ask()), ...this.#headers };
    } catch (cause) {
      if (cause instanceof DAException) throw cause;
      throw new DAException("The option headers failed; see the cause", {
        code: "HEADERS_FAILED",
        cause,
      });
    }
  }
}
