import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { ROOT } from "@x/checks";
import { marked } from "marked";

/** The anchor that GitHub gives a heading. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

function anchors(path: string): string[] {
  return marked
    .lexer(readFileSync(path, "utf8"))
    .flatMap((token) => (token.type === "heading" ? [anchorOf(token.text as string)] : []));
}

/** Where a page's links and images lead. */
export function linksOf(markdown: string): string[] {
  const links: string[] = [];
  void marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === "link" || token.type === "image") links.push(token.href as string);
  });
  return links;
}

/** How whole addresses of this repository's files begin, once `pnpm rescope` has given it one. */
function ownAddress(): string | undefined {
  const manifest = readFileSync(join(ROOT, "packages/value/package.json"), "utf8");
  const { repository } = JSON.parse(manifest) as { repository?: { url: string } };
  return repository?.url.replace(/^git\+(.*)\.git$/, "$1/blob/main/");
}

/** The page's links into the repository that lead to no file or no heading. */
export function brokenLinks(path: string): string[] {
  const address = ownAddress();
  return linksOf(readFileSync(path, "utf8")).filter((link) => {
    const isOwn = address !== undefined && link.startsWith(address);
    if (URL.canParse(link) && !isOwn) return false;
    const [file, anchor] = (isOwn ? link.slice(address.length) : link).split("#");
    const target = file ? resolve(isOwn ? ROOT : dirname(path), file) : path;
    return !existsSync(target) || (anchor !== undefined && !anchors(target).includes(anchor));
  });
}
