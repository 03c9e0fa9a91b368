// We take over from saxes where it builds tag objects, resolves references and reports faults,
// because there it is slow, or its positions depend on where a chunk ends.
import { describeInput } from "@x/value";
import { bareAmpersand } from "../dtd/references.js";
import type { Refuse } from "../sax-exception.js";
import { pastLimit } from "../limits.js";
import {
  ATTRIB,
  ATTRIB_VALUE_QUOTED,
  DTD_PI,
  DTD_PI_ENDING,
  END_OF_CHUNK,
  OPEN_TAG_SLASH,
  OPEN_WAKA,
  PI_BODY,
  PI_ENDING,
  TEXT,
} from "./saxes.js";
import { Shortcuts } from "./shortcuts.js";
import { detach } from "../syntax/strings.js";
import type { Position, TokenSink } from "./token-sink.js";

const LONG_TEXT = 4096;

const TAB = 0x09;
const CR = 0x0d;
const SPACE = 0x20;
const HASH = 0x23;
const SLASH = 0x2f;
const SEMICOLON = 0x3b;
const LESS = 0x3c;
const GREATER = 0x3e;

/** Splits a document, or the replacement text of entities, into tags, text and references. */
export class Tokenizer extends Shortcuts {
  /** Where the current tag, comment or text starts. */
  readonly token: Position = { line: 1, column: 1 };
  /** Where the latest "&" is. */
  readonly reference: Position = { line: 1, column: 1 };
  private tokenOffset = 0;
  private written = 0;
  private isInMarkup = false;
  private hasMarkup = false;
  /** The start of a long token, of which `text` is the rest. */
  private setAside = "";
  /** How many elements this tokenizer has opened and not closed. */
  private depth = 0;
  /** The offset after a "?" that follows a processing instruction's target at once. */
  private bareTargetEnd = -1;

  constructor(
    sink: TokenSink,
    private readonly isForEntities: boolean,
  ) {
    super(sink);
    // `on` adds a property by a computed name, which can turn the parser into a slow dictionary.
    this.cdataHandler = (text) => sink.text(this.whole(text));
    this.doctypeHandler = (text) => sink.doctype(this.whole(text));
    this.xmldeclHandler = ({ version, encoding, standalone }) =>
      sink.declaration(version === "1.1", standalone === "yes", encoding);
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
        this.sink.refuseAt(this.token, ...pastLimit("textLength", limits));
      }
      if (this.text.length > LONG_TEXT) this.setTextAside();
    }
  }

  /** Reads one entity's replacement text, which must be whole in itself. */
  writeEntity(text: string): void {
    this.getCode = this.getCodeAsItIs;
    this.state = TEXT;
    this.sawRoot = this.hasMarkup = true;
    this.xmlDeclPossible = false;
    this.forbiddenState = 0;
    this.write(text);
    this.write(null);
  }

  /** The position after all that has been written. */
  next(): Position {
    const endsLine = this.carriedFromPrevious === "\r";
    return endsLine
      ? { line: this.line + 1, column: 1 }
      : { line: this.line, column: this.column + 1 };
  }

  // What follows is called by saxes.

  end(): void {
    const isInMarkup = this.hasMarkup && this.state !== TEXT;
    if (isInMarkup || this.depth > 0 || !this.sawRoot) this.sink.cutShort(isInMarkup);
    if (this.text !== "") this.sink.text(this.text);
    this.text = "";
  }

  fail(reason: string): never {
    // HTML spells it in any case.
    if (/^[Dd]octype$/.test(this.openWakaBang)) this.sink.looksLikeHtml = true;
    const code = this.chunk.codePointAt(this.prevI)!;
    const found =
      code > SPACE && code < 0x7f
        ? describeInput(String.fromCodePoint(code))
        : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
    const isBareLess =
      this.state === OPEN_WAKA || (this.state === ATTRIB_VALUE_QUOTED && code === LESS);
    const problem = reason.replace(/\.$/, "") + (isBareLess ? '; write "<" itself as &lt;' : "");
    this.refuseHere("MALFORMED_XML", `Malformed XML at ${found}: ${problem}`);
  }

  // saxes would read every version but 1.0 as 1.1.
  override setXMLVersion(version: string): void {
    super.setXMLVersion(version === "1.1" ? version : "1.0");
  }

  sBegin(): void {
    if (this.chunk.charCodeAt(0) === 0xfeff) this.i++;
    this.state = TEXT;
  }

  sText(): void {
    if (this.isInMarkup) this.startText(this.chunkPosition + this.i);
    const isInRoot = this.depth > 0 || this.isForEntities;
    const { wantsText } = this.sink;
    if (!isInRoot) {
      this.skipOutsideRoot();
    } else if (!this.takeText(wantsText)) {
      this.textHandler = wantsText ? this.cdataHandler : undefined;
      this.handleTextInRoot();
    }
    if (this.state !== OPEN_WAKA) return;
    this.isInMarkup = true;
    this.tokenOffset = this.chunkPosition + this.i;
    this.token.line = this.line;
    this.token.column = this.column;
    if (isInRoot) this.takeTag();
  }

  sEntity(): void {
    const { chunk, i: start } = this;
    if (this.entity === "") {
      this.reference.line = this.line;
      this.reference.column = this.column;
    }
    let code = this.getCode();
    while (code === HASH || this.nameCheck(code)) code = this.getCode();
    const name = this.entity + chunk.slice(start, this.prevI);
    this.entity = name;
    if (code === END_OF_CHUNK) return;
    if (code !== SEMICOLON || name === "") {
      this.sink.refuseAt(this.reference, ...bareAmpersand(name));
    }
    this.entity = "";
    this.state = this.entityReturnState;
    if (this.state === TEXT) {
      if (this.text !== "") this.sink.text(this.whole(this.text));
      this.text = "";
      this.sink.referenceInText(name);
    } else {
      this.text += this.sink.referenceInAttribute(name, this.setAside.length + this.text.length);
    }
  }

  sOpenTag(): void {
    const code = this.captureNameChars();
    if (code === END_OF_CHUNK) return;
    this.tagName = this.name;
    this.name = "";
    this.sawRoot = true;
    if (this.closedRoot) {
      this.sink.refuseAt(
        this.token,
        "MALFORMED_XML",
        `Expected one root element, but found a second, ${describeInput(this.tagName)}`,
      );
    }
    if (code === GREATER) this.openTag();
    else if (code === SLASH) this.state = OPEN_TAG_SLASH;
    else if (code <= SPACE) this.state = ATTRIB;
    else this.fail("disallowed character in tag name");
  }

  pushAttribPlain(name: string, value: string): void {
    this.sink.attributes.add(name, this.whole(value));
  }

  openTag(): void {
    this.state = TEXT;
    this.depth++;
    this.sink.startTag(this.tagName);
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
    this.sink.endTag(name, this.depth > 0);
    if (--this.depth === 0 && !this.isForEntities) this.closedRoot = true;
  }

  override sPIRest(): void {
    super.sPIRest();
    if (this.state !== PI_BODY && this.state !== PI_ENDING) return;
    if (this.sink.settings.namespaces && this.piTarget.includes(":")) {
      this.fail("a processing instruction's target cannot have a colon");
    }
    if (this.state === PI_ENDING) this.bareTargetEnd = this.position;
  }

  // saxes would accept <?a?b?>.
  override sPIEnding(): void {
    const mustEnd = this.position === this.bareTargetEnd;
    super.sPIEnding();
    if (mustEnd && this.state !== TEXT)
      this.fail("a processing instruction's target needs a space after it");
  }

  // saxes would end the instruction at any ">" after a "?".
  override sDTDPIEnding(): void {
    super.sDTDPIEnding();
    if (this.state === DTD_PI_ENDING && this.chunk[this.prevI] !== "?") this.state = DTD_PI;
  }

  /** Replacement text has been checked and its line ends normalised; a CR in it is meant. */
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

  private startText(offset: number): void {
    this.isInMarkup = false;
    this.setAside = "";
    this.tokenOffset = offset;
    this.token.line = this.line;
    this.token.column = this.column + 1;
  }

  private skipOutsideRoot(): void {
    const start = this.i;
    const code = this.skipSpaces();
    if (this.prevI > start && this.sink.settings.strict) this.xmlDeclPossible = false;
    if (code === END_OF_CHUNK) return;
    if (code !== LESS) {
      const character = String.fromCodePoint(code);
      const found = "{[".includes(character)
        ? "JSON"
        : `text that starts with ${describeInput(character)}`;
      if (!this.hasMarkup) this.refuseHere("NOT_XML", `Expected XML, but found ${found}`);
      this.fail(`text ${this.sawRoot ? "after" : "before"} the root element`);
    }
    this.hasMarkup = true;
    this.state = OPEN_WAKA;
  }

  private refuseHere(...fault: Parameters<Refuse>): never {
    // A line end leaves the column at 0.
    this.sink.refuseAt({ line: this.line, column: this.column || 1 }, ...fault);
  }
}
