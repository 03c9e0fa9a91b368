import { badArgument, checkKeys, entriesOf } from "./arguments.js";
import { encodingOf } from "./decode/encodings.js";
import { limitsOf, type XmlLimits } from "./limits.js";
import type { SAXException } from "./sax-exception.js";
import { parseStep, type Prefixes, type Step } from "./syntax/step.js";

export type { XmlLimits };

/** How to read a document. An unknown or ill-typed option throws `IllegalArgumentException`. */
export interface XmlOptions {
  /** The document's name, for messages. */
  fileName?: string;
  /** The root's name, as a path step such as `feed` or `atom:feed`. Another root is an error. */
  root?: string;
  /** The encoding of bytes. It overrides everything but a byte-order mark. */
  encoding?: string;
  /** The plain text of entities that an external DTD would declare, such as `{ nbsp: "\u00a0" }`. */
  entities?: Record<string, string>;
  /**
   * Namespace URIs by prefix. A path's step with one of these prefixes matches by URI. A list
   * stands for any of its URIs, and `""` for no namespace.
   */
  prefixes?: Record<string, string | readonly string[]>;
  /** With `false`, a colon is a character like any other and `xmlns` is an attribute. */
  namespaces?: boolean;
  /**
   * Whether handlers and `xml.tree` get text that is all blank. The default, `"skip"`, keeps it
   * only under `xml:space="preserve"`.
   */
  whitespace?: "skip" | "preserve";
  /** Refuses blanks before the XML declaration, and an encoding that the bytes contradict. */
  strict?: boolean;
  /** Bounds on hostile input. */
  limits?: XmlLimits;
  /** Closes the source and fails with the signal's reason, even while a read is pending. */
  signal?: AbortSignal;
  /** Called after each piece of input with the total so far. Text counts as its UTF-8 bytes. */
  onProgress?(bytesRead: number): void;
  /**
   * Called at the end of the input, once for each path that matched nothing although something
   * close was there: another namespace, another letter case, or a path that starts with the root's
   * name. It is also told when a stream's `//name` passes over a root of that name. What it throws
   * ends the reading.
   */
  onNearMiss?(warning: SAXException): void;
  /**
   * Switches on repairs, and gets each fault as it is mended. Forbidden control characters are
   * kept, two surrogate references become their character, a bare `&` and an undeclared entity stay
   * as written, a stray byte in UTF-8 is read as windows-1252, and a broken DOCTYPE is skipped.
   * Tags are never guessed, and limits still hold. It is not awaited; what it throws ends the reading.
   */
  onRepair?(fault: SAXException): void;
}

/** The options of {@link streamXml}. */
export interface XmlStreamOptions extends XmlOptions {
  /**
   * Gets the first fault of each record that does not fit its shape, in that record's turn, and
   * the record is skipped. A promise that it returns is awaited; what it throws ends the stream.
   * Malformed XML always ends the stream.
   */
  onInvalid?(error: SAXException): unknown;
  /**
   * With `"many"`, the source holds any number of documents, one after another, each with its own
   * declaration and DOCTYPE. Paths start at each root. The default is `"one"`.
   */
  documents?: "one" | "many";
}

/** Checked options, with their defaults. */
export interface Settings extends Pick<
  XmlStreamOptions,
  "fileName" | "encoding" | "signal" | "onProgress" | "onInvalid" | "onNearMiss" | "onRepair"
> {
  root: Step | undefined;
  entities: ReadonlyMap<string, string>;
  prefixes: Prefixes;
  namespaces: boolean;
  keepsBlanks: boolean;
  strict: boolean;
  hasManyDocuments: boolean;
  limits: Required<XmlLimits>;
}

const OPTION_TYPES: Record<keyof XmlOptions, string> = {
  fileName: "string",
  root: "string",
  encoding: "string",
  entities: "object",
  prefixes: "object",
  namespaces: "boolean",
  whitespace: "string",
  strict: "boolean",
  limits: "object",
  signal: "object",
  onProgress: "function",
  onNearMiss: "function",
  onRepair: "function",
};
const STREAM_OPTION_TYPES = { ...OPTION_TYPES, onInvalid: "function", documents: "string" };

const NONE = new Map<never, never>();

function entitiesOf(input: unknown): Settings["entities"] {
  if (input === undefined) return NONE;
  const entities = new Map<string, string>();
  for (const [name, text] of entriesOf(input, "entities")) {
    if (!/^[^\s&;]+$/.test(name)) throw badArgument("a bare name as a key of entities", name);
    if (typeof text !== "string") throw badArgument(`entities.${name} to be a string`, text);
    entities.set(name, text);
  }
  return entities;
}

/** Checks the option `prefixes`. */
export function prefixesOf(input: unknown): Prefixes {
  if (input === undefined) return NONE;
  const prefixes = new Map<string, string[]>();
  for (const [name, value] of entriesOf(input, "prefixes")) {
    if (!/^[^\s:/]*$/.test(name)) throw badArgument("a bare name as a key of prefixes", name);
    const uris: unknown[] = Array.isArray(value) ? [...value] : [value];
    if (uris.length === 0 || !uris.every((uri) => typeof uri === "string")) {
      throw badArgument(`prefixes.${name} to be a string or a list of at least one string`, value);
    }
    prefixes.set(name, uris);
  }
  return prefixes;
}

function checkTypes(options: XmlStreamOptions, types: Record<string, string>): void {
  checkKeys(options, "the options", Object.keys(types));
  for (const name in types) {
    const value = options[name as keyof XmlOptions];
    if (value !== undefined && typeof value !== types[name]) {
      throw badArgument(`the option ${name} to be of type ${types[name]}`, value);
    }
  }
}

/** Checks the options, and the types of any `more` that the caller has. Each call gives an object of its own. */
export function settingsOf(
  given?: XmlStreamOptions,
  isStream = false,
  more?: Record<string, string>,
): Settings {
  if (given !== undefined) {
    const types = isStream ? STREAM_OPTION_TYPES : OPTION_TYPES;
    checkTypes(given, more ? { ...types, ...more } : types);
  }
  const options = given ?? {};
  const { encoding, signal, whitespace = "skip", namespaces = true, documents = "one" } = options;
  if (whitespace !== "skip" && whitespace !== "preserve") {
    throw badArgument('whitespace to be "skip" or "preserve"', whitespace);
  }
  if (documents !== "one" && documents !== "many") {
    throw badArgument('documents to be "one" or "many"', documents);
  }
  if (encoding !== undefined && encodingOf(encoding) === undefined) {
    throw badArgument('encoding to name a known encoding, such as "windows-1252"', encoding);
  }
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw badArgument("signal to be an AbortSignal", signal);
  }
  const root = options.root === undefined ? undefined : parseStep(options.root);
  if (root === null) throw badArgument("root to be the name of one element", options.root);
  const prefixes = prefixesOf(options.prefixes);
  if (!namespaces && prefixes.size > 0) {
    throw badArgument("no prefixes with namespaces: false", [...prefixes.keys()][0]);
  }
  return {
    fileName: options.fileName,
    encoding,
    signal,
    onProgress: options.onProgress?.bind(options),
    onInvalid: options.onInvalid?.bind(options),
    onNearMiss: options.onNearMiss?.bind(options),
    onRepair: options.onRepair?.bind(options),
    root,
    entities: entitiesOf(options.entities),
    prefixes,
    namespaces,
    keepsBlanks: whitespace === "preserve",
    strict: options.strict ?? false,
    hasManyDocuments: isStream && documents === "many",
    limits: limitsOf(options.limits),
  };
}
