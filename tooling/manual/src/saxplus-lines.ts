import assert from "node:assert/strict";
import { join } from "node:path";
import { attempt, ROOT, run } from "@x/checks";
import { type PageCode, visible } from "./examples.js";

const COMMAND = join(ROOT, "packages/saxplus/bin/saxplus.mjs");

/**
 * Runs a page's `saxplus` lines whose first input the page shows. Its examples import what `generate`
 * writes, and `validate` must print the text after its block.
 */
export async function runSaxplusLines(page: PageCode, cwd: string): Promise<void> {
  for (const block of page.commands) {
    for (const line of block.split("\n")) {
      const [, args, command, input = ""] =
        /^npx saxplus ((generate|validate) (\S+).*)/.exec(line) ?? [];
      if (!(input in page.files)) continue;
      const argv: [string, ...string[]] = ["sh", "-ec", `node '${COMMAND}' ${args}`];
      if (command === "generate") {
        await run(argv, { cwd });
      } else {
        // The faults come first, and the summary last, on standard error.
        const { stdout, stderr } = await attempt(argv, { cwd });
        assert.equal(visible(stdout + stderr), visible(page.outputs[block]!));
      }
    }
  }
}
