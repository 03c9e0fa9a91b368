/**
 * Serves data accesses over HTTP, as JSON-RPC 2.0.
 *
 * @packageDocumentation
 */
export { createDAHandler, type DAHandler } from "./handler.js";
export type { DACall, DAHandlerOptions } from "./handler-options.js";
export { type NodeRequest, type NodeResponse, toNodeListener } from "./node-listener.js";
