/** Runs named checks, prints how each went, and sets the exit status. */
export class Checklist {
  #passed = 0;
  #failed = 0;
  readonly #isQuiet: boolean;

  /** A quiet list prints only its failures and totals. */
  constructor({ isQuiet = false } = {}) {
    this.#isQuiet = isQuiet;
  }

  /** A check fails by throwing. Text that it returns is printed beside its title. */
  async check(title: string, body: () => Promise<string | void> | string | void): Promise<void> {
    try {
      const detail = await body();
      if (!this.#isQuiet) console.log(`ok    ${title}${detail ? `: ${detail}` : ""}`);
      this.#passed++;
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      console.log(`FAIL  ${title}\n${message.replace(/^/gm, "      ")}`);
      this.#failed++;
    }
  }

  /** Prints the totals. A list on which nothing ran fails too. */
  finish(): void {
    console.log(`${this.#passed} passed, ${this.#failed} failed`);
    if (this.#failed > 0 || this.#passed === 0) process.exitCode = 1;
  }
}
