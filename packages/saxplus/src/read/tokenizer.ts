// We take over from saxes where it builds tag objects and resolves references, because there it is
// slow, or its positions depend on where a chunk ends.
import { describeInput } from "@x/value";
import { bareAmpersand } from "../dtd/references.js";
import { pastLimit } from "../limits.js";
import { detach, isBlank } from "../syntax/strings.js";
import { MANY_DOCUMENTS } from "./corrected-saxes.js";
import { OuterTokenizer } from "./outer-tokenizer.js";
import { ReferenceScanner } from "./reference-scanner.js";
import {
  ATTRIB,
  ATTRIB_VALUE_QUOTED,
  CDATA,
  END_OF_CHUNK,
  OPEN_TAG_SLASH,
  OPEN_WAKA,
  TEXT,
} from "./saxes.js";
import type { TextPosition, TokenSink } from "./token-sink.js";

const LONG_TEXT = 4096;

const TAB = 0x09;
const CR = 0x0d;
const SLASH = 0x2f;
const GREATER = 0x3e;

/** Splits a document, or the replacement text of entities, into tags, text and references. */
export class Tokenizer extends OuterTokenizer {
  /** Where the latest "&" is. */
  readonly reference: TextPosition = { line: 1, column: 1 };
  /** How many UTF-16 units of input have come. */
  written = 0;
  private tokenOffset = 0;
  private isInMarkup = false;
  private tagName = "";
  /** The start of a long token, of which `text` is the rest. */
  private setAside = "";
  /** How many elements this tokenizer has opened and not closed. */
  private depth = 0;
  private references: ReferenceScanner | undefined = undefined;

  constructor(
    sink: TokenSink,
    private readonly isForEntities: boolean,
  ) {
    super(sink);
    this.state = TEXT;
    // `on` adds a property by a computed name, which can turn the parser into a slow dictionary.
    this.textHandler = undefined;
    this.cdataHandler = this.takeText;
    this.doctypeHandler = this.takeDoctype;
  }

  protected get isInRoot(): boolean {
    return this.depth > 0 || this.isForEntities;
  }

  /** Stops at the very character that passes the length limit, wherever the chunks end. */
  writeText(text: string): void {
    const { limits } = this.sink.settings;
    for (let start = 0; start < text.length;) {
      const room = this.tokenOffset + limits.textLength + 1 - this.written;
      const part = text.slice(start, start + room);
      start += part.length;
      this.written += part.length;
      this.write(part);
      if (this.isInMarkup && this.state === TEXT) this.startText(this.chunkPosition);
      if (this.written - this.tokenOffset > limits.textLength) {
        this.sink.faultsAt(this.token).refuse(...pastLimit("textLength", limits));
      }
      if (this.text.length > LONG_TEXT) this.setTextAside();
    }
  }

  /** Reads one entity's replacement text, which must be whole in itself. */
  writeEntity(text: string): void {
    this.getCode = this.getCodeAsItIs;
    this.sawRoot = this.hasMarkup = true;
    this.xmlDeclPossible = false;
    this.forbiddenState = 0;
    this.write(text);
    this.write(null);
  }

  /** The position after all that has been written. */
  next(): TextPosition {
    const endsLine = this.carriedFromPrevious === "\r";
    return endsLine
      ? { line: this.line + 1, column: 1 }
      : { line: this.line, column: this.column + 1 };
  }

  /**
   * Gives how many characters the shortcut may take, which is none inside a tag, and then passes
   * on any text that waits. The sink has `textLength` characters already.
   */
  handOver(textLength: number): number {
    if (this.carriedFromPrevious !== undefined) return 0;
    const most = this.sink.settings.limits.textLength;
    if (this.isInCdata) return most - (this.written - this.tokenOffset);
    if (this.state !== TEXT || this.forbiddenState !== 0 || this.closedRoot) return 0;
    const waiting = this.setAside.length + this.text.length;
    const used = Math.max(this.written - this.tokenOffset, textLength + waiting);
    const room = most - used;
    if (room > 0) this.flushText();
    return room;
  }

  get isInCdata(): boolean {
    return this.state === CDATA;
  }

  /** Takes more of the open CDATA section, which the shortcut has read. */
  addCdata(text: string): void {
    this.setAside += this.text + text;
    this.text = "";
  }

  /** Notes that the shortcut has taken markup up to `offset`, and left `depth` elements open. */
  skipMarkup(offset: number, depth: number): void {
    this.tokenOffset = offset;
    this.depth = depth;
    this.sawRoot = this.hasMarkup = true;
    this.xmlDeclPossible = this.isBetweenDocuments = false;
    if (depth === 0) this.endRoot();
  }

  /** Notes that the shortcut has taken a declaration of XML 1.0 that stands on one line. */
  skipDeclaration(length: number, encoding: string | undefined): void {
    this.token.line = this.line;
    this.token.column = this.column + 1;
    this.hasMarkup = true;
    this.xmlDeclPossible = false;
    this.takeDeclaration({ version: "1.0", encoding, standalone: undefined });
    this.skipTo(this.written + length, this.line, this.column + length);
    this.startText(this.written);
  }

  /** Notes how far the shortcut has read. */
  skipTo(offset: number, line: number, column: number): void {
    this.written = this.chunkPosition = offset;
    this.i = 0;
    this.line = line;
    this.column = column;
  }

  // What follows is called by saxes.

  end(): void {
    const isInMarkup = this.state !== TEXT;
    if (isInMarkup || this.depth > 0 || this.lacksRoot) this.sink.cutShort(isInMarkup);
    this.flushText();
  }

  sText(): void {
    if (this.isInMarkup) this.startText(this.chunkPosition + this.i);
    if (this.isInRoot) {
      this.textHandler = this.sink.wantsText ? (text) => this.takeText(text) : undefined;
      this.handleTextInRoot();
    } else {
      this.skipOutsideRoot();
    }
    if (this.state !== OPEN_WAKA) return;
    this.isInMarkup = true;
    this.tokenOffset = this.chunkPosition + this.i;
    this.token.line = this.line;
    this.token.column = this.column;
  }

  sEntity(): void {
    const { sink, reference } = this;
    const scanner = (this.references ??= new ReferenceScanner());
    if (!scanner.hasBegun) {
      reference.line = this.line;
      reference.column = this.column;
    }
    const found = scanner.read(this);
    if (found === undefined) return;
    const { name, isWhole } = found;
    const bare = isWhole ? undefined : bareAmpersand(name, sink.faultsAt(reference));
    this.state = this.entityReturnState;
    if (this.state !== TEXT) {
      this.text += bare ?? sink.referenceInAttribute(name, this.setAside.length + this.text.length);
      return;
    }
    this.flushText();
    if (bare === undefined) sink.referenceInText(name);
    else sink.text(bare);
  }

  sOpenTag(): void {
    const code = this.captureNameChars();
    if (code === END_OF_CHUNK) return;
    this.tagName = this.name;
    this.name = "";
    this.sawRoot = true;
    this.isBetweenDocuments = false;
    if (this.closedRoot) {
      const message = `Expected one root element, but found a second, ${describeInput(this.tagName)}; if these are documents, ${MANY_DOCUMENTS}`;
      this.sink.faultsAt(this.token).refuse("MALFORMED_XML", message);
    }
    if (code === GREATER) this.openTag();
    else if (code === SLASH) this.state = OPEN_TAG_SLASH;
    else if (isBlank(code)) this.state = ATTRIB;
    else this.refuse("disallowed character in tag name");
  }

  pushAttribPlain(name: string, value: string): void {
    this.sink.attributes.add(this.sink.names.of(name), this.whole(value));
  }

  openTag(): void {
    this.state = TEXT;
    this.depth++;
    this.sink.tagEnd = this.position;
    this.sink.startTag(this.sink.names.of(this.tagName));
  }

  openSelfClosingTag(): void {
    this.openTag();
    this.name = this.tagName;
    this.closeTag();
  }

  closeTag(): void {
    const { name } = this;
    this.state = TEXT;
    this.name = "";
    this.sink.tagEnd = this.position;
    this.sink.endTag(name, this.depth > 0);
    if (--this.depth === 0 && !this.isForEntities) this.endRoot();
  }

  private takeText(text: string): void {
    this.sink.text(this.whole(text));
  }

  private takeDoctype(text: string): void {
    this.isBetweenDocuments = false;
    this.sink.doctype(this.whole(text));
  }

  /** Replacement text has been checked and normalised, so a CR in it came from a reference and stays. */
  private getCodeAsItIs(): number {
    this.prevI = this.i;
    const code = this.chunk.codePointAt(this.i) ?? END_OF_CHUNK;
    this.i += code > 0xffff ? 2 : 1;
    return code === CR && this.state === ATTRIB_VALUE_QUOTED ? TAB : code;
  }

  /**
   * saxes concatenates at every line end of a token, at 32 bytes a time until the string is copied.
   * One character stays, since some of its states ask whether there is any.
   */
  private setTextAside(): void {
    // It reads the values of the XML declaration itself.
    if (this.piTarget === "xml") return;
    this.setAside += detach(this.text.slice(0, -1));
    this.text = this.text.slice(-1);
  }

  private whole(rest: string): string {
    const { setAside } = this;
    if (setAside === "") return rest;
    this.setAside = "";
    return setAside + rest;
  }

  private flushText(): void {
    if (this.text === "") return;
    this.takeText(this.text);
    this.text = "";
  }

  private startText(offset: number): void {
    this.isInMarkup = false;
    this.setAside = "";
    this.tokenOffset = offset;
    this.token.line = this.line;
    this.token.column = this.column + 1;
  }
}
