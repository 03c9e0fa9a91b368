import { describeInput } from "@x/value";
import { NAME } from "../syntax/names.js";
import type { Faults } from "../sax-exception.js";

/** Where the faults at an offset in the scanned text go. */
export type FaultsAtOffset = (offset: number) => Faults;

const SPACE = /[ \t\n\r]+/y;
const QUOTED = /"[^"]*"|'[^']*'/y;
const ANY_NAME = new RegExp(NAME, "y");

/** A cursor over a DOCTYPE, or over the text of a parameter entity. Patterns must be sticky. */
export class Scanner {
  offset = 0;

  constructor(
    private readonly text: string,
    private readonly faultsAt: FaultsAtOffset,
  ) {}

  get isAtEnd(): boolean {
    return this.offset === this.text.length;
  }

  /** Moves past `pattern` if it comes next, and gives what it matched. */
  take(pattern: string | RegExp): string | undefined {
    let found: string | undefined;
    if (typeof pattern === "string") {
      if (this.text.startsWith(pattern, this.offset)) found = pattern;
    } else {
      pattern.lastIndex = this.offset;
      found = pattern.exec(this.text)?.[0];
    }
    this.offset += found?.length ?? 0;
    return found;
  }

  expect(pattern: string | RegExp, expected = describeInput(pattern)): string {
    return this.take(pattern) ?? this.fail(expected);
  }

  skipSpace(): boolean {
    return this.take(SPACE) !== undefined;
  }

  space(): void {
    this.expect(SPACE, "a space");
  }

  name(): string {
    return this.expect(ANY_NAME, "a name");
  }

  /** What stands between a pair of quotes. */
  quoted(): string {
    return this.expect(QUOTED, "text in quotes").slice(1, -1);
  }

  /** Reports faults at the cursor's present position, wherever it has moved by then. */
  here(): Faults {
    return this.faultsAt(this.offset);
  }

  fail(expected: string): never {
    const rest = this.text.slice(this.offset, this.offset + 20);
    const found = this.isAtEnd ? "its end" : describeInput(rest);
    return this.here().refuse(
      "MALFORMED_XML",
      `Expected ${expected} in the DOCTYPE, but found ${found}`,
    );
  }
}
