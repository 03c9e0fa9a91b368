/** Letters that every version of TypeScript takes in a name, for any target. */
const LETTERS = "A-Za-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u021f\\u0391-\\u03a1\\u03a3-\\u03ce";
const MORE_LETTERS = "\\u0400-\\u0481\\u3041-\\u3094\\u30a1-\\u30fa\\u4e00-\\u9fa5\\uac00-\\ud7a3";
const START = `${LETTERS}${MORE_LETTERS}_$`;
const IDENTIFIER = new RegExp(`^[${START}][${START}0-9]*$`);
const BETWEEN_WORDS = new RegExp(`[^${START}0-9]+`);

export function isIdentifier(text: string): boolean {
  return IDENTIFIER.test(text);
}

/** An identifier with a capital, which no keyword has: `score-partwise` gives `ScorePartwise`. */
export function capitalized(text: string): string {
  const words = text.split(BETWEEN_WORDS);
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  if (IDENTIFIER.test(name) && !name.startsWith("__")) return name;
  return IDENTIFIER.test(`X${name}`) ? `X${name}` : "X";
}

/** What generated code or its compiled form relies on, so that no declaration may hide it. */
const GLOBALS = "Array Boolean Infinity NaN Number Object Partial Promise Record String Symbol";

/** Hands out the names of a module's declarations. */
export class Identifiers {
  private readonly taken: Set<string>;
  private readonly counts = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set([...GLOBALS.split(" "), ...taken]);
  }

  /** The first wish that is free, capitalized; or else the first of them with `_2`, `_3`, …. */
  claim(wish: string, ...others: string[]): string {
    const names = [wish, ...others].map(capitalized);
    const first = names[0]!;
    let name = names.find((each) => !this.taken.has(each));
    while (name === undefined || this.taken.has(name)) {
      const count = (this.counts.get(first) ?? 1) + 1;
      this.counts.set(first, count);
      name = `${first}_${count}`;
    }
    this.taken.add(name);
    return name;
  }
}
