import { isCharacter } from "../syntax/characters.js";
import { BYTES, UNITS, unitsAsText } from "./piece.js";

const bytes = BYTES;
const words = /* @__PURE__ */ (() => new DataView(BYTES.buffer))();
const units = /* @__PURE__ */ (() => new DataView(UNITS.buffer))();

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const HASH = 0x23;
const AMPERSAND = 0x26;
const SEMICOLON = 0x3b;
const LESS = 0x3c;
const GREATER = 0x3e;
const BRACKET = 0x5d;
const DELETE = 0x7f;

/** Multiplies a byte into a word that holds it four times. */
const EACH = 0x01010101;

/** Where text stands. It is named by the character that may end it there. */
const IN_ELEMENT = LESS;
export const IN_CDATA = BRACKET;
export const IN_COMMENT = 0x2d;
export const IN_INSTRUCTION = 0x3f;

/**
 * How many of a word's bytes, from the lowest, are printable ASCII and none of `a`, `b` and `c`,
 * which each hold their byte four times. A subtraction borrows into the top bit of a byte that is
 * too small, and can disturb only the bytes above that one.
 */
function plainBytes(word: number, a: number, b: number, c: number): number {
  const outside = word | (word + EACH) | (word - SPACE * EACH);
  const equal = ((word ^ a) - EACH) | ((word ^ b) - EACH) | ((word ^ c) - EACH);
  const marks = (outside | equal) & (0x80 * EACH);
  return marks === 0 ? 4 : (31 - Math.clz32(marks & -marks)) >> 3;
}

/** The offset of the first byte from `start` on that `plainBytes` does not count. */
function skipPlain(start: number, third: number): number {
  for (let at = start; ; at += 4) {
    const count = plainBytes(words.getInt32(at, true), LESS * EACH, AMPERSAND * EACH, third);
    if (count < 4) return at + count;
  }
}

/** The next piece may bring an LF, and XML 1.1 also joins a CR with U+0085. */
function isSettledAfterCr(next: number): boolean {
  return next !== 0 && next !== 0xc2;
}

/**
 * Reads text from the loaded bytes, and counts lines and columns. It takes only what both versions
 * of XML allow and read alike, and stops before anything else.
 */
export class TextScanner {
  /** The loaded bytes, one character each. */
  piece = "";
  line = 1;
  /** An offset less this is the count of characters before it in its line. */
  lineStart = 0;
  /** How many more bytes than UTF-16 units have been passed. */
  surplus = 0;
  /** What the latest scan has read, if it was wanted. */
  text = "";
  /** The length in bytes of the character or reference that was read last. */
  private size = 0;

  /** Gives the offset after any blanks. */
  blanks(start: number): number {
    for (let at = start; ; at++) {
      const code = bytes[at];
      if (code === LF) {
        this.line++;
        this.lineStart = at + 1;
        while (words.getInt16(at + 1, true) === 0x2020) at += 2;
      } else if (code !== SPACE && code !== TAB && (code !== CR || bytes[at + 1] !== LF)) {
        return at;
      }
    }
  }

  /** Reads the text of an element, and gives the offset at which it stops. */
  content(start: number, isWanted: boolean): number {
    const { line, lineStart } = this;
    // In a file from Windows, the blanks between two tags are then a plain slice too.
    const from = bytes[start] === CR && bytes[start + 1] === LF ? start + 1 : start;
    let at = from;
    for (;;) {
      const code = bytes[at];
      if (code === LF) {
        this.line++;
        this.lineStart = ++at;
        while (words.getInt16(at, true) === 0x2020) at += 2;
      } else if (code === LESS) {
        if (isWanted) this.text = this.piece.slice(from, at);
        return at;
      } else if (code === TAB) {
        at++;
      } else {
        const end = skipPlain(at, BRACKET * EACH);
        if (end === at) break;
        at = end;
      }
    }
    this.line = line;
    this.lineStart = lineStart;
    return this.decode(start, IN_ELEMENT, isWanted);
  }

  /** Reads an attribute's value, and gives the offset at which it stops. */
  value(start: number, quote: number, isWanted: boolean): number {
    const end = skipPlain(start, Math.imul(quote, EACH));
    if (bytes[end] !== quote) return this.decode(start, quote, isWanted);
    if (isWanted) this.text = this.piece.slice(start, end);
    return end;
  }

  /**
   * Reads any text, with its references, line ends and UTF-8, and gives where it stops. `context`
   * is one of the constants above, or the quote of an attribute's value.
   */
  decode(start: number, context: number, isWanted: boolean): number {
    const isLiteral = context === IN_CDATA || context === IN_COMMENT || context === IN_INSTRUCTION;
    const isValue = !isLiteral && context !== IN_ELEMENT;
    const first = Math.imul(context === IN_ELEMENT ? BRACKET : context, EACH);
    const second = isLiteral ? first : LESS * EACH;
    const third = isLiteral ? first : AMPERSAND * EACH;
    let at = start;
    // In bytes, two to a unit.
    let length = 0;
    for (;;) {
      let count;
      do {
        // All four are copied. What is not plain is written over.
        const word = words.getInt32(at, true);
        units.setInt32(length, (word & 0xff) | ((word & 0xff00) << 8), true);
        units.setInt32(length + 4, ((word >> 16) & 0xff) | ((word >>> 24) << 16), true);
        count = plainBytes(word, first, second, third);
        at += count;
        length += 2 * count;
      } while (count === 4);
      let code = bytes[at]!;
      if (code === AMPERSAND) {
        if ((code = this.reference(at + 1)) < 0) break;
        at += this.size;
      } else if (code === BRACKET) {
        const next = bytes[at + 1];
        const mayEnd = bytes[at + 2] === GREATER || bytes[at + 2] === 0;
        if (next === 0 || (next === BRACKET && mayEnd)) break;
        at++;
      } else if (code > DELETE) {
        if ((code = this.character(at)) < 0) break;
        at += this.size;
        this.lineStart += this.size - 1;
        this.surplus += this.size - (code > 0xffff ? 2 : 1);
      } else if (code === LF || (code === CR && isSettledAfterCr(bytes[at + 1]!))) {
        this.line++;
        this.lineStart = at += code === CR && bytes[at + 1] === LF ? 2 : 1;
        code = isValue ? SPACE : LF;
      } else if (code === TAB) {
        code = isValue ? SPACE : TAB;
        at++;
      } else {
        break;
      }
      if (code > 0xffff) {
        units.setUint16(length, 0xd7c0 + (code >> 10), true);
        length += 2;
        code = 0xdc00 + (code & 0x3ff);
      }
      units.setUint16(length, code, true);
      length += 2;
    }
    if (isWanted) this.text = length === 0 ? "" : unitsAsText(length);
    return at;
  }

  /** The character that a predefined or numeric reference stands for, from after its "&", or -1. */
  private reference(at: number): number {
    if (bytes[at] === HASH) return this.numericReference(at);
    const three = (bytes[at]! << 16) | (bytes[at + 1]! << 8) | bytes[at + 2]!;
    this.size = 4;
    if (three === 0x6c743b /* lt; */) return 0x3c;
    if (three === 0x67743b /* gt; */) return 0x3e;
    this.size = 5;
    if (three === 0x616d70 /* amp */) return bytes[at + 3] === SEMICOLON ? 0x26 : -1;
    this.size = 6;
    if (bytes[at + 4] !== SEMICOLON) return -1;
    if (three === 0x71756f /* quo */ && bytes[at + 3] === 0x74 /* t */) return 0x22;
    return three === 0x61706f /* apo */ && bytes[at + 3] === 0x73 /* s */ ? 0x27 : -1;
  }

  private numericReference(hash: number): number {
    const isHex = bytes[hash + 1] === 0x78; /* x */
    let at = hash + (isHex ? 2 : 1);
    let code = 0;
    for (; code <= 0x10ffff; at++) {
      const byte = bytes[at]!;
      const letter = byte | 0x20;
      if (byte >= 0x30 && byte <= 0x39) code = code * (isHex ? 16 : 10) + byte - 0x30;
      else if (isHex && letter >= 0x61 && letter <= 0x66) code = code * 16 + letter - 0x57;
      else break;
    }
    this.size = at - hash + 2;
    return bytes[at] === SEMICOLON && isCharacter(code) ? code : -1;
  }

  /** The character whose UTF-8 starts at `at`, or -1. */
  private character(at: number): number {
    const first = bytes[at]!;
    const second = bytes[at + 1]! ^ 0x80;
    if (first < 0xc2 || second > 0x3f) return -1;
    if (first < 0xe0) {
      this.size = 2;
      const code = ((first & 0x1f) << 6) | second;
      // XML 1.1 has rules of its own for U+0080 to U+009F and for U+2028.
      return code >= 0xa0 ? code : -1;
    }
    const third = bytes[at + 2]! ^ 0x80;
    if (third > 0x3f) return -1;
    if (first < 0xf0) {
      this.size = 3;
      const code = ((first & 0x0f) << 12) | (second << 6) | third;
      return code >= 0x800 && code !== 0x2028 && isCharacter(code) ? code : -1;
    }
    const fourth = bytes[at + 3]! ^ 0x80;
    if (first > 0xf4 || fourth > 0x3f) return -1;
    this.size = 4;
    const code = ((first & 0x07) << 18) | (second << 12) | (third << 6) | fourth;
    return code > 0xffff && code <= 0x10ffff ? code : -1;
  }
}
