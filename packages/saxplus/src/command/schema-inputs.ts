/** Tells schemas from documents, and hands them to the compiler. */
import { buffer } from "node:stream/consumers";
import { WSDL_URI } from "../compiler/load/wsdl.js";
import { settingsOf, type XmlStreamOptions } from "../options.js";
import { Reader } from "../read/reader.js";
import { readPieces } from "../source/feed.js";
import { XS_URI } from "../xsd/names.js";
import type { Input } from "./input.js";

export function isNamedAsSchema({ path }: { path: string }): boolean {
  return /\.(?:xsd|wsdl)(?:\.gz)?$/i.test(path);
}

/** Looks at the root of an input whose name does not say what it is. */
export async function isSchema(input: Input, options: XmlStreamOptions): Promise<boolean> {
  if (isNamedAsSchema(input)) return true;
  const quiet = { ...options, fileName: input.name, onRepair: options.onRepair && (() => {}) };
  const reader = new Reader(settingsOf(quiet, true));
  let root: string | undefined;
  reader.consumer = {
    wantsText: false,
    open: ({ uri, name }) => ((root ??= `{${uri}}${name.local}`), false),
    text() {},
    close() {},
  };
  const pieces = readPieces(input.preview(), reader);
  while (root === undefined && !(await pieces.next()).done);
  await pieces.return();
  return root === `{${XS_URI}}schema` || root === `{${WSDL_URI}}definitions`;
}

/** The compiler reads plain files by itself, but neither gzip nor a pipe. */
export async function contentsOf(inputs: Input[]): Promise<Map<string, Uint8Array>> {
  const contents = new Map<string, Uint8Array>();
  for (const input of inputs) {
    if (!/\.xsd$/i.test(input.path)) contents.set(input.name, await buffer(input.chunks()));
  }
  return contents;
}
