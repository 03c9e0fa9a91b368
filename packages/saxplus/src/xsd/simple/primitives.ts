import { isQualifiedName } from "../../syntax/names.js";
import type { XsdQName } from "../values.js";
import { CALENDAR_PRIMITIVES } from "./calendar.js";
import { DECIMAL, DOUBLE, FLOAT } from "./numbers.js";
import type { PrefixScope, Primitive } from "./primitive.js";

function countCharacters(text: string): number {
  return text.length - (text.match(/[\udc00-\udfff]/g)?.length ?? 0);
}

export function readBoolean(text: string): boolean {
  return text === "true" || text === "1";
}

/** Undefined if the text is no qualified name, or its prefix is not declared. */
export function readQName(text: string, prefixes: PrefixScope): XsdQName | undefined {
  if (!isQualifiedName(text)) return undefined;
  const [prefix, name] = text.split(":") as [string, string?];
  if (name === undefined) return { name: text, uri: prefixes.uriOf("") ?? "" };
  const uri = prefixes.uriOf(prefix);
  return uri ? { name, uri, prefix } : undefined;
}

function qualified(name: string): Primitive {
  return {
    name,
    isValid: (text, prefixes) => readQName(text, prefixes) !== undefined,
    identify(text, prefixes) {
      const { uri, name } = readQName(text, prefixes)!;
      return `{${uri}}${name}`;
    },
    measure: () => NaN,
  };
}

/** Spaces and letters of any script are allowed, since the standard escapes them before it looks. */
function isUri(text: string): boolean {
  if (/%(?![0-9A-Fa-f]{2})/.test(text) || text.indexOf("#") !== text.lastIndexOf("#")) return false;
  const scheme = /^([^:/?#]*):/.exec(text)?.[1];
  if (scheme !== undefined && !/^[A-Za-z][A-Za-z0-9+.-]*$/.test(scheme)) return false;
  // Before the query, brackets belong only around the address of a host.
  const path = text.split(/[?#]/, 1)[0]!.replace(/^([^/]*\/\/(?:[^/@]*@)?)\[[^/\]]*\]/, "$1");
  return !/[[\]]/.test(path);
}

const withoutSpaces = (text: string): string => text.replaceAll(" ", "");

function isBase64(text: string): boolean {
  const letters = withoutSpaces(text);
  const body = letters.slice(0, -4);
  const ending =
    /^(?:|[A-Za-z0-9+/]{4}|[A-Za-z0-9+/](?:[A-Za-z0-9+/][AEIMQUYcgkosw048]|[AQgw]=)=)$/;
  return letters.length % 4 === 0 && !/[^A-Za-z0-9+/]/.test(body) && ending.test(letters.slice(-4));
}

export const STRING: Primitive = { name: "string", isValid: () => true, measure: countCharacters };

export const PRIMITIVES: readonly Primitive[] = [
  STRING,
  DECIMAL,
  DOUBLE,
  FLOAT,
  ...CALENDAR_PRIMITIVES,
  qualified("QName"),
  qualified("NOTATION"),
  { name: "anyURI", isValid: isUri, measure: countCharacters },
  {
    name: "boolean",
    isValid: (text) => /^(?:true|false|1|0)$/.test(text),
    identify: (text) => String(readBoolean(text)),
  },
  {
    name: "hexBinary",
    isValid: (text) => text.length % 2 === 0 && !/[^0-9A-Fa-f]/.test(text),
    identify: (text) => text.toUpperCase(),
    measure: (text) => text.length / 2,
  },
  {
    name: "base64Binary",
    isValid: isBase64,
    identify: withoutSpaces,
    measure: (text) => Math.floor((text.replace(/[ =]/g, "").length * 3) / 4),
  },
];
