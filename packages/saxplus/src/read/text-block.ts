import { detach } from "../syntax/strings.js";

const PARTS_PER_COPY = 256;

/**
 * The text between two tags, which references and CDATA deliver in parts. A concatenation takes 32
 * bytes until it is copied, which would dwarf a text that is all references.
 */
export class TextBlock {
  length = 0;
  private copied = "";
  private recent = "";
  private parts = 0;

  add(part: string): void {
    this.recent = this.length === 0 ? part : this.recent + part;
    this.length += part.length;
    if (++this.parts < PARTS_PER_COPY) return;
    this.copied += detach(this.recent);
    this.recent = "";
    this.parts = 0;
  }

  take(): string {
    const text = this.copied === "" ? this.recent : this.copied + this.recent;
    this.copied = this.recent = "";
    this.length = this.parts = 0;
    return text;
  }
}
