import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { marked } from "marked";

/** The anchors that GitHub gives a page's headings. */
function anchors(path: string): string[] {
  return marked.lexer(readFileSync(path, "utf8")).flatMap((token) => {
    if (token.type !== "heading") return [];
    const text = (token.text as string).toLowerCase();
    return [text.replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-")];
  });
}

/** The page's relative links that lead to no file or no heading. */
export function brokenLinks(path: string): string[] {
  const links: string[] = [];
  void marked.walkTokens(marked.lexer(readFileSync(path, "utf8")), (token) => {
    if (token.type === "link" || token.type === "image") links.push(token.href as string);
  });
  return links.filter((link) => {
    if (URL.canParse(link)) return false;
    const [file, anchor] = link.split("#");
    const target = file ? resolve(dirname(path), file) : path;
    return !existsSync(target) || (anchor !== undefined && !anchors(target).includes(anchor));
  });
}
