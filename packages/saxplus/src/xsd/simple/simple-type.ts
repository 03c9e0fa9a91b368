import { describeInput } from "@x/value";
import type { SchemaName } from "../names.js";
import type { PrefixScope, Primitive } from "./primitive.js";

/** Gives what was expected of a normalized text that fails it, such as `at most 35 characters`. */
export type Check = (text: string, prefixes: PrefixScope) => string | undefined;

/** What a user's converter or function does for a type. */
export interface TextCodec {
  read(text: string): unknown;
  format(value: unknown): string;
}

/** What text a simple type allows, and what value stands for it. */
export interface SimpleType {
  readonly name: SchemaName | undefined;
  readonly base: SimpleType | undefined;
  /** Exactly one of the next three is defined. */
  readonly primitive: Primitive | undefined;
  readonly item: SimpleType | undefined;
  readonly members: readonly SimpleType[] | undefined;
  readonly whiteSpace: "preserve" | "replace" | "collapse";
  /** The checks of the bases come first. */
  readonly checks: readonly Check[];
  readonly form: "text" | "base64" | "integer" | "double" | "boolean" | "qName" | "list" | "union";
  readonly codec: TextCodec | undefined;
  /** Whether the meaning of its text can depend on the namespaces in scope. */
  readonly hasQNames: boolean;
  /** What its text means to the rest of the document, and whether that of any part means something. */
  readonly role: "ID" | "IDREF" | "ENTITY" | undefined;
  readonly hasRoles: boolean;
}

/** A text or a value that its type does not allow. Whoever catches it knows the position. */
export class Misfit extends Error {
  constructor(expected: string, found: unknown) {
    super(`Expected ${expected}, but found ${describeInput(found)}`);
  }
}

function isCollapsed(text: string): boolean {
  // Most texts are so short that starting a regular expression takes longer than this loop.
  let index = 0;
  if (text.length <= 20) while (index < text.length && text.charCodeAt(index) > 0x20) index++;
  return index === text.length || !/[\t\n\r]|^ | $| {2}/.test(text);
}

export function normalize({ whiteSpace }: SimpleType, text: string): string {
  if (whiteSpace === "preserve") return text;
  if (isCollapsed(text)) return text;
  if (whiteSpace === "replace") return text.replace(/[\t\n\r]/g, " ");
  return text.replace(/[ \t\n\r]+/g, " ").replace(/^ | $/g, "");
}

export function itemsOf(normalized: string): string[] {
  return normalized === "" ? [] : normalized.split(" ");
}

/** The first member of a union that allows a text. */
export function memberFor(
  { members }: SimpleType,
  text: string,
  prefixes: PrefixScope,
): SimpleType | undefined {
  return members!.find((member) => !expectationOf(member, normalize(member, text), prefixes));
}

/** What was expected instead of a normalized text; undefined if the type allows it. */
export function expectationOf(
  type: SimpleType,
  text: string,
  prefixes: PrefixScope,
): string | undefined {
  const { checks } = type;
  for (let index = 0; index < checks.length; index++) {
    const expected = checks[index]!(text, prefixes);
    if (expected !== undefined) return expected;
  }
  return undefined;
}

/** Gives the normalized text, or throws a {@link Misfit}. */
export function checkText(type: SimpleType, text: string, prefixes: PrefixScope): string {
  const normalized = normalize(type, text);
  const expected = expectationOf(type, normalized, prefixes);
  if (expected !== undefined) throw new Misfit(expected, normalized);
  return normalized;
}

/** What is the same for all the texts of one value. The text must be valid. */
export function identify(type: SimpleType, text: string, prefixes: PrefixScope): string {
  const { primitive, item } = type;
  const normalized = normalize(type, text);
  if (primitive !== undefined) return primitive.identify?.(normalized, prefixes) ?? normalized;
  if (item !== undefined) {
    return JSON.stringify(
      itemsOf(normalized).map((each) => identifyAmongAll(item, each, prefixes)),
    );
  }
  return identifyAmongAll(memberFor(type, text, prefixes)!, text, prefixes);
}

/** As {@link identify}, but also tells the values of different primitive types apart. */
export function identifyAmongAll(type: SimpleType, text: string, prefixes: PrefixScope): string {
  const identity = identify(type, text, prefixes);
  return type.members ? identity : `${type.primitive?.name ?? "list"} ${identity}`;
}

/** Spelt out, since spreading gives types many layouts, and every text is checked against one. */
export function changed(type: SimpleType, changes: Partial<SimpleType>): SimpleType {
  const all = { ...type, ...changes };
  const { name, base, primitive, item, members, whiteSpace, checks, form, codec } = all;
  const { hasQNames, role, hasRoles } = all;
  return {
    name,
    base,
    primitive,
    item,
    members,
    whiteSpace,
    checks,
    form,
    codec,
    hasQNames,
    role,
    hasRoles,
  };
}

const PLAIN = {
  name: undefined,
  base: undefined,
  primitive: undefined,
  item: undefined,
  members: undefined,
  whiteSpace: "collapse",
  codec: undefined,
  role: undefined,
  hasRoles: false,
} as const;

export function atomicType(primitive: Primitive, form: SimpleType["form"]): SimpleType {
  const hasQNames = form === "qName";
  const example = primitive.example ? ` such as ${primitive.example}` : "";
  const expected = `an xs:${primitive.name}${hasQNames ? " whose prefix is declared" : example}`;
  const check: Check = (text, scope) => (primitive.isValid(text, scope) ? undefined : expected);
  return { ...PLAIN, primitive, checks: [check], form, hasQNames };
}

export function listType(item: SimpleType): SimpleType {
  const check: Check = (text, prefixes) => {
    for (const each of itemsOf(text)) {
      const expected = expectationOf(item, each, prefixes);
      if (expected !== undefined) return `each item to be ${expected}`;
    }
    return undefined;
  };
  const { hasQNames, hasRoles } = item;
  return { ...PLAIN, item, checks: [check], form: "list", hasQNames, hasRoles };
}

export function unionType(members: readonly SimpleType[]): SimpleType {
  const check: Check = (text, prefixes) => {
    const expected: string[] = [];
    for (const member of members) {
      const expectation = expectationOf(member, normalize(member, text), prefixes);
      if (expectation === undefined) return undefined;
      expected.push(expectation);
    }
    return [...new Set(expected)].join(", or ");
  };
  const hasQNames = members.some((member) => member.hasQNames);
  const hasRoles = members.some((member) => member.hasRoles);
  // Each member treats blanks in its own way.
  return {
    ...PLAIN,
    members,
    whiteSpace: "preserve",
    checks: [check],
    form: "union",
    hasQNames,
    hasRoles,
  };
}

/** Whether `xsi:type` may put `type` in the place of `declared`. */
export function derivesFrom(type: SimpleType, declared: SimpleType): boolean {
  const { base, members, checks, name } = declared;
  if (name?.local === "anySimpleType" && base === undefined) return true;
  // A type that only adds a converter to another stands for that one.
  if (name === undefined && checks.length === base?.checks.length) return derivesFrom(type, base);
  for (let at: SimpleType | undefined = type; at !== undefined; at = at.base) {
    if (at === declared) return true;
  }
  return members?.some((member) => derivesFrom(type, member)) ?? false;
}
