import type { Place } from "./places.js";
import { ATTRIB_VALUE_CLOSED, OPEN_WAKA, Saxes } from "./saxes.js";
import type { TokenSink } from "./token-sink.js";

const TAB = 0x09;
const LF = 0x0a;
const SPACE = 0x20;
const QUOTE = 0x22;
const AMPERSAND = 0x26;
const SLASH = 0x2f;
const LESS = 0x3c;
const EQUALS = 0x3d;
const GREATER = 0x3e;
const BRACKET = 0x5d;

/** Whether both versions of XML take a character as it is, and it is one column wide. */
function isPlain(code: number): boolean {
  if (code < 0x7f) return code >= SPACE && code !== LESS && code !== AMPERSAND;
  return code >= 0xa0 && code < 0xd800 && code !== 0x2028;
}

/** The offset after `codes` if they stand at `start` with two more characters after them, or 0. */
function endOfName(chunk: string, start: number, codes: number[]): number {
  const end = start + codes.length;
  if (end === start || end + 2 > chunk.length) return 0;
  for (let at = start; at < end; at++) if (chunk.charCodeAt(at) !== codes[at - start]) return 0;
  return end;
}

/**
 * Moves past what is plain and foreseen, which in a file of records is nearly everything, without
 * the bookkeeping that saxes does for each character. A shortcut finds no faults: at anything else,
 * a chunk's end included, it stops in the state in which saxes would have been.
 */
export abstract class Shortcuts extends Saxes {
  protected tagName = "";

  constructor(protected readonly sink: TokenSink) {
    super();
  }

  abstract openTag(): void;
  abstract closeTag(): void;

  /** Gives whether the text was plain up to and with the next "<". */
  protected takeText(isWanted: boolean): boolean {
    if (this.text !== "" || this.forbiddenState !== 0) return false;
    const { chunk, i: start } = this;
    let lineStart = start - this.column;
    let code = 0;
    let end = start;
    for (; end < chunk.length; end++) {
      code = chunk.charCodeAt(end);
      if (code === LF) {
        this.line++;
        lineStart = end + 1;
      } else if (isPlain(code) ? code === BRACKET : code !== TAB) {
        break;
      }
    }
    const text = isWanted ? chunk.slice(start, end) : "";
    const isWhole = code === LESS;
    this.i = isWhole ? end + 1 : end;
    this.column = this.i - lineStart;
    if (!isWhole) {
      this.text = text;
      return false;
    }
    this.state = OPEN_WAKA;
    if (text !== "") this.sink.text(text);
    return true;
  }

  /** After a "<" inside the root: takes the tag that came next the last time. */
  protected takeTag(): void {
    const { chunk, i } = this;
    const { places } = this.sink;
    if (i === chunk.length) return;
    const isEndTag = chunk.charCodeAt(i) === SLASH;
    const place = isEndTag ? places.current : places.likelyNext();
    if (place === undefined) return;
    const end = endOfName(chunk, isEndTag ? i + 1 : i, place.name.codes);
    if (end === 0) return;
    if (chunk.charCodeAt(end) !== GREATER) {
      if (!isEndTag) this.takeAttributes(place, end);
      return;
    }
    this.moveTo(end + 1);
    if (isEndTag) {
      this.name = place.name.qName;
      this.closeTag();
    } else {
      this.tagName = place.name.qName;
      this.openTag();
    }
  }

  private takeAttributes(place: Place, start: number): void {
    const { chunk } = this;
    const names = place.attributeNames;
    let next = start;
    for (let index = 0; index < names.length && chunk.charCodeAt(next) === SPACE; index++) {
      const name = names[index]!;
      const equals = endOfName(chunk, next + 1, name.codes);
      if (equals === 0 || chunk.charCodeAt(equals) !== EQUALS) break;
      if (chunk.charCodeAt(equals + 1) !== QUOTE) break;
      let end = equals + 2;
      let code = 0;
      while (end + 1 < chunk.length && (code = chunk.charCodeAt(end)) !== QUOTE && isPlain(code)) {
        end++;
      }
      if (code !== QUOTE) break;
      this.sink.attributes.add(name.qName, chunk.slice(equals + 2, end));
      next = end + 1;
    }
    if (next === start) return;
    this.tagName = place.name.qName;
    if (chunk.charCodeAt(next) === GREATER) {
      this.moveTo(next + 1);
      this.openTag();
    } else {
      this.moveTo(next);
      this.state = ATTRIB_VALUE_CLOSED;
    }
  }

  private moveTo(offset: number): void {
    this.column += offset - this.i;
    this.i = offset;
  }
}
