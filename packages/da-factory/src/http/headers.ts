import type { DAHeaders } from "../build/options.js";
import { invalidArgument, isRecord } from "../contract/arguments.js";
import { DAException } from "../contract/exceptions.js";
import { tagOf } from "../platform/object-kind.js";
import type { HeaderMap } from "./transport.js";

/** Why a header cannot be sent, in words that do not show it; the platform's own errors do. */
export function headerProblem(name: string, value: unknown): string | undefined {
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) return "an invalid name";
  if (/^(?:content-length|transfer-encoding|upgrade|expect)$/i.test(name)) {
    return "a name that only the client itself may set";
  }
  const isValid = typeof value === "string" && !/[^\t\x20-\x7e\x80-\xff]/.test(value);
  return isValid ? undefined : "a value that is not one line of Latin-1 text";
}

/** The headers that an option gives, checked, and with their names in lower case. */
export function readHeaders(headers: DAHeaders): HeaderMap {
  const isHeaders = tagOf(headers) === "Headers";
  if (!isHeaders && !isRecord(headers)) throw invalidArgument("headers by name", headers);
  const map: HeaderMap = {};
  for (const [name, value] of isHeaders ? (headers as Headers) : Object.entries(headers)) {
    const problem = headerProblem(name, value);
    if (problem) {
      throw new DAException(`The option headers has ${problem}`, { code: "INVALID_ARGUMENT" });
    }
    map[name.toLowerCase()] = value;
  }
  return map;
}

/** The header that carries a URL's user name and password, if it has them. */
export function credentialsOf({ username, password }: URL): HeaderMap {
  if (username === "" && password === "") return {};
  // A URL holds them in ASCII, with other bytes percent-encoded.
  const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return { authorization: `Basic ${btoa(bytes)}` };
}

/** The wait that a `Retry-After` header asks for, in seconds or until a date. */
export function retryAfterMsOf(header: string | null | undefined): number | undefined {
  if (!header) return undefined;
  if (/^\d{1,12}(?:\.\d+)?$/.test(header)) return Math.round(Number(header) * 1000);
  // Date.parse finds a date in nearly any text. All three of HTTP's forms are in GMT.
  if (!/^[a-z]{3,9},? .* \d\d:\d\d:\d\d /i.test(header)) return undefined;
  const time = Date.parse(header.endsWith("GMT") ? header : `${header} GMT`);
  return Number.isNaN(time) ? undefined : Math.max(0, time - Date.now());
}
