import { describeInput } from "./describe-input.js";
import { ValueException } from "./exceptions.js";

type Mark = "." | ",";

const AFFIXED = /^([\s(+−\p{Sc}-]*)([\d.,].*?)([\s)−\p{Sc}-]*)$/u;
// In "19,-" and "19.–" the dash stands for no cents, and is not an accountant's minus.
// No digit may follow, or "10.-20" would be 10.20.
const NO_FRACTION = /(?<=\d[.,])[-−–—]{1,2}(?=[\s)\p{Sc}]*$)/u;
// A cent sign is no currency: "50¢" could mean 50 or 0.5.
const CURRENCY = /(?![¢￠])\p{Sc}/u;
// What may stand around the digits, which "|" stands for, besides one currency sign and spaces.
const SIGNS = /^(?:[-+−]?\||\|[-−]|\(\|\))$/;
// Groups of three, or the Indian groups of two before a last three.
const GROUPED = /^[1-9]\d{0,2}([.,'’_ ])\d{3}(?:\1\d{3})*$|^[1-9]\d?(?:,\d\d)+,\d{3}$/;

/** The plain form of unsigned digits whose decimal mark is `mark`, or null if they have none. */
function withMark(digits: string, mark: Mark): string | null {
  const [whole = "", fraction = "", ...rest] = digits.split(mark);
  if (rest.length > 0) return null;
  if (/^\d*$/.test(whole) && /^\d*(?:e[+-]?\d+)?$/i.test(fraction)) return `${whole}.${fraction}`;
  if (GROUPED.test(whole) && /^\d*$/.test(fraction)) {
    return `${whole.replace(/\D/g, "")}.${fraction}`;
  }
  return /^\d+e[+-]?\d+$/i.test(digits) ? digits : null;
}

/** Whether the currency or the expected type shows that `1,234` or `1.234` is written in English. */
function impliesPoint(digits: string, before: string, after: string, integer: boolean): boolean {
  if (/[$£¥]/.test(before)) return true;
  return digits.includes(",") ? integer : !integer && !CURRENCY.test(before + after);
}

/**
 * Rewrites a number as people write it (`(1.234,50 €)`) in the plain form, or gives null.
 * Throws if the text has two readings.
 */
export function plainSpelling(text: string, integer: boolean, mark?: Mark): string | null {
  const [, before = "", body, after = ""] = AFFIXED.exec(text.replace(NO_FRACTION, "")) ?? [];
  const signs = `${before}|${after}`.replace(CURRENCY, "").replace(/\s/g, "");
  if (body === undefined || !SIGNS.test(signs)) return null;
  const sign = /[-−(]/.test(signs) ? "-" : "";
  const digits = body.replace(/[\u00a0\u2007\u2009\u202f]/g, " ");

  const byPoint = mark === "," ? null : withMark(digits, ".");
  const byComma = mark === "." ? null : withMark(digits, ",");
  const differ = byPoint !== null && byComma !== null && byPoint !== byComma;
  if (differ && !impliesPoint(digits, before, after, integer)) {
    const [a, b] = [byPoint, byComma].map((reading) => sign + Number(reading));
    throw new ValueException(
      `${describeInput(text)} is ambiguous: it is ${a} with decimalMark "." and ${b} with decimalMark ","`,
      { code: "AMBIGUOUS_NUMBER" },
    );
  }
  const plain = byPoint ?? byComma;
  return plain === null ? null : sign + plain;
}
