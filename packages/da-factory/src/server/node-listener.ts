import type { ServerResponse } from "node:http";
import { invalidArgument, isFunction } from "../contract/arguments.js";
import { type NodeBackedRequest, serviceOf } from "./handler.js";
import { lazyRequest } from "./lazy-request.js";
import { Line } from "./node-line.js";
import { headerOf, type Message, readNodeBody, streamOf, toRequest } from "./node-request.js";
import type { Service } from "./service.js";

/** How long the rest of a refused body is thrown away before its connection is cut. */
const DRAIN_MILLISECONDS = 5000;

/** A request of `node:http` or Express, described so that no types of Node are needed. */
export interface NodeRequest {
  /** The headers, by their names in lower case. */
  readonly headers: object;
  /** Whether a middleware has read the body. */
  readonly readableEnded: boolean;
}

/** A response of `node:http` or Express, described so that no types of Node are needed. */
export interface NodeResponse {
  /** Whether the reply has begun. */
  readonly headersSent: boolean;
  /** Ends the reply. */
  end(): unknown;
}

type Handler = (request: Request) => Response | Promise<Response>;

async function answerDirectly(
  service: Service,
  message: Message,
  response: ServerResponse,
): Promise<void> {
  const line = new Line(message, response);
  let request: Request | undefined;
  const { status, headers, body } = await service.serve({
    method: message.method!,
    header: (name) => headerOf(message, name),
    readBody: (limit) => readNodeBody(message, limit),
    request: () => (request ??= lazyRequest(message, line.cancellation)),
    cancellation: line.cancellation,
    whenSent: (callback) => line.whenOver(callback),
  });
  if (line.mustClose("connection" in headers)) headers.connection = "close";
  else if ("connection" in headers) delete headers.connection;
  if (body !== undefined) headers["content-length"] = String(Buffer.byteLength(body));
  response.writeHead(status, headers).end(body);
}

async function answerThrough(
  handler: Handler,
  message: Message,
  response: ServerResponse,
): Promise<void> {
  // A Request cannot have these methods.
  if (/^(?:TRACE|TRACK)$/.test(message.method!)) {
    return void response.writeHead(405, { allow: "POST" }).end();
  }
  const line = new Line(message, response);
  const hasBody = message.method !== "GET" && message.method !== "HEAD";
  const stream = hasBody ? streamOf(message) : undefined;
  const request: NodeBackedRequest = toRequest(message, stream, line.cancellation.signal);
  request.whenSent = (callback) => line.whenOver(callback);
  const reply = await handler(request);
  const body = new Uint8Array(await reply.arrayBuffer());
  response.statusCode = reply.status;
  for (const [name, value] of reply.headers) {
    if (name === "connection") continue;
    response.setHeader(name, name === "set-cookie" ? reply.headers.getSetCookie() : value);
  }
  if (line.mustClose(reply.headers.get("connection") === "close")) {
    response.setHeader("connection", "close");
  }
  response.end(body);
}

/** Closing at once on a caller that is still sending would lose it the refusal. */
function drain(message: Message): void {
  if (message.complete || message.destroyed) return;
  const { socket } = message;
  const timer = setTimeout(() => socket.destroy(), DRAIN_MILLISECONDS).unref();
  message.once("end", () => clearTimeout(timer)).resume();
}

/**
 * Makes a listener for `node:http`, or a middleware for Express, from a handler or from a function
 * that wraps one. It also works behind `express.json()`, whose own size limit then applies first.
 * If a wrapper throws, the error goes to `console.error` and the caller gets the status 500.
 *
 * @example
 * `createServer(toNodeListener(handler)).listen(8080)`
 */
export function toNodeListener(
  handler: (request: Request) => Response | Promise<Response>,
): (request: NodeRequest, response: NodeResponse) => void {
  if (!isFunction(handler)) throw invalidArgument("a handler from createDAHandler", handler);
  const service = serviceOf(handler);
  return (nodeRequest, nodeResponse) => {
    const message = nodeRequest as Message;
    const response = nodeResponse as ServerResponse;
    const answering = service
      ? answerDirectly(service, message, response)
      : answerThrough(handler, message, response);
    answering.then(
      () => drain(message),
      (error) => {
        console.error(error);
        if (!response.headersSent) response.writeHead(500).end();
        drain(message);
      },
    );
  };
}
