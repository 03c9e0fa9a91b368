import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { RELEASED_SCOPE, RELEASES, ROOT, run } from "@x/checks";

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

/** A release's manual, from git. Only the names of packages follow a move to another scope. */
export function releasedManual(version: string): Manual {
  const commit = new Map(Object.entries(RELEASES)).get(version);
  if (commit === undefined) throw new Error(`The releases are ${Object.keys(RELEASES).join(", ")}`);
  return {
    pages: async () => pagesIn(await git("ls-tree", "-r", "--name-only", commit)),
    read: async (page) =>
      (await git("show", `${commit}:${page}`)).replaceAll(
        new RegExp(`(?<=from "|--type \\S+=)${RELEASED_SCOPE}`, "g"),
        "@x/",
      ),
  };
}
