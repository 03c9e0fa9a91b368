/** Decides which JavaScript values stand for a simple type. */
import { allowedOf } from "../../xsd/simple/facets.js";
import { compareDecimals } from "../../xsd/simple/numbers.js";
import { NO_PREFIXES } from "../../xsd/simple/primitive.js";
import { lineOf, type SimpleModel } from "../model/model.js";
import { BUILT_IN_MODELS } from "../model/simple-types.js";

const SAFE = String(Number.MAX_SAFE_INTEGER);
const SAFE_DIGITS = 15;

/** Whether the type has only integers that a double holds. */
export function isSmallInteger(type: SimpleModel): boolean {
  const line = lineOf(type);
  const has = (name: string): boolean => line.includes(BUILT_IN_MODELS.get(name)!);
  if (!has("integer")) return false;
  const isSafe = (text: string | undefined): boolean =>
    text !== undefined &&
    compareDecimals(text, SAFE) <= 0 &&
    compareDecimals(text, `-${SAFE}`) >= 0;
  const facets = line.map((each) => each.facets);
  const hasLeast = facets.some((each) => isSafe(each.minInclusive ?? each.minExclusive));
  const hasGreatest = facets.some((each) => isSafe(each.maxInclusive ?? each.maxExclusive));
  return (
    type.checker.form === "integer" ||
    facets.some(
      ({ totalDigits = Infinity, enumeration }) =>
        totalDigits <= SAFE_DIGITS || enumeration?.every(isSafe),
    ) ||
    ((hasLeast || has("nonNegativeInteger")) && (hasGreatest || has("nonPositiveInteger")))
  );
}

/**
 * The values that stand for `texts`; undefined for a type such as a decimal or a date, where one
 * value has many texts.
 */
export function literalsOf(
  type: SimpleModel,
  texts: readonly string[],
): (string | number)[] | undefined {
  const allowed = (): string[] => allowedOf(type.checker, texts, NO_PREFIXES);
  if (isSmallInteger(type)) return [...new Set(allowed().map((text) => Number(text) + 0))];
  const primitive = type.checker.primitive?.name;
  return primitive === "string" || primitive === "anyURI" ? [...new Set(allowed())] : undefined;
}
