import { checkOptions } from "./check-options.js";
import { describeInput } from "./describe-input.js";
import { ValueException } from "./exceptions.js";
import { type NumberOptions, readNumber } from "./read-number.js";

// Short plain text, which is nearly all of it, needs none of the general reader's work.
const SHORT_INTEGER = /^-?\d{1,15}$/;
const SHORT_NUMBER = /^-?\d{1,20}(?:\.\d{1,20})?$/;

function isShort(pattern: RegExp, content: unknown, options?: NumberOptions): boolean {
  return options === undefined && typeof content === "string" && pattern.test(content);
}

/** `readNumber` checks the value. */
const NUMBER_OPTIONS = { decimalMark: null };

function markOf(options?: NumberOptions): NumberOptions["decimalMark"] {
  checkOptions(options, NUMBER_OPTIONS);
  return options?.decimalMark;
}

function outOfRange(expected: string, content: unknown): ValueException {
  return new ValueException(`Expected ${expected}, but found ${describeInput(content)}`, {
    code: "NUMBER_OUT_OF_RANGE",
  });
}

export function toBigInt(content: unknown, options?: NumberOptions): bigint {
  return BigInt(readNumber(content, { decimalMark: markOf(options), integer: true }));
}

export function toInt(content: unknown, options?: NumberOptions): number {
  // Adding 0 turns -0 into 0.
  if (isShort(SHORT_INTEGER, content, options)) return Number(content) + 0;
  const number = Number(toBigInt(content, options));
  if (Number.isSafeInteger(number)) return number;
  throw outOfRange("a safe integer (a bigint holds larger ones)", content);
}

export function toNumber(content: unknown, options?: NumberOptions): number {
  if (isShort(SHORT_NUMBER, content, options)) return Number(content) + 0;
  const text = readNumber(content, { decimalMark: markOf(options) });
  const number = Number(text);
  if (Number.isFinite(number) && (number !== 0 || text === "0")) return number;
  throw outOfRange("a number within the range of a double", content);
}

export function toBoolean(text: string): boolean {
  if (/^(?:true|t|yes|y|on|1)$/i.test(text)) return true;
  if (/^(?:false|f|no|n|off|0)$/i.test(text)) return false;
  throw new ValueException(
    `Expected true, t, yes, y, on, 1, false, f, no, n, off or 0, but found ${describeInput(text)}`,
    { code: "INVALID_BOOLEAN" },
  );
}
