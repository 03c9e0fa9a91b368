import { badArgument, checkKeys } from "../arguments.js";
import { prefixesOf } from "../options.js";
import { parseStep, type Prefixes, type Step } from "../syntax/step.js";

/** How to write a document. An unknown or ill-typed option throws `IllegalArgumentException`. */
export interface XmlWriteOptions {
  /** The root's name, such as `urlset` or `inv:Invoice`. An `xml.document` and a tree need none. */
  root?: string;
  /**
   * Namespace URIs by prefix. The prefix `""` is the default namespace, in which bare names are
   * written. Of a list, the first URI is written. They win over a generated module's own, which
   * writes every namespace that is listed under `""` without a prefix, each where it begins.
   */
  prefixes?: Record<string, string | readonly string[]>;
  /**
   * Where namespaces are declared: all on the `"root"`, which is the default, or each only on the
   * outermost elements where it is `"used"`.
   */
  declare?: "root" | "used";
  /** With false, a tree's names and `xmlns` attributes are written as they are, as they are read. */
  namespaces?: boolean;
  /**
   * Puts each element on a line of its own, indented by this many spaces (`true` is 2) or by this
   * text of spaces and tabs. Text and mixed content stay as they are. The default is one line.
   */
  indent?: number | string | boolean;
  /** Whether to start with `<?xml version="1.0" encoding="UTF-8"?>`. The default is true. */
  declaration?: boolean;
  /** Ends the writing with the signal's reason, even while the next item of a list is awaited. */
  signal?: AbortSignal;
}

export interface WriteSettings {
  readonly root: Step | undefined;
  readonly prefixes: Prefixes;
  readonly declaresUsed: boolean;
  readonly isVerbatim: boolean;
  readonly indent: string;
  readonly declaration: boolean;
  readonly signal: AbortSignal | undefined;
}

export const WRITE_OPTIONS = [
  "root",
  "prefixes",
  "declare",
  "namespaces",
  "indent",
  "declaration",
  "signal",
];

function indentOf(indent: unknown = false): string {
  if (typeof indent === "boolean") return indent ? "  " : "";
  if (typeof indent === "string" && /^[ \t]{0,16}$/.test(indent)) return indent;
  if (Number.isInteger(indent) && Number(indent) >= 0 && Number(indent) <= 16) {
    return " ".repeat(indent as number);
  }
  throw badArgument("indent to be a number from 0 to 16, or as many spaces and tabs", indent);
}

export function writeSettingsOf(options: XmlWriteOptions = {}): WriteSettings {
  checkKeys(options, "the options", WRITE_OPTIONS);
  const { root: name, declare = "root", namespaces = true, declaration = true, signal } = options;
  const root = name === undefined ? undefined : typeof name === "string" && parseStep(name);
  if (root === null || root === false)
    throw badArgument("root to be the name of one element", name);
  if (typeof declaration !== "boolean") {
    throw badArgument("declaration to be a boolean", declaration);
  }
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw badArgument("signal to be an AbortSignal", signal);
  }
  const prefixes = prefixesOf(options.prefixes);
  if (declare !== "root" && declare !== "used") {
    throw badArgument('declare to be "root" or "used"', declare);
  }
  if (typeof namespaces !== "boolean") throw badArgument("namespaces to be a boolean", namespaces);
  if (!namespaces && prefixes.size > 0) {
    throw badArgument("no prefixes with namespaces: false", [...prefixes.keys()][0]);
  }
  const [declaresUsed, isVerbatim] = [declare === "used", !namespaces];
  const indent = indentOf(options.indent);
  return { root, prefixes, declaresUsed, isVerbatim, indent, declaration, signal };
}
