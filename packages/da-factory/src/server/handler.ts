import { readBody, MOST_BYTES } from "../platform/bytes.js";
import type { DASource } from "../build/da-source.js";
import { invalidArgument, isFunction } from "../contract/arguments.js";
import { Dispatcher } from "./dispatcher.js";
import { checkHandlerOptions, type DAHandlerOptions } from "./handler-options.js";

/** Answers an HTTP request, in the shape that Fetch-style frameworks take. */
export type DAHandler = (request: Request) => Promise<Response>;

/** As much of a request as the handler needs, so that Node need not make a `Request` of each. */
export interface Incoming {
  method: string;
  contentType: string | null | undefined;
  /** Undefined if it is longer than the limit. */
  readBody(limit: number): Promise<Uint8Array | undefined>;
  request(): Request;
}

export interface Outgoing {
  status: number;
  headers: Record<string, string>;
  body: string | undefined;
}

export type Serve = (incoming: Incoming) => Promise<Outgoing>;

// By identity rather than by a mark, which a wrapper with checks of its own might copy.
const serves = /* @__PURE__ */ new WeakMap<object, Serve>();

/** The core of a handler that this copy of the package made. */
export function serveOf(handler: object): Serve | undefined {
  return serves.get(handler);
}

/** A browser sends other types to any site without asking it first. */
function isJson(contentType: Incoming["contentType"]): boolean {
  if (contentType === "application/json") return true;
  const [type, ...parameters] = (contentType ?? "")
    .toLowerCase()
    .split(";")
    .map((part) => part.trim());
  const isOtherCharset = (parameter: string): boolean => /^charset=(?!"?utf-?8"?$)/.test(parameter);
  return type === "application/json" && !parameters.some(isOtherCharset);
}

function outgoing(status: number, body: string | undefined): Outgoing {
  if (body === undefined) return { status: 204, headers: {}, body };
  const headers = { "content-type": "application/json", ...(status === 405 && { allow: "POST" }) };
  return { status, headers, body };
}

/**
 * Makes a handler that offers the methods of the source's types, and no others, as JSON-RPC 2.0
 * over POST. It holds no state, so any number of processes can serve one database. A
 * `DAException` reaches the caller with its class, message and code; any other failure goes to
 * `onError` and reaches the caller without them.
 *
 * @example `createDAHandler(source, { authorize: ({ method }) => method === "find" })`
 */
export function createDAHandler(source: DASource, options: DAHandlerOptions): DAHandler {
  if (!isFunction(source?.getDA) || !isFunction(source.getTypes)) {
    throw invalidArgument("a DASource", source);
  }
  checkHandlerOptions(options);
  const { maxBodyBytes = MOST_BYTES } = options;
  const dispatcher = new Dispatcher(source, options);
  const refuse = (status: number, code: string, message: string): Outgoing =>
    outgoing(status, dispatcher.refuse(code, message));

  const serve: Serve = async ({ method, contentType, readBody, request }) => {
    if (method !== "POST") return refuse(405, "INVALID_REQUEST", "Expected a POST request");
    if (!isJson(contentType)) {
      return refuse(415, "INVALID_REQUEST", "Expected the content type application/json, in UTF-8");
    }
    let body: Uint8Array | undefined;
    try {
      body = await readBody(maxBodyBytes);
    } catch {
      return refuse(400, "INVALID_REQUEST", "The body was cut off, or had already been read");
    }
    if (body !== undefined) return outgoing(200, await dispatcher.answer(body, request));
    const message = `The body is larger than the server's maxBodyBytes, ${maxBodyBytes}`;
    return refuse(413, "BODY_TOO_LARGE", message);
  };

  const handler: DAHandler = async (request) => {
    const { status, headers, body } = await serve({
      method: request.method,
      contentType: request.headers.get("content-type"),
      readBody: (limit) => readBody(request, limit),
      request: () => request,
    });
    return new Response(body, { status, headers });
  };
  serves.set(handler, serve);
  return handler;
}
