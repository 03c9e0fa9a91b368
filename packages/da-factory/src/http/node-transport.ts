import type { ClientRequest, IncomingMessage } from "node:http";
import type { HeaderMap } from "../calls/headers.js";
import { builtin, findBuiltin, isWorkerd } from "../platform/builtins.js";
import { ByteBuffer } from "../platform/bytes.js";
import { RAN_HEADER } from "../wire/errors.js";
import { Handshake } from "./handshake.js";
import {
  type Exchange,
  isUnconnected,
  type Limits,
  type Reply,
  type Transport,
} from "./transport.js";

export function hasNodeHttp(): boolean {
  return !isWorkerd() && findBuiltin("http")?.Agent !== undefined;
}

/** Undoes the encodings, the last applied first. Undefined if the result is over the limit. */
async function decompress(
  body: Uint8Array,
  encodings: string,
  maxOutputLength: number,
): Promise<Uint8Array | undefined> {
  const { gunzip, brotliDecompress, inflate } = builtin("zlib");
  const decoders = new Map([
    ["gzip", gunzip],
    ["x-gzip", gunzip],
    ["deflate", inflate],
    ["br", brotliDecompress],
  ]);
  for (const name of encodings.toLowerCase().split(",").reverse()) {
    const decoder = decoders.get(name.trim());
    if (decoder === undefined || body.length === 0) continue;
    try {
      body = await new Promise<Uint8Array>((resolve, reject) => {
        decoder(body, { maxOutputLength }, (error, bytes) =>
          error ? reject(error) : resolve(bytes),
        );
      });
    } catch (error) {
      if (Object(error).code === "ERR_BUFFER_TOO_LARGE") return undefined;
      throw error;
    }
  }
  return body.length > maxOutputLength ? undefined : body;
}

function readReply(
  response: IncomingMessage,
  limit: number,
  resolve: (reply: Reply | Promise<Reply>) => void,
): void {
  const { headers, socket } = response;
  const replyOf = (body: Uint8Array | undefined): Reply => ({
    status: response.statusCode!,
    body,
    retryAfter: headers["retry-after"],
    ran: headers[RAN_HEADER] as string | undefined,
    disconnect: () => socket.destroy(),
  });
  const refuse = (): void => {
    resolve(replyOf(undefined));
    response.destroy();
  };
  if (Number(headers["content-length"]) > limit) return refuse();
  const buffer = new ByteBuffer(limit);
  response.on("data", (chunk: Uint8Array) => buffer.add(chunk) || refuse());
  response.on("end", () => {
    if (response.destroyed) return;
    const encodings = headers["content-encoding"];
    if (encodings === undefined) return resolve(replyOf(buffer.bytes()));
    // By then the connection may be carrying another call.
    const decoding = decompress(buffer.bytes(), encodings, limit);
    resolve(decoding.then((body) => ({ ...replyOf(body), disconnect: undefined })));
  });
}

/** Waits for the event loop's next check phase. Mock timers replace `setImmediate`, but not this. */
function turnTaker(): () => Promise<void> {
  const { scheduler, setImmediate } = builtin("timers/promises");
  return scheduler?.yield ? () => scheduler.yield() : () => setImmediate();
}

/**
 * Several times as fast as Node's `fetch`, and with connections of its own, which `close` ends.
 * Idle ones do not keep the process alive.
 */
export function nodeTransport(url: URL, limits: Limits): Transport {
  const http = builtin(url.protocol === "https:" ? "https" : "http");
  const takeTurn = turnTaker();
  const agent = new http.Agent({
    // When a kept connection breaks, Deno sends the request again, and so would repeat a write.
    keepAlive: process.versions.deno === undefined,
    scheduling: "lifo",
    timeout: limits.idleMilliseconds,
    maxFreeSockets: limits.mostConnections,
  });
  const { hostname, port, path } = builtin("url").urlToHttpOptions(url);
  const handshake = new Handshake();

  /** The agent takes the last free connection that is not destroyed. */
  function dropClosedConnections(): void {
    for (const name in agent.freeSockets) {
      const sockets = agent.freeSockets[name]!;
      for (let index = sockets.length - 1; sockets[index]?.readable === false; index--) {
        sockets[index]!.destroy();
      }
    }
  }

  function send(headers: HeaderMap, body: string | undefined, asksFirst: boolean): Exchange {
    let request: ClientRequest | undefined;
    let isCancelled = false;
    let isBodySent = false;

    function sendBody(): void {
      isBodySent = true;
      // Text goes out in one piece with the headers, which must then stay Latin-1.
      const isAscii = body === undefined || Buffer.byteLength(body) === body.length;
      request!.end(isAscii ? body : Buffer.from(body), "latin1");
    }

    function start(): Promise<Reply> {
      return new Promise((resolve, reject) => {
        if (isCancelled) return;
        dropClosedConnections();
        const method = body === undefined ? "GET" : "POST";
        request = http.request({ hostname, port, path, agent, method, headers });
        request.on("error", reject).on("response", (response) => {
          readReply(response.on("error", reject), limits.mostBytes, resolve);
        });
        if (asksFirst && body !== undefined && handshake.isPossible) {
          handshake.begin(request, Buffer.byteLength(body), sendBody);
        } else {
          sendBody();
        }
      });
    }

    /** A reply may come in the place of "100 Continue", and leaves the connection half used. */
    function finish(reply: Reply): Reply | Promise<Reply> {
      if (isBodySent) return reply;
      request!.destroy();
      return reply.status === 417 ? start() : reply;
    }

    return {
      // A request that fails on a connection the server had already closed cannot be repeated,
      // as it looks like one that arrived. So a whole turn of the event loop first reports those.
      reply: takeTurn().then(takeTurn).then(start).then(finish),
      isUnsent: (error) => !isBodySent || isUnconnected(error),
      cancel() {
        isCancelled = true;
        request?.destroy();
      },
    };
  }

  return { send, close: () => agent.destroy() };
}
