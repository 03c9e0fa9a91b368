import { parseArgs, type ParseArgsConfig } from "node:util";
import type { XmlStreamOptions } from "../options.js";
import { messageOf } from "../sax-exception.js";
import { UsageError } from "./failure.js";
import type { Terminal } from "./terminal.js";

type Flags = NonNullable<ParseArgsConfig["options"]>;

const COMMON_FLAGS = {
  out: { type: "string", short: "o" },
  encoding: { type: "string" },
  repair: { type: "boolean" },
  documents: { type: "string" },
  help: { type: "boolean", short: "h" },
} as const satisfies Flags;

type Parsed<Own extends Flags> = ReturnType<
  typeof parseArgs<{ options: typeof COMMON_FLAGS & Own; allowPositionals: true }>
>;

export function parseFlags<const Own extends Flags>(args: string[], own: Own): Parsed<Own> {
  try {
    return parseArgs({ args, options: { ...COMMON_FLAGS, ...own }, allowPositionals: true });
  } catch (cause) {
    // The first sentence names the flag, and the rest is about Node's own syntax.
    throw new UsageError(messageOf(cause).split(/\.\s/)[0]);
  }
}

/** The two sides of each `name=value`. `isLast` splits at the last "=", for a name with a URI. */
export function pairsOf(
  flag: string,
  form: string,
  texts: string[] = [],
  isLast = false,
): [string, string][] {
  return texts.map((text) => {
    const at = isLast ? text.lastIndexOf("=") : text.indexOf("=");
    if (at === -1) throw new UsageError(`Expected --${flag} ${form}, but found "${text}"`);
    return [text.slice(0, at), text.slice(at + 1)];
  });
}

/** The options of reading that the commands share. */
export function readingOptions(
  { encoding, repair, documents }: { encoding?: string; repair?: boolean; documents?: string },
  terminal: Terminal,
): XmlStreamOptions {
  return {
    encoding,
    documents: documents as XmlStreamOptions["documents"],
    onRepair: repair ? (fault) => terminal.report(`repaired: ${fault.message}`) : undefined,
  };
}
