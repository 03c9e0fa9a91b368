import type { ClientRequest, IncomingMessage } from "node:http";
import { ByteBuffer, MOST_BYTES } from "../platform/bytes.js";
import { builtin } from "../platform/builtins.js";
import type { Reply, Transport } from "./transport.js";

/** Under the 5 s for which most servers keep an idle connection. A `Keep-Alive` header lowers it. */
const IDLE_MILLISECONDS = 4000;

function readReply(response: IncomingMessage, resolve: (reply: Reply) => void): void {
  const status = response.statusCode!;
  const buffer = new ByteBuffer(MOST_BYTES);
  const refuse = (): void => {
    resolve({ status, body: undefined });
    response.destroy();
  };
  if (Number(response.headers["content-length"]) > MOST_BYTES) return refuse();
  response.on("data", (chunk: Uint8Array) => buffer.add(chunk) || refuse());
  response.on("end", () => response.destroyed || resolve({ status, body: buffer.bytes() }));
}

/**
 * Several times as fast as Node's `fetch`, and with connections of its own, which `close` ends.
 * Idle ones do not keep the process alive.
 */
export function nodeTransport(url: URL): Transport {
  const http = builtin(url.protocol === "https:" ? "https" : "http");
  const { setImmediate } = builtin("timers");
  const agent = new http.Agent({ keepAlive: true, timeout: IDLE_MILLISECONDS });
  const { protocol, hostname, port, path } = builtin("url").urlToHttpOptions(url);

  function dropClosedConnections(): void {
    for (const sockets of Object.values(agent.freeSockets)) {
      for (const socket of sockets!) if (!socket.readable) socket.destroy();
    }
  }

  return {
    send(headers, body) {
      let request: ClientRequest | undefined;
      let isCancelled = false;
      const reply = new Promise<Reply>((resolve, reject) => {
        const start = (): void => {
          if (isCancelled) return;
          try {
            dropClosedConnections();
            const method = body === undefined ? "GET" : "POST";
            request = http.request({ protocol, hostname, port, path, agent, method, headers });
            request.on("error", reject).on("response", (response) => {
              readReply(response.on("error", reject), resolve);
            });
            // As bytes, since with text Node would write the headers in UTF-8 too.
            request.end(body && Buffer.from(body));
          } catch (error) {
            reject(error);
          }
        };
        // A request that fails on a connection the server had already closed cannot be repeated,
        // as it looks like one that arrived. So a whole turn of the event loop first reports those.
        setImmediate(() => setImmediate(start));
      });
      return {
        reply,
        cancel() {
          isCancelled = true;
          request?.destroy();
        },
      };
    },
    close: () => agent.destroy(),
  };
}
