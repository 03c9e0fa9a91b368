/** The most levels of arrays and objects in a body, its outermost one included. */
export const MOST_LEVELS = 100;

/** The most characters in a bigint. Converting a far longer one would stall a server. */
export const MOST_BIGINT_LENGTH = 10_000;

export interface JsonProblem {
  code: "MALFORMED_JSON" | "BODY_TOO_DEEP" | "INEXACT_NUMBER";
  /** Completes "The body …". */
  problem: string;
}

const MALFORMED: JsonProblem = { code: "MALFORMED_JSON", problem: "is not JSON in UTF-8" };
const TOO_DEEP: JsonProblem = {
  code: "BODY_TOO_DEEP",
  problem: "is more than 100 levels deep",
};
const INEXACT: JsonProblem = {
  code: "INEXACT_NUMBER",
  problem: "has a number that a double cannot hold; tag a large integer as a bigint",
};

let utf8: TextDecoder | undefined;

/** Whether `JSON.parse` would change the number by more than rounding a fraction. */
function isLost(literal: string): boolean {
  const number = Number(literal);
  if (number === 0) return /^[\d.]*[1-9]/.test(literal);
  if (number === Infinity) return true;
  // JavaScript prints a large integer with zeros for its last digits, and other languages in full.
  return /^\d+$/.test(literal) && String(number) !== literal && BigInt(number) !== BigInt(literal);
}

/** The index of the quote that ends the string opened at `index`. */
function endOfString(text: string, index: number): number {
  while ((index = text.indexOf('"', index + 1)) >= 0) {
    let start = index;
    while (text.charCodeAt(start - 1) === 0x5c) start--;
    if ((index - start) % 2 === 0) return index;
  }
  return text.length;
}

function isDigit(unit: number): boolean {
  return unit >= 0x30 && unit <= 0x39;
}

/** Looks at the text before it is parsed, so that a deep body builds nothing. */
function scan(text: string): JsonProblem | undefined {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit === 0x22) {
      index = endOfString(text, index);
    } else if (unit === 0x5b || unit === 0x7b) {
      if (++depth > MOST_LEVELS) return TOO_DEEP;
    } else if (unit === 0x5d || unit === 0x7d) {
      depth--;
    } else if (isDigit(unit)) {
      const start = index;
      let hasExponent = false;
      for (let next; (next = text.charCodeAt(index + 1)); index++) {
        if ((next | 0x20) === 0x65) hasExponent = true;
        else if (!isDigit(next) && next !== 0x2e && next !== 0x2b && next !== 0x2d) break;
      }
      if ((hasExponent || index - start >= 15) && isLost(text.slice(start, index + 1)))
        return INEXACT;
    }
  }
  return undefined;
}

/** The content of a body, or what is wrong with it. The parser's own errors quote the text. */
export function parseJson(body: Uint8Array): { json: unknown } | JsonProblem {
  try {
    const text = (utf8 ??= new TextDecoder("utf-8", { fatal: true })).decode(body);
    return scan(text) ?? { json: JSON.parse(text) };
  } catch {
    return MALFORMED;
  }
}
