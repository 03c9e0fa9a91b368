import type { DAHeaders } from "../calls/headers.js";
import { type ConfigDialect, DIALECT_RULE } from "./parse-config.js";
import {
  checkOptions,
  isFunction,
  isRecord,
  MILLISECONDS_RULE,
  SIGNAL_RULE,
} from "../contract/arguments.js";
import type { DAException } from "../contract/exceptions.js";
import type { GenericDA } from "../contract/generic-da.js";
import { tagOf } from "../contract/object-kind.js";
import { type CodecTable, type Codecs, CODECS_RULE, codecTable } from "../values/codecs.js";
import {
  type DAExceptionClasses,
  ERRORS_RULE,
  type ErrorTable,
  errorTable,
} from "../wire/errors.js";

/** How the factory reads a configuration and builds from it. An unknown option is an error. */
export interface DAFactoryOptions {
  /** Classes by the name that `da.impl.classname` gives. A name found here imports nothing. */
  implementations?: Readonly<Record<string, new () => GenericDA>>;
  /**
   * Where module names resolve from: a URL such as `import.meta.url`, or a folder. The default is
   * the configuration file, else the working directory.
   */
  base?: string | URL;
  /** Lets a configuration that was fetched over HTTP import modules and read the environment. */
  trusted?: boolean;
  /** The variables for `${env:NAME}`, in the place of `process.env`. */
  env?: Readonly<Record<string, string | undefined>>;
  /** Reads configuration text exactly as the JDK or as ProgramixGenericLib does. */
  dialect?: ConfigDialect;
  /** Further types that remote calls carry and that `CacheDA` compares and copies. */
  codecs?: Codecs;
  /** The application's exceptions that remote calls throw as their own class. */
  errors?: DAExceptionClasses;
  /**
   * Sent with the request for a configuration URL and with every remote call. A function is asked
   * before each request, which suits tokens that expire.
   */
  headers?: DAHeaders | (() => DAHeaders | Promise<DAHeaders>);
  /** Makes the requests, in the place of `node:http` or a browser's own `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Cancels the creation and shuts down what has been started. It has no effect afterwards. */
  signal?: AbortSignal;
  /**
   * The time for reading the configuration and starting all layers, after which the creation fails
   * with the code `START_TIMEOUT`. A `ConfigDASource` allows 600,000 by default; the factory waits.
   */
  startTimeoutMs?: number;
  /**
   * Told of each key that no layer reads, with the code `UNUSED_KEY` and `data.key`; if it throws,
   * the creation fails. Later it is told once of a decorated method that returns no promise
   * (`NOT_ASYNC`) or cannot be cached (`NOT_CACHED`), with `data.method`. The default writes the
   * message to `console.warn`.
   */
  onWarning?: (warning: DAException) => void;
}

/** Options that have been checked, with their tables built. */
export interface Settings extends Omit<DAFactoryOptions, "codecs" | "errors"> {
  codecs: CodecTable;
  errors: ErrorTable;
}

export function settingsOf(options: DAFactoryOptions = {}): Settings {
  checkOptions(options, {
    implementations: ["an object of classes by name", isRecord],
    base: ["a URL or a folder", (base) => typeof base === "string" || tagOf(base) === "URL"],
    trusted: ["true or false", (trusted) => typeof trusted === "boolean"],
    env: ["an object of variables", isRecord],
    dialect: DIALECT_RULE,
    codecs: CODECS_RULE,
    errors: ERRORS_RULE,
    headers: [
      "an object, Headers or a function",
      (headers) => isRecord(headers) || isFunction(headers) || tagOf(headers) === "Headers",
    ],
    fetch: ["a function", isFunction],
    signal: SIGNAL_RULE,
    startTimeoutMs: MILLISECONDS_RULE,
    onWarning: ["a function", isFunction],
  });
  return { ...options, codecs: codecTable(options.codecs), errors: errorTable(options.errors) };
}
