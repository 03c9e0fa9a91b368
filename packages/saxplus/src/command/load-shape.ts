import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { streamXml } from "../match/stream-xml.js";
import { messageOf } from "../sax-exception.js";
import type { XmlType } from "../shapes/shape.js";

type Exports = Record<string, unknown>;

export interface LoadedShape {
  readonly type: XmlType<unknown>;
  /** That of the copy of this package which made the shape. Under `npx` it is not this copy. */
  readonly streamXml: typeof streamXml;
  /** The module's export `prefixes`, which one that was generated from samples has. */
  readonly prefixes: Record<string, string> | undefined;
}

function resolveFrom(file: string, name: string): string | undefined {
  try {
    return createRequire(file).resolve(name);
  } catch {
    return undefined;
  }
}

async function load(file: string, name: string): Promise<Exports> {
  let exports: Exports;
  try {
    exports = (await import(pathToFileURL(file).href)) as Exports;
  } catch (cause) {
    const isTypeScript = (cause as NodeJS.ErrnoException)?.code === "ERR_UNKNOWN_FILE_EXTENSION";
    const reason = isTypeScript
      ? "this version of Node cannot import it; compile it to JavaScript first"
      : messageOf(cause);
    throw new Error(`${name}: ${reason}`, { cause });
  }
  // CommonJS arrives whole as the default export, and only some of its names beside that.
  const whole = exports.default as Exports | undefined;
  const isCommonJs = whole?.constructor === Object && !("from" in whole);
  return isCommonJs ? { ...exports, default: undefined, ...whole } : exports;
}

/** Loads `./page.js#Page`, or the default export of `./page.js`. */
export async function loadShape(reference: string): Promise<LoadedShape> {
  const [, name = reference, key = "default"] = /^(.+)#([^#/\\]+)$/.exec(reference) ?? [];
  const file = existsSync(name) ? resolve(name) : resolveFrom(resolve("index.js"), name);
  if (file === undefined) throw new Error(`${name}: no such file or package`);
  const exports = await load(file, name);
  if (exports[key] === undefined) {
    const names = Object.keys(exports).filter((each) => exports[each] !== undefined);
    const found = names.slice(0, 8).join(", ") + (names.length > 8 ? ", …" : "") || "none";
    throw new Error(`${name}: expected the export "${key}", but found ${found}`);
  }
  const library = resolveFrom(file, "@x/saxplus");
  const theirs = library === undefined ? undefined : await load(library, library);
  return {
    type: exports[key] as XmlType<unknown>,
    streamXml: (theirs?.streamXml as typeof streamXml | undefined) ?? streamXml,
    prefixes: exports.prefixes as LoadedShape["prefixes"],
  };
}
