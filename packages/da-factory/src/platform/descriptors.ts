import { findBuiltin } from "./builtins.js";

let limit: number | undefined;

function readLimit(): number {
  // Deno would ask the user for permission.
  if (globalThis.process?.platform !== "linux" || "Deno" in globalThis) return Infinity;
  try {
    const limits = findBuiltin("fs")?.readFileSync("/proc/self/limits", "latin1") ?? "";
    return Number(/^Max open files +(\d+)/m.exec(limits)?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

/** How many files and sockets this process may have open, or Infinity if that is not known. */
export function descriptorLimit(): number {
  return (limit ??= readLimit());
}
