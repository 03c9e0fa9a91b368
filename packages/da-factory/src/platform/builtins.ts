import type * as fs from "node:fs";
import type * as http from "node:http";
import type * as https from "node:https";
import type Module from "node:module";
import type path from "node:path";
import type * as timers from "node:timers";
import type * as url from "node:url";
import { DAException } from "../contract/exceptions.js";

interface Builtins {
  fs: typeof fs;
  http: typeof http;
  https: typeof https;
  module: typeof Module;
  path: typeof path;
  timers: typeof timers;
  url: typeof url;
}

export function hasBuiltins(): boolean {
  return typeof globalThis.process?.getBuiltinModule === "function";
}

/** One of Node's modules, taken so that a bundler for the browser has no import to trip on. */
export function builtin<N extends keyof Builtins>(name: N): Builtins[N] {
  if (hasBuiltins()) return process.getBuiltinModule(name) as Builtins[N];
  throw new DAException(
    "Files and modules cannot be loaded here; pass the configuration as an object or an HTTP URL, and classes in the option implementations",
    { code: "UNSUPPORTED_PLATFORM" },
  );
}
