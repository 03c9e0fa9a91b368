import { join } from "node:path";
import { ROOT, run } from "@x/checks";
import type { PageCode } from "./examples.js";

const COMMAND = join(ROOT, "packages/saxplus/bin/saxplus.mjs");

/** Runs a page's `saxplus generate` lines whose input the page shows. Its examples import the output. */
export async function generateModules({ commands, files }: PageCode, cwd: string): Promise<void> {
  for (const line of commands.flatMap((block) => block.split("\n"))) {
    const [, args, input = ""] = /^npx saxplus (generate (\S+).*)/.exec(line) ?? [];
    if (input in files) await run(["sh", "-ec", `node '${COMMAND}' ${args}`], { cwd });
  }
}
