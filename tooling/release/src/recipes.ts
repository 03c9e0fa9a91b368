import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readPageCode } from "@x/manual";

/** A page's shell lines and files, with its placeholders filled in. */
export interface Recipes {
  /** The one command line that matches. */
  line(pattern: RegExp): string;
  files: Record<string, string>;
}

/** Reads a page of the manual, so that a check runs the very text that users copy. */
export function readRecipes(
  repository: string,
  page: string,
  placeholders: Record<string, string> = {},
): Recipes {
  let text = readFileSync(join(repository, page), "utf8");
  for (const [placeholder, value] of Object.entries(placeholders)) {
    assert(text.includes(placeholder), `${page} does not have ${placeholder}`);
    text = text.replaceAll(placeholder, value);
  }
  const { commands, files } = readPageCode(text);
  const lines = commands.flatMap((block) => block.split("\n"));
  return {
    files,
    line(pattern) {
      const found = new Set(lines.filter((line) => pattern.test(line)));
      assert.equal(found.size, 1, `Expected ${page} to have one command like ${pattern}`);
      return [...found][0]!;
    },
  };
}
