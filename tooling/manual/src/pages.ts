import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { RELEASED_COMMIT, RELEASED_SCOPE, ROOT, run } from "@x/checks";

/** One edition of the manual. A page is named by its path from the repository's root. */
export interface Manual {
  pages(): Promise<string[]>;
  read(page: string): Promise<string>;
}

const PAGE = /^(docs\/[^/]+|((packages|tooling)\/[^/]+\/)?README)\.md$/;

const git = (...args: string[]): Promise<string> => run(["git", ...args], { cwd: ROOT });
const pagesIn = (listing: string): string[] =>
  listing.split("\n").filter((path) => PAGE.test(path));

export const currentManual: Manual = {
  pages: async () =>
    pagesIn(await git("ls-files", "--cached", "--others", "--exclude-standard")).filter((page) =>
      existsSync(join(ROOT, page)),
    ),
  read: (page) => readFile(join(ROOT, page), "utf8"),
};

/** The first release's manual, from git. Only its imports follow a move to another scope. */
export const releasedManual: Manual = {
  pages: async () => pagesIn(await git("ls-tree", "-r", "--name-only", RELEASED_COMMIT)),
  read: async (page) =>
    (await git("show", `${RELEASED_COMMIT}:${page}`)).replaceAll(
      `from "${RELEASED_SCOPE}`,
      'from "@x/',
    ),
};
