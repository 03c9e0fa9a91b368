import type * as FileSystem from "node:fs";
import type * as Modules from "node:module";
import type * as Urls from "node:url";

interface BuiltIns {
  "node:fs": typeof FileSystem;
  "node:module": typeof Modules;
  "node:url": typeof Urls;
}

const host = (globalThis as { process?: Partial<NodeJS.Process> }).process;

export const IS_WINDOWS = host?.platform === "win32";

/** One of Node's modules, or undefined in a browser. An import would stop a browser's bundler. */
export function builtIn<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name] | undefined {
  return host?.getBuiltinModule?.(name) as BuiltIns[Name] | undefined;
}
