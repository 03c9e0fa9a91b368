import { getSystemErrorMap } from "node:util";
import { messageOf } from "../sax-exception.js";

/** A command line that cannot be followed. */
export class UsageError extends Error {}

/** The library's messages name its options, which have other names here. */
const FLAGS: [RegExp, string][] = [
  [/\bonRepair\b/, "--repair"],
  [/\bnamespaces: false/, "json --no-namespaces"],
  [/\bdocuments: "many"/, "--documents many"],
  [/\boption encoding\b|\bencoding option\b/, "--encoding"],
];

/** A fault of the file system or of zlib, in plain words and with the name that the user gave. */
export function fileFault(name: string, cause: unknown): Error {
  const { errno = 0, code = "" } = Object(cause) as NodeJS.ErrnoException;
  const reason = code.startsWith("Z_")
    ? `broken gzip data (${messageOf(cause)})`
    : code === "EISDIR"
      ? "expected a file, but found a folder"
      : (getSystemErrorMap().get(errno)?.[1] ?? messageOf(cause));
  return new Error(`${name}: ${reason}`, { cause });
}

/** One line, in which nothing from a document can act on the terminal. */
export function lineOf(problem: unknown): string {
  const message = messageOf(problem);
  const flag = FLAGS.find(([option]) => option.test(message))?.[1];
  const line = message.replace(/\s*[\p{Cc}\p{Zl}\p{Zp}][\s\p{Cc}]*/gu, " ").trim();
  return `saxplus: ${line}${flag === undefined ? "" : ` (here: ${flag})`}\n`;
}
