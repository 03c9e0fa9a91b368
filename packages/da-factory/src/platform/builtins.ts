import type * as asyncHooks from "node:async_hooks";
import type * as fs from "node:fs";
import type * as http from "node:http";
import type * as https from "node:https";
import type Module from "node:module";
import type path from "node:path";
import type * as timers from "node:timers/promises";
import type * as url from "node:url";
import type * as zlib from "node:zlib";
import { DAException } from "../contract/exceptions.js";

interface Builtins {
  async_hooks: typeof asyncHooks;
  fs: typeof fs;
  http: typeof http;
  https: typeof https;
  module: typeof Module;
  path: typeof path;
  "timers/promises": typeof timers;
  url: typeof url;
  zlib: typeof zlib;
}

/**
 * One of Node's modules, taken so that a bundler for the browser has no import to trip on. A
 * runtime may have some of them and lack others.
 */
export function findBuiltin<N extends keyof Builtins>(name: N): Builtins[N] | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as Builtins[N] | undefined;
}

/** A module without which no file can be found or read. */
export function builtin<N extends keyof Builtins>(name: N): Builtins[N] {
  const module = findBuiltin(name);
  if (module) return module;
  throw new DAException(
    "Files and modules cannot be loaded here; pass the configuration as an object or an HTTP URL, and classes in the option implementations",
    { code: "UNSUPPORTED_PLATFORM" },
  );
}

/** Whether this is workerd, whose `node:http` and `node:fs`, if it has them, only imitate Node's. */
export function isWorkerd(): boolean {
  return globalThis.navigator?.userAgent === "Cloudflare-Workers";
}
