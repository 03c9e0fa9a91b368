import { ValueMap, type ValueMapEntries } from "@x/value";
import { throwIfAborted, unlessAborted } from "../calls/abort.js";
import type { Settings } from "./options.js";
import { invalidArgument, isFunction } from "../contract/arguments.js";
import { DAException, type DAExceptionOptions } from "../contract/exceptions.js";
import { DEFAULT_LIMITS, Endpoint, isHttp } from "../http/endpoint.js";
import { retryAfterMsOf } from "../http/headers.js";
import { builtin } from "../platform/builtins.js";
import { kindOf, tagOf } from "../contract/object-kind.js";
import { configTooLarge, isBytes, parseConfig } from "./parse-config.js";
import { isStream, readStream } from "./read-stream.js";

/**
 * Where a configuration comes from. A string is a file name, and a URL is `file:`, `http:` or
 * `https:`. A stream, Node's or the web's, is closed afterwards.
 */
export type ConfigSource =
  | string
  | URL
  | ValueMap
  | Readonly<Record<string, unknown>>
  | ReadonlyMap<string, unknown>
  | Uint8Array
  | ArrayBuffer
  | Blob
  | ReadableStream<Uint8Array | string>
  | AsyncIterable<Uint8Array | string>;

export interface LoadedConfig {
  config: ValueMap;
  /** The absolute path of the file that it was read from. */
  file?: string;
  /** The origin that it was fetched from. */
  origin?: string;
}

function unreadable(problem: string, options?: DAExceptionOptions): DAException {
  return new DAException(`Cannot read the configuration${problem}`, {
    ...options,
    code: "CONFIG_UNREADABLE",
  });
}

async function fetchConfig(url: URL, settings: Settings): Promise<LoadedConfig> {
  const endpoint = new Endpoint(url, settings, DEFAULT_LIMITS, {});
  try {
    const what = "The request for the configuration";
    const { status, body, retryAfter } = await unlessAborted(
      endpoint.request(what),
      settings.signal,
    );
    if (status !== 200) {
      const retryAfterMs = retryAfterMsOf(retryAfter);
      throw unreadable(`: ${url.origin} answered with HTTP status ${status}`, {
        status,
        retryAfterMs,
      });
    }
    if (body === undefined) throw configTooLarge();
    return { config: parseConfig(body, { dialect: settings.dialect }), origin: url.origin };
  } finally {
    endpoint.close();
  }
}

async function readFile(name: string, settings: Settings): Promise<LoadedConfig> {
  const file = builtin("path").resolve(name);
  try {
    // Through a stream, so that the size limit also holds for a pipe or a device.
    return await readSource(builtin("fs").createReadStream(file), settings);
  } catch (error) {
    const { code, cause = error } = error as DAException;
    if (error instanceof DAException && code !== "CONFIG_UNREADABLE") {
      throw Object.assign(error, { message: `${file}: ${error.message}` });
    }
    // A URL or configuration text in the place of a name may hold a secret, as then does the cause.
    if (/:\/\/|[=\n\r]/.test(name)) {
      const hint = "pass a URL as new URL(…), and text as parseConfig(…)";
      throw unreadable(`: a string is a file name, and there is no such file; ${hint}`);
    }
    const reason = (cause as { code?: string }).code;
    throw unreadable(` ${file}: ${reason === "ENOENT" ? "no such file" : reason}`, { cause });
  }
}

/** Reads any kind of source. The environment is not yet expanded. */
export async function readSource(source: unknown, settings: Settings): Promise<LoadedConfig> {
  const { dialect, signal } = settings;
  try {
    if (isStream(source)) {
      const config = parseConfig(await readStream(source, signal), { dialect });
      const { path } = source as { path?: unknown };
      const isFile = typeof path === "string" && "bytesRead" in source;
      return { config, file: isFile ? builtin("path").resolve(path) : undefined };
    }
    throwIfAborted(signal);
    if (typeof source === "string") return await readFile(source, settings);
    if (source instanceof ValueMap) return { config: source };
    if (isBytes(source)) return { config: parseConfig(source, { dialect }) };
    const tag = tagOf(source);
    if (tag === "URL") {
      const url = source as URL;
      if (isHttp(url)) return await fetchConfig(url, settings);
      if (url.protocol !== "file:") throw unreadable(": its URL is not file:, http: or https:");
      return await readFile(builtin("url").fileURLToPath(url.href), settings);
    }
    if (tag === "Blob" || tag === "File") {
      const blob = source as Blob;
      // Some DOM emulations have no stream method.
      const content = isFunction(blob.stream) ? blob.stream() : await blob.arrayBuffer();
      return await readSource(content, settings);
    }
    if (tag === "Map" || (tag === "Object" && kindOf(source as object) === "Object")) {
      return { config: new ValueMap(source as ValueMapEntries) };
    }
  } catch (error) {
    throw error instanceof DAException ? error : unreadable("; see the cause", { cause: error });
  }
  throw invalidArgument("a file name, URL, ValueMap, plain object, bytes, Blob or stream", source);
}
