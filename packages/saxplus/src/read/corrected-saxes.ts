import { describeInput } from "@x/value";
import type { Faults } from "../sax-exception.js";
import {
  ATTRIB_VALUE_QUOTED,
  CDATA,
  CDATA_ENDING_2,
  COMMENT,
  COMMENT_ENDING,
  DOCTYPE,
  DTD,
  DTD_COMMENT,
  DTD_PI,
  DTD_PI_ENDING,
  OPEN_WAKA,
  PI_BODY,
  PI_ENDING,
  TEXT,
  Saxes,
} from "./saxes.js";
import type { TextPosition, TokenSink } from "./token-sink.js";

const SPACE = 0x20;
const HYPHEN = 0x2d;
const LESS = 0x3c;
const GREATER = 0x3e;
const BYTE_ORDER_MARK = 0xfeff;

export const MANY_DOCUMENTS = 'streamXml reads several with the option documents: "many"';

/** Whether any character can stand in a state without changing which tags there are. */
function holdsText(state: number): boolean {
  return (
    (state >= DOCTYPE && state <= TEXT) ||
    (state >= CDATA && state <= CDATA_ENDING_2) ||
    state === COMMENT ||
    state === COMMENT_ENDING ||
    state === PI_BODY ||
    state === PI_ENDING ||
    state === ATTRIB_VALUE_QUOTED
  );
}

/** saxes with our messages and repairs for its faults, and right where it misreads XML's rules. */
export abstract class CorrectedSaxes extends Saxes {
  /** Where the current tag, comment or text starts. */
  readonly token: TextPosition = { line: 1, column: 1 };
  protected hasMarkup = false;
  /** The offset after a "?" that follows a processing instruction's target at once. */
  private bareTargetEnd = -1;

  constructor(protected readonly sink: TokenSink) {
    super();
  }

  protected abstract get isInRoot(): boolean;

  /** Returns only if the fault has been mended. */
  fail(reason: string): void {
    const code = this.chunk.codePointAt(this.prevI)!;
    const isForbidden = reason === "disallowed character." && code !== LESS;
    if (!isForbidden || !holdsText(this.state) || !this.hasMarkup) this.refuse(reason);
    const remedy = this.state === TEXT && !this.isInRoot ? "skips it" : "keeps it";
    this.here().mend("MALFORMED_XML", malformedAt(code, "disallowed character"), remedy);
  }

  // saxes would read every version but 1.0 as 1.1.
  override setXMLVersion(version: string): void {
    super.setXMLVersion(version === "1.1" ? version : "1.0");
  }

  override sPIRest(): void {
    super.sPIRest();
    if (this.state !== PI_BODY && this.state !== PI_ENDING) return;
    if (this.sink.settings.namespaces && this.piTarget.includes(":")) {
      this.refuse("a processing instruction's target cannot have a colon");
    }
    if (this.state === PI_ENDING) this.bareTargetEnd = this.position;
  }

  // saxes would accept <?a?b?>.
  override sPIEnding(): void {
    const mustEnd = this.position === this.bareTargetEnd;
    super.sPIEnding();
    if (mustEnd && this.state !== TEXT) {
      this.refuse("a processing instruction's target needs a space after it");
    }
  }

  // saxes would end the instruction at any ">" after a "?".
  override sDTDPIEnding(): void {
    super.sDTDPIEnding();
    if (this.state === DTD_PI_ENDING && this.chunk[this.prevI] !== "?") {
      this.state = DTD_PI;
    }
  }

  // With repairs, a "--" inside the comment is left for the DTD's grammar to find and skip.
  sDTDCommentEnded(): void {
    const code = this.getCodeNorm();
    if (code !== GREATER && this.sink.settings.onRepair === undefined) {
      this.here().mend(
        "MALFORMED_XML",
        malformedAt(code, "malformed comment"),
        "skips the DOCTYPE",
      );
    }
    this.text += String.fromCodePoint(code);
    if (code !== HYPHEN) this.state = code === GREATER ? DTD : DTD_COMMENT;
  }

  /** Throws at the character that was read last. */
  protected refuse(reason: string): never {
    // HTML spells it in any case.
    if (/^[Dd]octype$/.test(this.openWakaBang)) this.sink.looksLikeHtml = true;
    const code = this.chunk.codePointAt(this.prevI)!;
    if (this.closedRoot) {
      const isMark = this.state === TEXT && code === BYTE_ORDER_MARK;
      if (isMark || /^an XML declaration must|doctype declaration/.test(reason)) {
        const message = `Expected one document, but found the start of a second; ${MANY_DOCUMENTS}`;
        (isMark ? this.here() : this.sink.faultsAt(this.token)).refuse("MALFORMED_XML", message);
      }
    }
    const isBareLess =
      this.state === OPEN_WAKA || (this.state === ATTRIB_VALUE_QUOTED && code === LESS);
    let problem = reason.replace(/\.$/, "");
    if (isBareLess) problem += '; write "<" itself as &lt;';
    if (this.isInRoot && reason.startsWith("an XML declaration must")) {
      problem += "; if another document starts here, the one before it is cut short";
    }
    return this.here().refuse("MALFORMED_XML", malformedAt(code, problem));
  }

  protected here(): Faults {
    // A line end leaves the column at 0.
    return this.sink.faultsAt({ line: this.line, column: this.column || 1 });
  }
}

function malformedAt(code: number, problem: string): string {
  const found =
    code > SPACE && code < 0x7f
      ? describeInput(String.fromCodePoint(code))
      : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  return `Malformed XML at ${found}: ${problem}`;
}
