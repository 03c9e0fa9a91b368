import { DAException } from "./exceptions.js";

interface Builtins {
  fs: typeof import("node:fs");
  http: typeof import("node:http");
  https: typeof import("node:https");
  module: typeof import("node:module");
  path: typeof import("node:path");
  timers: typeof import("node:timers");
  url: typeof import("node:url");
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
