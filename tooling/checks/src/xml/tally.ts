/** Counts a script's checks, prints each miss, and sets the exit code. */
export class Tally {
  private passed = 0;
  private failed = 0;

  /** A check misses by throwing. */
  async check(title: string, run: () => unknown): Promise<void> {
    try {
      await run();
      this.passed++;
    } catch (error) {
      this.failed++;
      console.log(`FAIL ${title}: ${error instanceof Error ? error.message : String(error)}`);
    }
  }

  finish(): void {
    console.log(`${this.passed} passed, ${this.failed} failed`);
    if (this.failed > 0 || this.passed === 0) process.exitCode = 1;
  }
}
