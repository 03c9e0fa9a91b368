import { readBody } from "../platform/bytes.js";
import { RAN_HEADER } from "../wire/errors.js";
import { type Fetch, isUnconnected, type Limits, type Reply, type Transport } from "./transport.js";

export function fetchTransport(url: URL, limits: Limits, ownFetch: Fetch | undefined): Transport {
  async function exchange(init: RequestInit): Promise<Reply> {
    const response = await (ownFetch ?? fetch)(url.href, init);
    // A browser hides the status of a redirect, and a custom fetch may have followed one.
    const isRedirected = response.type === "opaqueredirect" || response.redirected;
    const body = await readBody(response, limits.mostBytes);
    const retryAfter = response.headers.get("retry-after");
    const ran = response.headers.get(RAN_HEADER);
    return { status: response.status, body, retryAfter, ran, isRedirected };
  }
  return {
    send(headers, body) {
      const controller = new AbortController();
      const method = body === undefined ? "GET" : "POST";
      return {
        reply: exchange({ method, headers, body, redirect: "manual", signal: controller.signal }),
        isUnsent: isUnconnected,
        cancel: () => controller.abort(),
      };
    },
    close() {},
  };
}
