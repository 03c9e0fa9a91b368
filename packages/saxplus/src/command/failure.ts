import { getSystemErrorMap } from "node:util";
import { messageOf } from "../sax-exception.js";

/** A command line that cannot be followed. */
export class UsageError extends Error {}

/** A failure with an exit code of its own. It has the message of its cause. */
export class ExitError extends Error {
  constructor(
    readonly exitCode: number,
    cause: unknown,
  ) {
    super(messageOf(cause), { cause });
  }
}

/** The library's messages name its options, which have other names here. */
const FLAGS: [RegExp, string][] = [
  [/\bonRepair\b/, "--repair"],
  [/\bnamespaces: false/, "json --no-namespaces"],
  [/\bdocuments: "many"/, "--documents many"],
  [/\boption encoding\b|\bencoding option\b/, "--encoding"],
];

export class FileFault extends Error {
  constructor(
    name: string,
    readonly reason: string,
    cause: unknown,
  ) {
    super(`${name}: ${reason}`, { cause });
  }
}

/** A fault of the file system or of zlib, in plain words and with the name that the user gave. */
export function fileFault(name: string, cause: unknown): FileFault {
  const { errno = 0, code = "" } = Object(cause) as NodeJS.ErrnoException;
  const reason = code.startsWith("Z_")
    ? `broken gzip data (${messageOf(cause)})`
    : code === "EISDIR"
      ? "expected a file, but found a folder"
      : (getSystemErrorMap().get(errno)?.[1] ?? messageOf(cause));
  return new FileFault(name, reason, cause);
}

/** What can act on a terminal, end a line, or reorder or hide the text around it. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** Spells invisible characters as JSON may, so that a line of JSON keeps its meaning. */
export function visible(text: string): string {
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(INVISIBLE, (char) => char.split("").map(escaped).join(""));
}

/** A message with the flag for the option that it names, if it names one. */
export function withFlag(message: string): string {
  const flag = FLAGS.find(([option]) => option.test(message))?.[1];
  return flag === undefined ? message : `${message} (here: ${flag})`;
}

/** One line, in which nothing from a document can act on the terminal. */
export function lineOf(problem: unknown): string {
  const line = messageOf(problem).replace(/\s*[\p{Cc}\p{Zl}\p{Zp}][\s\p{Cc}]*/gu, " ");
  return `saxplus: ${visible(withFlag(line.trim()))}\n`;
}
