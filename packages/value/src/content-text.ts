import { describeInput } from "./describe-input.js";
import { ValueException } from "./exceptions.js";

/** The text of a value's content, the same on every host. The error for none names `expected`. */
export function contentText(content: unknown, expected = "content that has text"): string {
  if (typeof content === "string") return content;
  if (content == null) return "";
  if (typeof content !== "object") return String(content);
  const tag = Object.prototype.toString.call(content);
  // String(date) depends on the host's zone.
  const text: unknown = tag === "[object Date]" ? (content as Date).toJSON() : content.toString?.();
  if (typeof text === "string" && text !== tag) return text;
  throw new ValueException(`Expected ${expected}, but found ${describeInput(content)}`);
}

/** Drops leading and trailing characters up to U+0020, and so keeps a no-break space. */
export function trimText(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (end > start && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}
