import { isCharacter } from "../syntax/characters.js";
import { BYTES, UNITS, unitsAsText } from "./piece.js";

const bytes = BYTES;
const units = UNITS;

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const HASH = 0x23;
const SEMICOLON = 0x3b;
const GREATER = 0x3e;
const BRACKET = 0x5d;

/** Where text stands. Each is the offset of a table in `KINDS`. */
export const IN_ELEMENT = 0;
export const IN_QUOTES = 256;
export const IN_APOSTROPHES = 512;
export const IN_CDATA = 768;
export const IN_COMMENT = 1024;

// The kinds of byte.
const PLAIN = 0;
const STOP = 1;
const LINE_END = 2;
const VALUE_TAB = 3;
const REFERENCE = 4;
const MAYBE_CDATA_END = 5;
const BEYOND_ASCII = 6;

const SPECIAL: Record<string, number>[] = [
  { "<": STOP, "&": REFERENCE, "]": MAYBE_CDATA_END },
  { "<": STOP, "&": REFERENCE, "\t": VALUE_TAB, '"': STOP },
  { "<": STOP, "&": REFERENCE, "\t": VALUE_TAB, "'": STOP },
  { "]": MAYBE_CDATA_END },
  { "-": STOP },
];

const KINDS = /* @__PURE__ */ Uint8Array.from({ length: 5 * 256 }, (_, index) => {
  const code = index % 256;
  const special = SPECIAL[index >> 8]![String.fromCharCode(code)];
  if (special !== undefined) return special;
  if (code === LF || code === CR) return LINE_END;
  if (code >= 0x80) return BEYOND_ASCII;
  return (code >= SPACE && code < 0x7f) || code === TAB ? PLAIN : STOP;
});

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

  /** Reads the text of an element, and gives the offset at which it stops. */
  content(start: number, isWanted: boolean): number {
    const { line, lineStart } = this;
    // In a file from Windows, the blanks between two tags are then a plain slice too.
    const from = bytes[start] === CR && bytes[start + 1] === LF ? start + 1 : start;
    let at = from;
    for (;;) {
      const code = bytes[at]!;
      const kind = KINDS[code];
      if (kind === PLAIN) {
        at++;
      } else if (code === LF) {
        this.line++;
        this.lineStart = ++at;
        while (bytes[at] === SPACE) at++;
      } else if (kind === STOP) {
        if (isWanted) this.text = this.piece.slice(from, at);
        return at;
      } else {
        this.line = line;
        this.lineStart = lineStart;
        return this.decode(start, IN_ELEMENT, isWanted);
      }
    }
  }

  /** Reads an attribute's value, and gives the offset at which it stops. */
  value(start: number, context: number, isWanted: boolean): number {
    let at = start;
    let kind;
    while ((kind = KINDS[context + bytes[at]!]) === PLAIN) at++;
    if (kind !== STOP) return this.decode(start, context, isWanted);
    if (isWanted) this.text = this.piece.slice(start, at);
    return at;
  }

  /** Reads any text, with its references, line ends and UTF-8, and gives where it stops. */
  decode(start: number, context: number, isWanted: boolean): number {
    const lineEnd = context === IN_QUOTES || context === IN_APOSTROPHES ? SPACE : LF;
    let at = start;
    let length = 0;
    for (;;) {
      let code = bytes[at]!;
      let kind = KINDS[context + code];
      while (kind === PLAIN) {
        units[length++] = code;
        code = bytes[++at]!;
        kind = KINDS[context + code];
      }
      if (kind === REFERENCE) {
        if ((code = this.reference(at + 1)) < 0) break;
        at += this.size;
      } else if (kind === BEYOND_ASCII) {
        if ((code = this.character(at)) < 0) break;
        at += this.size;
        this.lineStart += this.size - 1;
        this.surplus += this.size - (code > 0xffff ? 2 : 1);
      } else if (kind === LINE_END) {
        // What follows a lone CR may belong to it.
        if (code === CR && bytes[at + 1] !== LF) break;
        this.line++;
        this.lineStart = at += code === CR ? 2 : 1;
        code = lineEnd;
      } else if (kind === MAYBE_CDATA_END) {
        const next = bytes[at + 1];
        if (next === 0 || (next === BRACKET && (bytes[at + 2] === GREATER || bytes[at + 2] === 0)))
          break;
        at++;
      } else if (kind === VALUE_TAB) {
        code = SPACE;
        at++;
      } else {
        break;
      }
      if (code > 0xffff) {
        units[length++] = 0xd7c0 + (code >> 10);
        code = 0xdc00 + (code & 0x3ff);
      }
      units[length++] = code;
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
