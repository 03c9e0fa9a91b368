/**
 * Serves data accesses over HTTP, as JSON-RPC 2.0.
 *
 * @packageDocumentation
 */
export { type ClosableDAHandler, createDAHandler, type DAHandler } from "./handler.js";
export type { DACall, DACallWithContext, DAHandlerOptions, DARequest } from "./handler-options.js";
export { type NodeRequest, type NodeResponse, toNodeListener } from "./node-listener.js";
