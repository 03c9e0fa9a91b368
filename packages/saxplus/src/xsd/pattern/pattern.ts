/**
 * The regular expressions of XML Schema. They differ from JavaScript's: they match the whole text,
 * `^` and `$` are plain characters, and classes can be subtracted. They run on an automaton of our
 * own, since a backtracking engine takes exponential time on a pattern such as `(\w+ ?)*`.
 */
import { describeInput, IllegalArgumentException } from "@x/value";
import { Automaton } from "../automaton/automaton.js";
import type { Term } from "../automaton/term.js";
import {
  anyOf,
  type CharacterSet,
  complement,
  DOT,
  ESCAPED_SETS,
  propertySet,
  range,
} from "./character-sets.js";

const MOST_DEPTH = 100;
const ONCE = { min: 1, max: 1 };
const QUANTIFIERS = new Map([
  ["?", { min: 0, max: 1 }],
  ["*", { min: 0, max: Infinity }],
  ["+", { min: 1, max: Infinity }],
]);
const CONTROLS = new Map([
  ["n", 10],
  ["r", 13],
  ["t", 9],
]);

class Parser {
  private readonly chars: string[];
  private at = 0;
  private depth = 0;

  constructor(private readonly source: string) {
    this.chars = [...source];
  }

  parse(): Term<CharacterSet> {
    const term = this.branches();
    if (this.peek() !== undefined) this.refuse('a "(" before each ")"');
    return term;
  }

  private peek(ahead = 0): string | undefined {
    return this.chars[this.at + ahead];
  }

  private skip(char: string): boolean {
    const isThere = this.peek() === char;
    if (isThere) this.at++;
    return isThere;
  }

  private refuse(expected: string): never {
    const char = this.peek();
    const found = char === undefined ? "its end" : `${describeInput(char)} at ${this.at + 1}`;
    throw new IllegalArgumentException(
      `Expected ${expected} in the pattern ${describeInput(this.source)}, but found ${found}`,
    );
  }

  /** What stands between an opening bracket that has been skipped and `closing`. */
  private nested<T>(read: () => T, closing: string): T {
    if (++this.depth > MOST_DEPTH) this.refuse(`at most ${MOST_DEPTH} brackets inside each other`);
    const result = read();
    if (!this.skip(closing)) this.refuse(`"${closing}"`);
    this.depth--;
    return result;
  }

  private branches(): Term<CharacterSet> {
    const branches: Term<CharacterSet>[] = [];
    do {
      const items: Term<CharacterSet>[] = [];
      while (!["|", ")", undefined].includes(this.peek())) {
        items.push({ ...this.atom(), ...this.quantifier() });
      }
      branches.push({ ...ONCE, group: "sequence", items });
    } while (this.skip("|"));
    return branches.length === 1 ? branches[0]! : { ...ONCE, group: "choice", items: branches };
  }

  private atom(): Term<CharacterSet> {
    if (this.skip("(")) return this.nested(() => this.branches(), ")");
    if (this.skip("[")) return { ...ONCE, leaf: this.nested(() => this.class(), "]") };
    if (this.skip(".")) return { ...ONCE, leaf: DOT };
    if ("?*+]".includes(this.peek()!)) this.refuse("a character, a class or a group");
    const found = this.character();
    return { ...ONCE, leaf: typeof found === "number" ? range(found) : found };
  }

  private quantifier(): { min: number; max: number } {
    const short = QUANTIFIERS.get(this.peek() ?? "");
    if (short !== undefined) this.at++;
    if (short !== undefined || !this.skip("{")) return short ?? ONCE;
    const min = this.count() ?? this.refuse("a count");
    const max = this.skip(",") ? (this.count() ?? Infinity) : min;
    if (max < min) this.refuse("the smaller count first");
    if (!this.skip("}")) this.refuse('"}"');
    return { min, max };
  }

  private count(): number | undefined {
    let digits = "";
    while (/\d/.test(this.peek() ?? "")) digits += this.chars[this.at++];
    return digits === "" ? undefined : Number(digits);
  }

  private class(): CharacterSet {
    const isNegated = this.skip("^");
    const members: CharacterSet[] = [];
    do members.push(this.member());
    while (this.peek() !== "]" && !(this.peek() === "-" && this.peek(1) === "["));
    const set = isNegated ? complement(anyOf(members)) : anyOf(members);
    if (!this.skip("-")) return set;
    this.at++;
    const without = this.nested(() => this.class(), "]");
    return (code) => set(code) && !without(code);
  }

  private member(): CharacterSet {
    if (["[", "]", undefined].includes(this.peek())) this.refuse("a character of a class");
    const first = this.character();
    if (typeof first !== "number") return first;
    if (this.peek() !== "-" || ["[", "]", undefined].includes(this.peek(1))) return range(first);
    // In [a--[b]], the first dash is a member and the second subtracts.
    if (this.peek(1) === "-" && this.peek(2) === "[") return range(first);
    this.at++;
    const last = this.character();
    if (typeof last === "number" && last >= first) return range(first, last);
    this.at--;
    this.refuse("a range from a character to a later one");
  }

  /** One character's code point, or the set for which an escape stands. */
  private character(): number | CharacterSet {
    if (!this.skip("\\")) return this.chars[this.at++]!.codePointAt(0)!;
    const char = this.peek() ?? this.refuse("an escape");
    const letter = char.toLowerCase();
    // Schemas escape more punctuation than the standard lists, which has only one reading.
    const code = /[ -/:-@[-`{-~]/.test(char) ? char.charCodeAt(0) : CONTROLS.get(char);
    if (code === undefined && letter !== "p" && !ESCAPED_SETS.has(letter)) {
      this.refuse("an escape that XML Schema has");
    }
    this.at++;
    if (code !== undefined) return code;
    const set = ESCAPED_SETS.get(letter) ?? this.property();
    return char === letter ? set : complement(set);
  }

  private property(): CharacterSet {
    const end = this.chars.indexOf("}", this.at);
    if (!this.skip("{") || end < 0) this.refuse("a name in braces");
    const set = propertySet(this.chars.slice(this.at, end).join(""));
    if (set === undefined) this.refuse("the name of a Unicode category or block");
    this.at = end + 1;
    return set;
  }
}

/** Gives a test of whole texts. A bad pattern throws `IllegalArgumentException`. */
export function compilePattern(source: string): (text: string) => boolean {
  const automaton = new Automaton(new Parser(source).parse(), (set, code: number) => set(code));
  return (text) => {
    let state = automaton.start;
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      let next = unit < state.shortcuts.length ? state.shortcuts[unit] : undefined;
      if (next === undefined) {
        const code = text.codePointAt(index)!;
        if (code > 0xffff) index++;
        next = automaton.step(state, code);
        if (next === undefined) return false;
        // ASCII, by its code.
        if (code < 0x80 && state.steps.has(code)) state.shortcuts[code] = next;
      }
      state = next;
    }
    return state.canEnd;
  };
}
