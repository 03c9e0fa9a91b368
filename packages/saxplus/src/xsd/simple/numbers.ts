import { order, type Primitive } from "./primitive.js";

/** The significant digits of a valid decimal: `-012.50` has `12` and `5`. */
export function digitsOf(text: string): { sign: number; whole: string; fraction: string } {
  const [whole = "", fraction = ""] = text.replace(/^[+-]?0*/, "").split(".");
  let end = fraction.length;
  while (fraction[end - 1] === "0") end--;
  const isZero = whole === "" && end === 0;
  return { sign: isZero ? 0 : text[0] === "-" ? -1 : 1, whole, fraction: fraction.slice(0, end) };
}

export function compareDecimals(one: string, other: string): number {
  // Doubles keep apart all decimals of up to 15 digits.
  if (one.length <= 15 && other.length <= 15) return Number(one) - Number(other);
  const a = digitsOf(one);
  const b = digitsOf(other);
  if (a.sign !== b.sign) return a.sign - b.sign;
  const byWhole = a.whole.length - b.whole.length || order(a.whole, b.whole);
  return a.sign * (byWhole || order(a.fraction, b.fraction));
}

export const DECIMAL: Primitive = {
  name: "decimal",
  isValid: (text) => /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/.test(text),
  identify(text) {
    const { sign, whole, fraction } = digitsOf(text);
    return `${sign} ${whole}.${fraction}`;
  },
  compare: compareDecimals,
};

export function readDouble(text: string): number {
  return Number(text.replace("INF", "Infinity"));
}

export function formatDouble(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value).replace("Infinity", "INF");
}

function floating(name: string, round: (value: number) => number): Primitive {
  return {
    name,
    isValid: (text) => /^(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|-?INF|NaN)$/.test(text),
    identify: (text) => String(round(readDouble(text))),
    compare: (one, other) =>
      one === other ? 0 : order(round(readDouble(one)), round(readDouble(other))),
  };
}

export const DOUBLE = floating("double", (value) => value);
export const FLOAT = floating("float", Math.fround);
