import type { TagName } from "./name-table.js";
import { BYTES, CAPACITY } from "./piece.js";
import { IN_CDATA, IN_COMMENT, IN_INSTRUCTION, TextScanner } from "./text-scanner.js";
import type { TokenSink } from "./token-sink.js";
import type { Tokenizer } from "./tokenizer.js";

const bytes = BYTES;

const SPACE = 0x20;
const BANG = 0x21;
const QUOTE = 0x22;
const AMPERSAND = 0x26;
const APOSTROPHE = 0x27;
const HYPHEN = 0x2d;
const SLASH = 0x2f;
const SEMICOLON = 0x3b;
const LESS = 0x3c;
const EQUALS = 0x3d;
const GREATER = 0x3e;
const QUESTION_MARK = 0x3f;

const DECLARATION_START = '<?xml version="1.0"';
const DECLARATION_ENDS: [text: string, encoding: string | undefined][] = [
  [' encoding="UTF-8"?>', "UTF-8"],
  [' encoding="utf-8"?>', "utf-8"],
  ["?>", undefined],
];

/** Markup that is left to the tokenizer. */
const DECLINED = -1;

/**
 * Reads ordinary text and markup straight from the loaded bytes, which in a file of records is
 * nearly everything. saxes makes a call for each character, while this scans four bytes at a time
 * and predicts the next tag from the places seen so far.
 *
 * It reports no fault in the syntax. It takes markup whole or not at all, and at anything else, a
 * piece's end included, it leaves the tokenizer as if that had read this far. Input that comes a
 * byte at a time is all left to the tokenizer, which is how the tests compare the two.
 */
export class Shortcut extends TextScanner {
  /** The offset in the document that the loaded bytes would start at, were they all ASCII. */
  private base = 0;

  constructor(
    private readonly sink: TokenSink,
    private readonly tokenizer: Tokenizer,
  ) {
    super();
  }

  /** Reads from `start` to a zero byte at the most, and gives the offset at which it stops. */
  take(start: number): number {
    const { sink, tokenizer } = this;
    if (sink.places.current.depth === 0) {
      if (bytes[start] !== LESS || bytes[start + 1] === BANG) return start;
      if (bytes[start + 1] === QUESTION_MARK) return this.declaration(start);
    }
    this.line = tokenizer.line;
    this.lineStart = start - tokenizer.column;
    this.surplus = 0;
    this.base = tokenizer.written - start;
    const stop = tokenizer.isInCdata ? this.moreCdata(start) : this.textAndMarkup(start);
    this.text = "";
    tokenizer.skipTo(this.base + stop - this.surplus, this.line, stop - this.lineStart);
    return stop;
  }

  /** Goes on in a section that was too long to be taken whole. */
  private moreCdata(start: number): number {
    const { wantsText } = this.sink;
    const stop = this.decode(start, IN_CDATA, wantsText);
    if (wantsText) this.tokenizer.addCdata(this.text);
    return stop;
  }

  private textAndMarkup(start: number): number {
    const { sink, tokenizer } = this;
    const { places } = sink;
    // Where the latest markup has ended.
    let textLine = 0;
    let textColumn = 0;
    let textOffset = -1;
    let at = start;
    do {
      if (sink.maySkipBlanks) at = this.blanks(at);
      if (bytes[at] !== LESS) {
        const { wantsText } = sink;
        at = this.content(at, wantsText);
        if (wantsText) sink.plainText(this.text);
        if (bytes[at] !== LESS) {
          const end = bytes[at] === AMPERSAND ? this.entity(at) : DECLINED;
          if (end === DECLINED) break;
          at = end;
          // Its text counts toward the limit, which the rest of the bytes must not reach.
          if (sink.textLength + CAPACITY > sink.settings.limits.textLength) break;
          continue;
        }
      }
      const { line, lineStart, surplus } = this;
      const end = this.markup(at);
      if (end === DECLINED) {
        this.line = line;
        this.lineStart = lineStart;
        this.surplus = surplus;
        sink.attributes.clear();
        break;
      }
      at = end;
      textLine = this.line;
      textColumn = at - this.lineStart + 1;
      textOffset = at - this.surplus;
    } while (places.current.depth > 0);
    if (textOffset >= 0) {
      tokenizer.token.line = textLine;
      tokenizer.token.column = textColumn;
      tokenizer.skipMarkup(this.base + textOffset, places.current.depth);
    }
    return at;
  }

  /** Takes the commonest XML declarations, which are much of a small document. */
  private declaration(start: number): number {
    if (!this.tokenizer.mayDeclare || !standsAt(start, DECLARATION_START)) return start;
    const at = start + DECLARATION_START.length;
    for (const [text, encoding] of DECLARATION_ENDS) {
      if (!standsAt(at, text)) continue;
      this.tokenizer.skipDeclaration(at + text.length - start, encoding);
      return at + text.length;
    }
    return start;
  }

  private markup(start: number): number {
    const next = bytes[start + 1];
    if (next === SLASH) return this.endTag(start);
    if (next === BANG) return this.section(start);
    return next === QUESTION_MARK ? this.instruction(start) : this.startTag(start);
  }

  private endTag(start: number): number {
    const { name } = this.sink.places.current;
    if (!name.isAt(start + 2)) return DECLINED;
    this.pass(name);
    let end = start + 2 + name.size;
    if (bytes[end] !== GREATER && bytes[(end = this.blanks(end))] !== GREATER) return DECLINED;
    this.sink.tagEnd = this.base + end + 1 - this.surplus;
    this.sink.endElement();
    return end + 1;
  }

  private startTag(start: number): number {
    const { sink, line } = this;
    const column = start - this.lineStart + 1;
    const likely = sink.places.likelyNext();
    let name = likely?.name;
    if (name === undefined || !name.isAt(start + 1) || !endsName(bytes[start + 1 + name.size]!)) {
      name = sink.names.at(start + 1, this.piece);
      if (name === undefined) return DECLINED;
    }
    this.pass(name);
    let at = start + 1 + name.size;
    let isEmpty = false;
    if (bytes[at] !== GREATER) {
      at = this.attributes(at, likely?.attributeNames);
      if (at === DECLINED) return DECLINED;
      isEmpty = bytes[at] === SLASH;
      if (isEmpty) at++;
      if (bytes[at] !== GREATER) return DECLINED;
    }
    sink.tagEnd = this.base + at + 1 - this.surplus;
    // The allowance for a DTD's defaults grows with the input.
    if (sink.hasAttributeLists) this.tokenizer.skipTo(sink.tagEnd, line, 0);
    const { token } = this.tokenizer;
    token.line = line;
    token.column = column;
    sink.startTag(name);
    if (isEmpty) sink.endElement();
    return at + 1;
  }

  /** Gives the offset after the last attribute and any blanks. */
  private attributes(start: number, likelyNames: TagName[] | undefined): number {
    const { sink } = this;
    const { attributes, isSkipping } = sink;
    for (let at = start; ; at++) {
      const before = at;
      if (bytes[at] === SPACE) at++;
      if (bytes[at]! <= SPACE) at = this.blanks(at);
      if (at === before || bytes[at] === GREATER || bytes[at] === SLASH) return at;
      const { count } = attributes;
      let name =
        likelyNames !== undefined && count < likelyNames.length ? likelyNames[count] : undefined;
      if (name === undefined || !name.isAt(at) || bytes[at + name.size] !== EQUALS) {
        name = sink.names.at(at, this.piece);
        if (name === undefined) return DECLINED;
      }
      this.pass(name);
      at += name.size;
      if (bytes[at] !== EQUALS && bytes[(at = this.blanks(at))] !== EQUALS) return DECLINED;
      if (bytes[++at]! <= SPACE) at = this.blanks(at);
      const quote = bytes[at];
      if (quote !== QUOTE && quote !== APOSTROPHE) return DECLINED;
      const isWanted = !isSkipping || name.isDeclaration;
      at = this.value(at + 1, quote, isWanted);
      if (bytes[at] !== quote || attributes.isFull) return DECLINED;
      attributes.add(name, isWanted ? this.text : "");
    }
  }

  /** Takes CDATA or a comment. */
  private section(start: number): number {
    if (standsAt(start, "<![CDATA[")) {
      const { wantsText } = this.sink;
      const end = this.decode(start + 9, IN_CDATA, wantsText);
      if (!standsAt(end, "]]>")) return DECLINED;
      if (wantsText) this.sink.plainText(this.text);
      return end + 3;
    }
    if (!standsAt(start, "<!--")) return DECLINED;
    for (let at = start + 4; ; at++) {
      at = this.decode(at, IN_COMMENT, false);
      if (bytes[at] !== HYPHEN) return DECLINED;
      if (bytes[at + 1] === HYPHEN) return bytes[at + 2] === GREATER ? at + 3 : DECLINED;
    }
  }

  private instruction(start: number): number {
    const target = this.sink.names.at(start + 2, this.piece);
    if (target === undefined || /^xml$|:/i.test(target.qName)) return DECLINED;
    let at = start + 2 + target.size;
    if (bytes[at] !== SPACE && !standsAt(at, "?>")) return DECLINED;
    for (; ; at++) {
      at = this.decode(at, IN_INSTRUCTION, false);
      if (bytes[at] !== QUESTION_MARK) return DECLINED;
      if (bytes[at + 1] === GREATER) return at + 2;
    }
  }

  /** Takes a reference to an entity, in text. */
  private entity(start: number): number {
    const { sink, tokenizer } = this;
    const name = sink.names.at(start + 1, this.piece);
    if (name === undefined || bytes[start + 1 + name.size] !== SEMICOLON) return DECLINED;
    const end = start + name.size + 2;
    tokenizer.reference.line = this.line;
    tokenizer.reference.column = start - this.lineStart + 1;
    // The allowance for entities grows with the input.
    tokenizer.skipTo(this.base + end - this.surplus, this.line, 0);
    sink.referenceInText(name.qName);
    return end;
  }

  private pass({ surplus }: TagName): void {
    if (surplus === 0) return;
    this.surplus += surplus;
    this.lineStart += surplus;
  }
}

function endsName(code: number): boolean {
  return code === GREATER || code <= SPACE || code === SLASH;
}

function standsAt(start: number, ascii: string): boolean {
  for (let index = 0; index < ascii.length; index++) {
    if (bytes[start + index] !== ascii.charCodeAt(index)) return false;
  }
  return true;
}
