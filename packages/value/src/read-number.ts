import { contentText, trimText } from "./content-text.js";
import { describeInput } from "./describe-input.js";
import { IllegalArgumentException, ValueException } from "./exceptions.js";
import { plainSpelling } from "./number-spellings.js";

/** How to read number text. */
export interface NumberOptions {
  /**
   * The character before the fraction. Naming it also turns on digit grouping, currency signs and
   * accountants' minus signs, so that `1.234,50 €` is read with `","`.
   */
  decimalMark?: "." | ",";
}

/** What {@link readNumber} accepts. */
export interface ReadNumberOptions extends NumberOptions {
  /** Reads grouping, currency signs and the like even without a `decimalMark`, unless ambiguous. */
  lenient?: boolean;
  /** Refuses a fraction. With `lenient`, it makes `1,234` a thousand and `1.000` ambiguous. */
  integer?: boolean;
}

/** Beyond this many digits or this exponent, arithmetic takes unbounded time and memory. */
const MOST_DIGITS = 1000;
/** Room for the longest number within the limits, written out with grouping. */
const MOST_CHARACTERS = 3000;

const SHORTEST_INTEGER = /^(?:0|-?[1-9]\d{0,99})$/;
const PLAIN = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

function tooLarge(text: string): ValueException {
  return new ValueException(
    `Expected a number of at most 1,000 digits with an exponent within ±1,000, but found ${describeInput(text)}`,
    { code: "NUMBER_TOO_LARGE" },
  );
}

/** Writes a match of `PLAIN` without an exponent, a plus sign or idle zeros. */
function shortestForm(plain: RegExpExecArray, text: string): string {
  const [, sign, whole = "", fraction = "", exponent = "0"] = plain;
  if (Math.abs(Number(exponent)) > MOST_DIGITS) throw tooLarge(text);
  const written = whole + fraction;
  let first = 0;
  let last = written.length;
  while (written[first] === "0") first++;
  if (first === last) return "0";
  while (written[last - 1] === "0") last--;
  const digits = written.slice(first, last);
  const point = whole.length - first + Number(exponent);
  // Only significant digits count, so that whatever is accepted can be read again once printed.
  if (digits.length > MOST_DIGITS || Math.abs(point - 1) > MOST_DIGITS) throw tooLarge(text);
  const minus = sign === "-" ? "-" : "";
  if (point <= 0) return `${minus}0.${"0".repeat(-point)}${digits}`;
  if (point >= digits.length) return minus + digits.padEnd(point, "0");
  return `${minus}${digits.slice(0, point)}.${digits.slice(point)}`;
}

/**
 * The one reader of number text, for writing a `Converter` to a numeric type. It gives the exact
 * number as text without an exponent, a plus sign or idle zeros. Content that is not text, such as
 * a number, a bigint or a `Big`, is never taken to be grouped.
 *
 * @throws {@link ValueException} if the content is no number, has two readings, or has more than
 * 1,000 significant digits or an exponent beyond ±1,000.
 * @example
 * `readNumber("4.20e1")` is `"42"`; `readNumber("(1.234,50 €)", { lenient: true })` is `"-1234.5"`.
 */
export function readNumber(content: unknown, options: ReadNumberOptions = {}): string {
  const { decimalMark, lenient = false, integer = false } = options;
  if (decimalMark !== undefined && decimalMark !== "." && decimalMark !== ",") {
    throw new IllegalArgumentException(
      `Expected decimalMark to be "." or ",", but found ${describeInput(decimalMark)}`,
    );
  }
  const isText = typeof content === "string";
  if (isText && SHORTEST_INTEGER.test(content)) return content;
  const expected = integer ? "an integer" : "a number";
  const text = trimText(contentText(content, expected)).trim();
  if (text.length > MOST_CHARACTERS) throw tooLarge(text);

  const spelled = isText && (lenient || decimalMark !== undefined);
  const plain = PLAIN.exec(spelled ? (plainSpelling(text, integer, decimalMark) ?? "") : text);
  const number = plain === null ? null : shortestForm(plain, text);
  if (number === null || (integer && number.includes("."))) {
    const mark = decimalMark === undefined ? "" : ` with decimalMark "${decimalMark}"`;
    const mightBeSpelled = number === null && isText && !spelled && /^\P{L}*\d\P{L}*$/u.test(text);
    const advice = mightBeSpelled ? "; only with decimalMark are grouping and currency read" : "";
    throw new ValueException(
      `Expected ${expected}${mark}, but found ${describeInput(isText ? text : content)}${advice}`,
      { code: number === null ? "INVALID_NUMBER" : "NOT_AN_INTEGER" },
    );
  }
  if (integer && typeof content === "number" && !Number.isSafeInteger(content)) {
    throw new ValueException(
      `Expected a safe integer, but found ${content}, which may have been rounded; pass a bigint or text`,
      { code: "NUMBER_OUT_OF_RANGE" },
    );
  }
  return number;
}
