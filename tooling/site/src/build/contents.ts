// The README's table under "Manual" is the one list of the pages, for the sidebar and llms.txt too.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "@x/checks";
import { marked, type Tokens } from "marked";

export interface Section {
  title: string;
  /** Each path is from the repository's root. */
  pages: { title: string; path: string }[];
}

export function readPage(path: string): string {
  return readFileSync(join(ROOT, path), "utf8");
}

export function readContents(): Section[] {
  const [, manual = ""] = readPage("README.md").split("\n## Manual\n");
  const table = marked.lexer(manual).find((token) => token.type === "table");
  if (table === undefined) throw new Error('The README has no table under "Manual"');
  return (table as Tokens.Table).rows.map(([title, links]) => ({
    title: title!.text,
    pages: links!.tokens
      .filter((token): token is Tokens.Link => token.type === "link")
      .map(({ text, href }) => ({ title: text.replaceAll("`", ""), path: href })),
  }));
}

export function allPaths(): string[] {
  return ["README.md", ...readContents().flatMap(({ pages }) => pages.map(({ path }) => path))];
}

/** A README is the index of its folder. */
export function sitePath(path: string): string {
  return path.replace(/README\.md(?=$|#)/, "index.md");
}
