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
export const INEXACT: JsonProblem = {
  code: "INEXACT_NUMBER",
  problem: "has a number that a double cannot hold; tag a large integer as a bigint",
};

/** What `JSON.parse` does not keep of one message, which is a whole body or an entry of a batch. */
export interface NumberNotes {
  /** The text of an `id` that may not survive as a double. */
  id?: string;
  /** Whether another of its numbers was changed. */
  isInexact?: boolean;
}

export interface ParsedJson {
  json: unknown;
  /** By the position of the message. Most have none. */
  notes: (NumberNotes | undefined)[];
}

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

/** Whether the string that opens at `index` is `id`, in any spelling. */
function isIdKey(text: string, index: number): boolean {
  return /^"(?:i|\\u0069)(?:d|\\u0064)"/.test(text.slice(index, index + 14));
}

function isDigit(unit: number): boolean {
  return unit >= 0x30 && unit <= 0x39;
}

/** Looks at the text before it is parsed, so that a deep body builds nothing. Undefined if deep. */
function scan(text: string): ParsedJson["notes"] | undefined {
  const notes: ParsedJson["notes"] = [];
  const isBatch = text.trimStart().startsWith("[");
  const messageDepth = isBatch ? 2 : 1;
  let position = 0;
  let depth = 0;
  // Before a number in an object, the last string is its key.
  let lastString = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit === 0x22) {
      lastString = index;
      index = endOfString(text, index);
    } else if (unit === 0x5b || unit === 0x7b) {
      if (++depth > MOST_LEVELS) return undefined;
    } else if (unit === 0x5d || unit === 0x7d) {
      depth--;
    } else if (unit === 0x2c) {
      if (isBatch && depth === 1) position++;
    } else if (isDigit(unit)) {
      const start = index;
      let hasExponent = false;
      for (let next; (next = text.charCodeAt(index + 1)); index++) {
        if ((next | 0x20) === 0x65) hasExponent = true;
        else if (!isDigit(next) && next !== 0x2e && next !== 0x2b && next !== 0x2d) break;
      }
      if (!hasExponent && index - start < 15) continue;
      const literal = text.slice(start, index + 1);
      if (depth === messageDepth && isIdKey(text, lastString)) {
        (notes[position] ??= {}).id = text[start - 1] === "-" ? `-${literal}` : literal;
      } else if (isLost(literal)) {
        (notes[position] ??= {}).isInexact = true;
      }
    }
  }
  return notes;
}

/** The content of a body, or what is wrong with it. The parser's own errors quote the text. */
export function parseJson(body: Uint8Array): ParsedJson | JsonProblem {
  try {
    const text = (utf8 ??= new TextDecoder("utf-8", { fatal: true })).decode(body);
    const notes = scan(text);
    return notes ? { json: JSON.parse(text), notes } : TOO_DEEP;
  } catch {
    return MALFORMED;
  }
}
