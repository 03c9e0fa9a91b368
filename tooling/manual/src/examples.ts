import { marked, type Tokens } from "marked";

/** A program in a page, and what the page says that it prints. */
export interface Example {
  line: number;
  code: string;
  output: string;
}

/** What a page's code blocks hold. `docs/contributing.md` gives the convention. */
export interface PageCode {
  examples: Example[];
  /** The blocks with a title, by that file name. */
  files: Record<string, string>;
  /** The shell blocks. */
  commands: string[];
  /** What the page says that a shell block prints, by the block's text. */
  outputs: Record<string, string>;
}

/** Sorts a page's code blocks. Throws for one that nothing would check. */
export function readPageCode(markdown: string): PageCode {
  const blocks: Tokens.Code[] = [];
  void marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === "code") blocks.push(token as Tokens.Code);
  });
  const fenceLines = markdown
    .split("\n")
    .flatMap((text, index) => (/^\s*```\w/.test(text) ? [index + 1] : []));

  const page: PageCode = { examples: [], files: {}, commands: [], outputs: {} };
  blocks.forEach(({ lang = "", text }, index) => {
    const title = /\btitle="([^"]+)"/.exec(lang)?.[1];
    const line = fenceLines[index] ?? 0;
    const next = blocks[index + 1];
    const output = next?.lang === "text" ? next.text : "";
    if (title !== undefined) {
      if (title in page.files) throw new Error(`Line ${line}: a second file named ${title}`);
      page.files[title] = `${text}\n`;
    } else if (lang === "ts") {
      page.examples.push({ line, code: `${text}\n`, output });
    } else if (lang === "sh") {
      page.commands.push(text);
      page.outputs[text] = output;
    } else if (lang !== "text" && lang !== "mermaid") {
      throw new Error(`Line ${line}: a block that is not ts, sh, text or mermaid needs a title`);
    }
  });
  return page;
}

/** Output without the differences that a page cannot show. */
export function visible(output: string): string {
  return output.replace(/[ \t]+$/gm, "").trimEnd();
}
