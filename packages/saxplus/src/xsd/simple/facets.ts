import { describeInput, IllegalArgumentException } from "@x/value";
import type { XsdSimpleType } from "../definitions.js";
import { listed } from "../names.js";
import { compilePattern } from "../pattern/pattern.js";
import { DECIMAL, digitsOf } from "./numbers.js";
import type { PrefixScope } from "./primitive.js";
import {
  type Check,
  expectationOf,
  identify,
  itemsOf,
  memberFor,
  normalize,
  type SimpleType,
} from "./simple-type.js";

export type Facets = Omit<XsdSimpleType, "name" | "base" | "list" | "union" | "convert">;

const LENGTHS = [
  ["length", "exactly", (count: number, limit: number) => count !== limit],
  ["minLength", "at least", (count: number, limit: number) => count < limit],
  ["maxLength", "at most", (count: number, limit: number) => count > limit],
] as const;

const BOUNDS = [
  ["minInclusive", "at least", (order: number) => order >= 0],
  ["minExclusive", "more than", (order: number) => order > 0],
  ["maxInclusive", "at most", (order: number) => order <= 0],
  ["maxExclusive", "less than", (order: number) => order < 0],
] as const;

function misplaced(facet: string, { primitive, item }: SimpleType): never {
  const base = primitive ? `xs:${primitive.name}` : item ? "a list" : "a union";
  throw new IllegalArgumentException(`Expected a facet that fits ${base}, but found ${facet}`);
}

function counted(count: number, unit: string): string {
  return `${count} ${unit}${count === 1 ? "" : "s"}`;
}

function* lengthChecks(base: SimpleType, facets: Facets): Iterable<Check> {
  const { item, primitive } = base;
  const measure = item ? (text: string) => itemsOf(text).length : primitive?.measure;
  const unit = item ? "item" : primitive?.name.endsWith("Binary") ? "byte" : "character";
  for (const [facet, words, isOff] of LENGTHS) {
    const limit = facets[facet];
    if (limit === undefined) continue;
    if (measure === undefined) misplaced(facet, base);
    yield (text) => {
      // A character is one unit or two, and most texts pass either way.
      if (
        unit === "character" &&
        !isOff(text.length, limit) &&
        !isOff(Math.ceil(text.length / 2), limit)
      )
        return;
      const count = measure(text);
      return count >= 0 && isOff(count, limit) ? `${words} ${counted(limit, unit)}` : undefined;
    };
  }
}

function* boundChecks(base: SimpleType, facets: Facets, prefixes: PrefixScope): Iterable<Check> {
  const { primitive } = base;
  for (const [facet, words, holds] of BOUNDS) {
    if (facets[facet] === undefined) continue;
    const bound = normalize(base, facets[facet]);
    const compare = primitive?.compare ?? misplaced(facet, base);
    if (!primitive!.isValid(bound, prefixes)) {
      throw new IllegalArgumentException(
        `Expected ${facet} to be an xs:${primitive!.name}, but found ${describeInput(bound)}`,
      );
    }
    yield (text) => (holds(compare(text, bound)) ? undefined : `${words} ${bound}`);
  }
}

function* digitChecks(base: SimpleType, facets: Facets): Iterable<Check> {
  const { totalDigits = Infinity, fractionDigits = Infinity } = facets;
  if (totalDigits === Infinity && fractionDigits === Infinity) return;
  if (base.primitive !== DECIMAL) misplaced("a count of digits", base);
  yield (text) => {
    const point = text.indexOf(".");
    const places = point < 0 ? 0 : text.length - point - 1;
    if (text.length <= totalDigits && places <= fractionDigits) return undefined;
    const { whole, fraction } = digitsOf(text);
    if (fraction.length > fractionDigits) {
      return `at most ${counted(fractionDigits, "digit")} after the point`;
    }
    const isLong = whole.length + fraction.length > totalDigits;
    return isLong ? `at most ${counted(totalDigits, "digit")}` : undefined;
  };
}

function patternCheck(base: SimpleType, patterns: readonly string[]): Check {
  const tests = patterns.map(compilePattern);
  const expected = `text that matches ${listed(patterns.map((each) => `/${each}/`))}`;
  return (text, prefixes) => {
    const seen = base.members ? normalize(memberFor(base, text, prefixes)!, text) : text;
    return tests.some((test) => test(seen)) ? undefined : expected;
  };
}

/** A value that the base does not allow can never be met, and is left out. */
export function allowedOf(
  base: SimpleType,
  values: readonly string[],
  scope: PrefixScope,
): string[] {
  const texts = values.map((value) => normalize(base, value));
  return texts.filter((text) => expectationOf(base, text, scope) === undefined);
}

function enumerationCheck(base: SimpleType, values: readonly string[], scope: PrefixScope): Check {
  // A code list may have thousands of values, and most of a module's types are never used.
  let allowed: Set<string> | undefined;
  let expected: string | undefined;
  return (text, prefixes) => {
    allowed ??= new Set(allowedOf(base, values, scope).map((each) => identify(base, each, scope)));
    if (allowed.has(identify(base, text, prefixes))) return undefined;
    // In a union, failing is as common as passing.
    return (expected ??= listed(values.map(describeInput)));
  };
}

/**
 * A type that allows less than `base`. `prefixes` give meaning to qualified names in the facets. A
 * facet that does not fit throws `IllegalArgumentException`.
 */
export function restrict(base: SimpleType, facets: Facets, prefixes: PrefixScope): SimpleType {
  const { enumeration, pattern, whiteSpace = base.whiteSpace } = facets;
  if (facets.number && base.primitive !== DECIMAL) misplaced("number", base);
  const checks = [
    ...base.checks,
    ...(enumeration ? [enumerationCheck(base, enumeration, prefixes)] : []),
    ...lengthChecks(base, facets),
    ...digitChecks(base, facets),
    ...boundChecks(base, facets, prefixes),
    ...(pattern ? [patternCheck(base, pattern)] : []),
  ];
  const form = facets.number ? "integer" : base.form;
  return { ...base, name: undefined, base, whiteSpace, checks, form };
}
