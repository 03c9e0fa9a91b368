import type { SimpleType } from "../simple/simple-type.js";

const SLOTS = 16;
const LONGEST_TEXT = 100;

/** Looks at three characters only, since hashing all of a text costs as much as checking it. */
function slotOf(text: string): number {
  const { length } = text;
  if (length === 0) return 0;
  const ends = text.charCodeAt(0) * 7 + text.charCodeAt(length - 1);
  return (ends + text.charCodeAt(length >> 1) * 2 + length * 5) % SLOTS;
}

/**
 * A few texts that one element or attribute has had, which were valid and were their own values.
 * Codes, units and currencies tend to come again, and then need neither a check nor a string of
 * their own.
 */
export class RecentTexts {
  private readonly texts = new Array<string | undefined>(SLOTS).fill(undefined);

  /** `type` is what has found them valid. */
  constructor(readonly type: SimpleType) {}

  /** The kept string that equals `text`. */
  find(text: string): string | undefined {
    const kept = this.texts[slotOf(text)];
    return kept === text ? kept : undefined;
  }

  /** It may take the place of another. It must be no slice of the input. */
  add(text: string): void {
    if (text.length <= LONGEST_TEXT) this.texts[slotOf(text)] = text;
  }
}
