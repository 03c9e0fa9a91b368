import type { Description } from "../shapes/description.js";
import { isBlank, trimBlanks } from "../syntax/strings.js";

const NUMBER_END = /[\d.,+-]/;
const NUMBER_REST = /^\s*(?:[.,]?\d|[eE][+-]?\d)/;
const GLUED_REST = /^[.,]?\d/;
/** Digits and their marks, with at most a sign or a currency on either side. */
const NUMBER_LIKE = /^\D{0,5}\d[\d.,'’]*(?:[eE][+-]?\d+)?\D{0,4}$/;
const STARTS_LIKE_NUMBER = /^\s*\D{0,5}\d/;

/** Text that tags may have cut into parts, and what they cut: `10<br/>19` is not the number 1019. */
export class JoinedText {
  text = "";
  /** Whether there is more than blanks on both sides of a tag. */
  isJoined = false;
  /** Whether such a tag stands in what could be one number, blanks aside. */
  private splitsNumber = false;
  /** Whether digits touch that only a tag kept apart, so that no reader of the text can tell. */
  private gluesDigits = false;
  /** The last character that is not blank, and whether blanks follow it. */
  private last = "";
  private endsInBlank = false;

  /** `inner` is where the part comes from, if it is the text of a child. */
  add(part: string, inner?: JoinedText): void {
    if (inner?.isJoined) {
      this.isJoined = true;
      this.splitsNumber ||= inner.splitsNumber;
      this.gluesDigits ||= inner.gluesDigits;
    }
    if (part === "") return;
    this.text += part;
    const last = inner === undefined ? trimBlanks(part).slice(-1) : inner.last;
    if (last !== "") {
      if (this.last !== "") this.noteSeam(part);
      this.last = last;
    }
    this.endsInBlank = inner?.endsInBlank ?? isBlank(part.charCodeAt(part.length - 1));
  }

  private noteSeam(part: string): void {
    this.isJoined = true;
    if (!NUMBER_END.test(this.last)) return;
    this.splitsNumber ||= NUMBER_REST.test(part);
    this.gluesDigits ||= !this.endsInBlank && /\d/.test(this.last) && GLUED_REST.test(part);
  }

  /**
   * Whether `value`, which `type` has made of the text, rests on a number from several parts. A
   * function may read anything, so it is trusted with prose, with text that stays text, and with a
   * list whose items had blanks between them.
   */
  misleads(type: Description, value: unknown): boolean {
    if (!this.splitsNumber) return false;
    const isFunction = type.form === "function";
    if (isFunction && typeof value === "string") return false;
    if (this.gluesDigits) return !isFunction || STARTS_LIKE_NUMBER.test(this.text);
    return !Array.isArray(value) && NUMBER_LIKE.test(this.text.replace(/\s+/g, ""));
  }
}
