import type { IncomingMessage } from "node:http";
import { ByteBuffer } from "../platform/bytes.js";
import { tagOf } from "../contract/object-kind.js";
import { MOST_LEVELS } from "../wire/json-text.js";

/** A request as Express and its like pass it on. */
export type Message = IncomingMessage & { body?: unknown; originalUrl?: string };

/**
 * Writes parsed JSON again so that the handler's guards still see its faults. `JSON.stringify`
 * would turn an overflowed number into null, and overflow the stack on a deep body.
 */
function rewrite(json: unknown, depth: number): string {
  if (json === Infinity || json === -Infinity) return "1e999";
  if (Object.is(json, -0)) return "-0";
  if (typeof json !== "object" || json === null) return JSON.stringify(json);
  if (depth === MOST_LEVELS) return "[]";
  if (Array.isArray(json)) return `[${json.map((item) => rewrite(item, depth + 1)).join(",")}]`;
  const members = Object.entries(json).map(
    ([key, member]) => `${JSON.stringify(key)}:${rewrite(member, depth + 1)}`,
  );
  return `{${members.join(",")}}`;
}

/** The body that a middleware such as `express.json()` has read and left in `body`. */
function bodyLeftBehind({ body }: Message): Uint8Array {
  if (body === undefined) throw new Error("The body has been read and not kept");
  if (tagOf(body) === "Uint8Array") return body as Uint8Array;
  return Buffer.from(typeof body === "string" ? body : rewrite(body, 0));
}

/** The body, or undefined as soon as it proves longer than the limit. */
export function readNodeBody(message: Message, limit: number): Promise<Uint8Array | undefined> {
  return new Promise((resolve, reject) => {
    if (Number(message.headers["content-length"]) > limit) return resolve(undefined);
    if (message.readableEnded) {
      const body = bodyLeftBehind(message);
      return resolve(body.length > limit ? undefined : body);
    }
    if (message.destroyed) throw new Error("The connection is closed");
    const buffer = new ByteBuffer(limit);
    const onEnd = (): void => resolve(buffer.bytes());
    const onData = (chunk: Uint8Array): void => {
      if (buffer.add(chunk)) return;
      message.off("data", onData).off("end", onEnd);
      resolve(undefined);
    };
    message.on("data", onData).on("end", onEnd).on("error", reject).resume();
  });
}

/** The body as a web stream. Cancelling it leaves the connection open for the refusal. */
export function streamOf(message: Message): ReadableStream<Uint8Array> {
  let chunks: AsyncIterator<Uint8Array> | undefined;
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      if (chunks === undefined && message.readableEnded) {
        controller.enqueue(bodyLeftBehind(message));
        return controller.close();
      }
      chunks ??= message.iterator({ destroyOnReturn: false });
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: async () => void (await chunks?.return?.()),
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}

function urlOf(message: Message): string {
  const scheme = "encrypted" in message.socket ? "https" : "http";
  const { host = "" } = message.headers;
  // The Host header is the caller's to choose, and must not be able to change the path.
  const isHost = /^[\w.:[\]-]+$/.test(host) && URL.canParse(`${scheme}://${host}`);
  const target = (message.originalUrl ?? message.url ?? "").replace(/^[a-z]+:\/\/[^/]*/i, "");
  return `${scheme}://${isHost ? host : "localhost"}${target.startsWith("/") ? "" : "/"}${target}`;
}

export function headerOf({ headers }: Message, name: string): string | null {
  const value = headers[name.toLowerCase()];
  if (Array.isArray(value)) return value.join(", ");
  return typeof value === "string" ? value : null;
}

export function copyHeaders(message: Message, target: Headers): Headers {
  for (const name of Object.keys(message.headers)) {
    // HTTP/2 has pseudo-headers, which Headers refuses.
    const value = name.startsWith(":") ? undefined : message.headers[name];
    if (value !== undefined) target.append(name, Array.isArray(value) ? value.join(", ") : value);
  }
  return target;
}

export function toRequest(
  message: Message,
  body?: ReadableStream<Uint8Array>,
  signal?: AbortSignal,
): Request {
  const init = { method: message.method, signal, ...(body && { body, duplex: "half" }) };
  const request = new Request(urlOf(message), init);
  // Afterwards, which is much faster than having the constructor convert them.
  copyHeaders(message, request.headers);
  return request;
}
