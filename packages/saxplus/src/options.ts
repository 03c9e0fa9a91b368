import { badArgument, checkKeys, entriesOf } from "./arguments.js";
import { encodingOf } from "./decode/encodings.js";
import { parseStep, type Step } from "./read/step.js";
import type { SAXException } from "./sax-exception.js";

/** Bounds on hostile input, each a whole number or `Infinity`. Input at a limit is still read. */
export interface XmlLimits {
  /** How many elements may be open at once. The default is 1,000. */
  depth?: number;
  /** How many attributes one tag may have, `xmlns` included. The default is 1,000. */
  attributes?: number;
  /** How many characters one text, comment, tag or DOCTYPE may have. The default is 64 Mi. */
  textLength?: number;
  /**
   * How many characters entities and attribute defaults may add, besides 10 for each character
   * read so far. The default is 8 Mi.
   */
  entityExpansion?: number;
}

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
  /** Namespace URIs by prefix. A path's step with one of these prefixes matches by URI. */
  prefixes?: Record<string, string>;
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
}

/** The options of {@link streamXml}. */
export interface XmlStreamOptions extends XmlOptions {
  /**
   * Gets the first fault of each record that does not fit its shape, in that record's turn, and
   * the record is skipped. A promise that it returns is awaited; what it throws ends the stream.
   * Malformed XML always ends the stream.
   */
  onInvalid?(error: SAXException): unknown;
}

/** Checked options, with their defaults. */
export interface Settings extends Pick<
  XmlStreamOptions,
  "fileName" | "encoding" | "signal" | "onProgress" | "onInvalid"
> {
  root: Step | undefined;
  entities: Map<string, string>;
  prefixes: Map<string, string>;
  namespaces: boolean;
  keepsBlanks: boolean;
  strict: boolean;
  limits: Required<XmlLimits>;
}

const DEFAULT_LIMITS = {
  depth: 1000,
  attributes: 1000,
  textLength: 67_108_864,
  entityExpansion: 8_388_608,
};

const OPTION_TYPES = {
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
};

function textMap(input: unknown = {}, option: string, key: RegExp): Map<string, string> {
  const map = new Map<string, string>();
  for (const [name, text] of entriesOf(input, option)) {
    if (!key.test(name)) throw badArgument(`a bare name as a key of ${option}`, name);
    if (typeof text !== "string") throw badArgument(`${option}.${name} to be a string`, text);
    map.set(name, text);
  }
  return map;
}

function limitsOf(input: XmlLimits = {}): Required<XmlLimits> {
  checkKeys(input, "limits", Object.keys(DEFAULT_LIMITS));
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, limit] of Object.entries(input) as [keyof XmlLimits, number | undefined][]) {
    if (limit === undefined) continue;
    if (limit !== Infinity && !(Number.isInteger(limit) && limit >= 0)) {
      throw badArgument(`limits.${name} to be a whole number or Infinity`, limit);
    }
    limits[name] = limit;
  }
  return limits;
}

export function settingsOf(options: XmlStreamOptions = {}, isStream = false): Settings {
  const types = isStream ? { ...OPTION_TYPES, onInvalid: "function" } : OPTION_TYPES;
  checkKeys(options, "the options", Object.keys(types));
  for (const [name, type] of Object.entries(types)) {
    const value = options[name as keyof XmlOptions];
    if (value !== undefined && typeof value !== type) {
      throw badArgument(`the option ${name} to be of type ${type}`, value);
    }
  }
  const { encoding, signal, whitespace = "skip", namespaces = true } = options;
  if (whitespace !== "skip" && whitespace !== "preserve") {
    throw badArgument('whitespace to be "skip" or "preserve"', whitespace);
  }
  if (encoding !== undefined && encodingOf(encoding) === undefined) {
    throw badArgument('encoding to name a known encoding, such as "windows-1252"', encoding);
  }
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw badArgument("signal to be an AbortSignal", signal);
  }
  const root = options.root === undefined ? undefined : parseStep(options.root);
  if (root === null) throw badArgument("root to be the name of one element", options.root);
  const prefixes = textMap(options.prefixes, "prefixes", /^[^\s:/]+$/);
  if (!namespaces && prefixes.size > 0) {
    throw badArgument("no prefixes with namespaces: false", [...prefixes.keys()][0]);
  }
  return {
    fileName: options.fileName,
    encoding,
    signal,
    onProgress: options.onProgress?.bind(options),
    onInvalid: options.onInvalid?.bind(options),
    root,
    entities: textMap(options.entities, "entities", /^[^\s&;]+$/),
    prefixes,
    namespaces,
    keepsBlanks: whitespace === "preserve",
    strict: options.strict ?? false,
    limits: limitsOf(options.limits),
  };
}
