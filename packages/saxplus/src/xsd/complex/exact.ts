/** What a text means beyond its value. The value's holder has it in `$exact`, so that a copy does. */
import { prefixesIn } from "../../syntax/prefixes-in.js";
import { ownText } from "../../write/same-value.js";
import { expandedName } from "../names.js";
import type { PrefixScope } from "../simple/primitive.js";
import { identify, itemsOf, type SimpleType } from "../simple/simple-type.js";
import { formatValue } from "../simple/simple-value.js";

/** Users store it, so its form is fixed. */
export interface Exact {
  /** What was read, or the default of an empty element. */
  readonly text: string;
  /** Its value, which a copy changes as it does the holder's own. A wildcard's attribute has none. */
  readonly value?: unknown;
  /** The `xsi:type` as `{uri}name`, unless it is the declared type. */
  readonly type?: string;
  /** URIs by the prefixes that the text uses. */
  readonly namespaces?: Readonly<Record<string, string>>;
}

/** The keys in `$exact` of an array's item, and of an attribute that a wildcard matched. */
export const itemKey = (key: string, index: number): string => `${key}[${index}]`;
export const wildKey = (name: string): string => `@${name}`;

function namespacesIn(text: string, scope: PrefixScope, hasQNames: boolean): Exact["namespaces"] {
  const used = prefixesIn(text).flatMap((prefix) => {
    const uri = prefix === "xml" ? undefined : scope.uriOf(prefix);
    return uri === undefined ? [] : [[prefix, uri]];
  });
  const words = hasQNames ? itemsOf(text.trim().replace(/\s+/g, " ")) : [];
  if (words.some((word) => !word.includes(":"))) used.push(["", scope.uriOf("") ?? ""]);
  return used.length === 0 ? undefined : Object.fromEntries(used);
}

/** Whether a converter has dropped a part of the text's meaning, as `PlainDate` drops an offset. */
function isLossy(type: SimpleType, value: unknown, text: string, scope: PrefixScope): boolean {
  if ((type.item ?? type).codec === undefined || text === "") return false;
  const isSame = (other: string): boolean =>
    other === text || identify(type, other, scope) === identify(type, text, scope);
  try {
    // The value's own text settles most cases, and costs less than its converter's.
    const own = ownText(value);
    if (own !== undefined && type.primitive?.isValid(own, scope) && isSame(own)) return false;
    return !isSame(formatValue(type, value, String));
  } catch {
    // A converter that cannot write has no use for the text.
    return false;
  }
}

/** JSON would turn `NaN` and the infinities into `null`. */
function isBeyondJson(type: SimpleType, value: unknown): boolean {
  const { form, codec } = type.item ?? type;
  if (form !== "double" || (codec ?? type.codec) !== undefined) return false;
  return Array.isArray(value) ? !value.every(Number.isFinite) : !Number.isFinite(value);
}

export function exactOf(
  type: SimpleType,
  value: unknown,
  text: string,
  scope: PrefixScope,
  namedType: SimpleType | undefined,
): Exact | undefined {
  if (namedType?.name === undefined || namedType === type) {
    const isNeeded = isBeyondJson(type, value) || isLossy(type, value, text, scope);
    return isNeeded ? { text, value } : undefined;
  }
  const { uri, local } = namedType.name;
  const isBareText = namedType.hasQNames && typeof value === "string";
  const namespaces = isBareText ? namespacesIn(text, scope, true) : undefined;
  return { text, value, type: expandedName(uri, local), ...(namespaces && { namespaces }) };
}

/** Nothing says whether a text such as `xs:string[]` is a name, so its prefix is kept in case. */
export function exactOfWild(
  text: string,
  scope: PrefixScope,
  hasQNames: boolean,
): Exact | undefined {
  const namespaces = namespacesIn(text, scope, hasQNames);
  return namespaces && { text, namespaces };
}
