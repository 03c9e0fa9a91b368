import { describeInput } from "@x/value";
import { isForbidden } from "../syntax/characters.js";
import { CorrectedSaxes } from "./corrected-saxes.js";
import {
  COMMENT,
  COMMENT_ENDED,
  END_OF_CHUNK,
  OPEN_WAKA,
  PI_ENDING,
  PI_FIRST_CHAR,
} from "./saxes.js";
import type { TokenSink } from "./token-sink.js";

const LESS = 0x3c;
const BYTE_ORDER_MARK = 0xfeff;

/** Reads what lies outside the root: blanks, the XML declaration, and the way to a next document. */
export abstract class OuterTokenizer extends CorrectedSaxes {
  /** Whether one of many documents has ended, and the next has not begun. */
  protected isBetweenDocuments = false;
  private hasLaterMark = false;

  constructor(sink: TokenSink) {
    super(sink);
    this.xmldeclHandler = this.takeDeclaration;
  }

  get mayDeclare(): boolean {
    return this.xmlDeclPossible;
  }

  /** Whether it is in a comment or an instruction that follows one of many roots. */
  get isInEpilogue(): boolean {
    const { state } = this;
    const isInComment = state >= COMMENT && state <= COMMENT_ENDED;
    return (
      this.isBetweenDocuments && (isInComment || (state >= PI_FIRST_CHAR && state <= PI_ENDING))
    );
  }

  /** Whether the input cannot end yet. Many documents may also be none. */
  protected get lacksRoot(): boolean {
    if (this.sawRoot || this.isBetweenDocuments) return false;
    return this.hasMarkup || !this.sink.settings.hasManyDocuments;
  }

  protected takeDeclaration({
    version,
    encoding,
    standalone,
  }: Record<string, string | undefined>): void {
    const mayChangeEncoding = this.isBetweenDocuments && !this.hasLaterMark;
    this.isBetweenDocuments = false;
    const [isXml11, isStandalone] = [version === "1.1", standalone === "yes"];
    this.sink.declaration({ isXml11, isStandalone, encoding, mayChangeEncoding });
  }

  protected endRoot(): void {
    if (!this.sink.settings.hasManyDocuments) {
      this.closedRoot = true;
      return;
    }
    this.isBetweenDocuments = true;
    this.sawRoot = this.doctype = this.hasLaterMark = false;
    this.xmlDeclExpects = ["version"];
    this.xmlDecl = { version: undefined, encoding: undefined, standalone: undefined };
    this.setXMLVersion("1.0");
    this.sink.endDocument();
  }

  protected skipOutsideRoot(): void {
    const start = this.i;
    const code = this.skipSpaces();
    if (this.isBetweenDocuments) this.xmlDeclPossible = true;
    else if (this.prevI > start && this.sink.settings.strict) this.xmlDeclPossible = false;
    // A forbidden character that gets here has been reported.
    if (code === END_OF_CHUNK || isForbidden(code)) return;
    if (code === LESS) {
      this.hasMarkup = true;
      this.state = OPEN_WAKA;
    } else if (code === BYTE_ORDER_MARK && (this.position === 1 || this.isBetweenDocuments)) {
      this.column--;
      this.hasLaterMark = this.isBetweenDocuments;
    } else if (this.hasMarkup) {
      this.refuse(
        `text ${this.sawRoot || this.isBetweenDocuments ? "after" : "before"} the root element`,
      );
    } else {
      this.here().refuse(
        "NOT_XML",
        `Expected XML, but found ${kindOfText(String.fromCodePoint(code))}`,
      );
    }
  }
}

function kindOfText(first: string): string {
  if (first === "{" || first === "[") return "JSON";
  const text = `text that starts with ${describeInput(first)}`;
  return first === "-" ? `${text}, as a multipart message does` : text;
}
