import { MOST_BYTES, readBody } from "../platform/bytes.js";
import type { DAFactoryOptions } from "../build/options.js";
import type { Reply, Transport } from "./transport.js";

export function fetchTransport(url: URL, ownFetch: DAFactoryOptions["fetch"]): Transport {
  async function exchange(init: RequestInit): Promise<Reply> {
    const response = await (ownFetch ?? fetch)(url.href, init);
    // A browser hides the status of a redirect, and a custom fetch may have followed one.
    const isRedirect = response.type === "opaqueredirect" || response.redirected;
    const body = await readBody(response, MOST_BYTES);
    return { status: isRedirect ? 302 : response.status, body };
  }
  return {
    send(headers, body) {
      const controller = new AbortController();
      const method = body === undefined ? "GET" : "POST";
      return {
        reply: exchange({ method, headers, body, redirect: "manual", signal: controller.signal }),
        cancel: () => controller.abort(),
      };
    },
    close() {},
  };
}
