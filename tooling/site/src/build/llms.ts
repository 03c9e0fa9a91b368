// The manual for language models, as llmstxt.org lays it out.
import { marked } from "marked";
import { allPaths, readContents, readPage } from "./contents.js";
import { BASE } from "./folders.js";

/** The title, and the first sentence after it. */
function opening(path: string): [title: string, sentence: string] {
  const tokens = marked.lexer(readPage(path));
  const [title = "", paragraph = ""] = ["heading", "paragraph"].map(
    (type) => tokens.find((token) => token.type === type)?.raw,
  );
  const plain = paragraph.replace(/\s+/g, " ").replace(/\[([^\]]+)\]\([^)]+\)/g, "$1");
  return [title.trim(), plain.trim().split(/(?<=\.) /)[0]!];
}

/** The index, the whole manual in one file, and each page as Markdown, by their paths in the site. */
export function filesForModels(): Record<string, string> {
  const [title, summary] = opening("README.md");
  const sections = readContents().map(({ title, pages }) => {
    const links = pages.map(
      ({ title, path }) => `- [${title}](${BASE}${path}): ${opening(path)[1]}`,
    );
    return [`## ${title}`, "", ...links].join("\n");
  });
  const whole = `[The whole manual](${BASE}llms-full.txt) is also one file.`;
  return {
    "llms.txt": `${[title, `> ${summary}`, whole, ...sections].join("\n\n")}\n`,
    "llms-full.txt": allPaths().map(readPage).join("\n"),
    ...Object.fromEntries(allPaths().map((path) => [path, readPage(path)])),
  };
}
