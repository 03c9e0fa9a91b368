import type { DASource } from "../build/da-source.js";
import { aborted, Cancellation, onAbort } from "../calls/cancellation.js";
import {
  checkOptions,
  invalidArgument,
  isFunction,
  MILLISECONDS_RULE,
} from "../contract/arguments.js";
import type { DAException } from "../contract/exceptions.js";
import { readBody } from "../platform/bytes.js";
import { checkHandlerOptions, type DAHandlerOptions } from "./handler-options.js";
import { Service } from "./service.js";
import type { Incoming } from "./visit.js";

const DEFAULT_CLOSE_TIMEOUT = 30_000;

/** Answers an HTTP request, in the shape that Fetch-style frameworks take. */
export type DAHandler = (request: Request) => Promise<Response>;

/** A handler as {@link createDAHandler} makes it. */
export interface ClosableDAHandler extends DAHandler {
  /**
   * Refuses new calls with a `NotYetAvailableDAException`, asks clients to drop their connections,
   * and waits for the calls that are running. Those still running after `timeoutMs` (30,000) are
   * given up: their signals abort, and their callers get a `CommunicationDAException`. It does not
   * shut the source down, and may be called more than once.
   */
  close(options?: { timeoutMs?: number }): Promise<void>;
}

/** The member under which a handler tells its core. */
const SERVICE = "~service";

/** The core of a handler that this copy of the package made. */
export function serviceOf(handler: object): Service | undefined {
  const core = Object.getOwnPropertyDescriptor(handler, SERVICE)?.value;
  // A wrapper with checks of its own may have copied the member, and must not be passed over.
  return core?.handler === handler && core.service instanceof Service ? core.service : undefined;
}

/** What `toNodeListener` adds to the request for a wrapper, so that `close` awaits the reply. */
export type NodeBackedRequest = Request & Pick<Incoming, "whenSent">;

export function clientLeft(): DAException {
  return aborted("The client has left");
}

async function answer(service: Service, request: NodeBackedRequest): Promise<Response> {
  const cancellation = new Cancellation();
  // A framework's stand-in for a Request may have no signal.
  const unsubscribe =
    request.signal && onAbort(request.signal, () => cancellation.cancel(clientLeft()));
  try {
    const { status, headers, body } = await service.serve({
      method: request.method,
      header: (name) => request.headers.get(name),
      readBody: (limit) => readBody(request, limit),
      request: () => request,
      cancellation,
      whenSent: request.whenSent,
    });
    return new Response(body, { status, headers });
  } finally {
    unsubscribe?.();
  }
}

/**
 * Makes a handler that offers the methods of the source's types, and no others, as JSON-RPC 2.0
 * over POST. It keeps nothing between requests, so any number of processes can serve one database.
 * A `DAException` reaches the caller with its class, message, code and data; any other failure goes
 * to `onError` and reaches the caller without them.
 *
 * @example
 * `createDAHandler(source, { context: userOf, authorize: ({ context }) => context.isStaff })`
 */
export function createDAHandler<Context = unknown>(
  source: DASource,
  options: DAHandlerOptions<Context>,
): ClosableDAHandler {
  if (!isFunction(source?.getDA) || !isFunction(source.getTypes)) {
    throw invalidArgument("a DASource", source);
  }
  checkHandlerOptions(options as DAHandlerOptions);
  const service = new Service(source, options as DAHandlerOptions);
  const handler = (request: Request): Promise<Response> => answer(service, request);
  handler.close = async (closing: { timeoutMs?: number } = {}): Promise<void> => {
    checkOptions(closing, { timeoutMs: MILLISECONDS_RULE });
    return service.close(closing.timeoutMs ?? DEFAULT_CLOSE_TIMEOUT);
  };
  return Object.defineProperty(handler, SERVICE, { value: { handler, service } });
}
