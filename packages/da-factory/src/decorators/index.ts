/**
 * Decorators that fit any data access, and the base class for writing more.
 *
 * @packageDocumentation
 */
export { CacheDA } from "./cache-da.js";
export { InterceptorDA, type Invocation } from "./interceptor-da.js";
export { RetryDA } from "./retry-da.js";
