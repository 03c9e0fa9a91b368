import { invalidArgument, isRecord } from "../contract/arguments.js";
import { DAException } from "../contract/exceptions.js";
import { tagOf } from "../contract/object-kind.js";

/** HTTP headers by name. */
export type DAHeaders = Readonly<Record<string, string>> | Headers;

/** Checked headers, with their names in lower case. */
export type HeaderMap = Record<string, string>;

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
