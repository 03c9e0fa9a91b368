// A tarball has no repository to link to, so it carries the guides that its README links to.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { RELATIVE_DOCS, ROOT } from "./workspace.js";

/** It is about all five packages. */
const LEFT_OUT = "performance.md";
/** The text and the path of a link that has no scheme and does not stay on its page. */
const LINK = /\[((?:`[^`\n]*`|[^[\]`])+)\]\(([\w./-]+)(?:#[^)]*)?\)/g;

/**
 * @param {string} page
 * @param {string[]} shipped the paths, as seen from the page, that its links may lead to
 * @returns {string} the page, with only the text of its other links
 */
function withLinksTo(page, shipped) {
  return page
    .split(/(^```[^]*?^```)/m)
    .map((part) =>
      part.startsWith("```")
        ? part
        : part.replace(LINK, (link, text, path) => (shipped.includes(path) ? link : text)),
    )
    .join("");
}

/** @param {string} stage a copy of a package's folder */
export function stageGuides(stage) {
  const readme = readFileSync(join(stage, "README.md"), "utf8").replaceAll(
    RELATIVE_DOCS,
    "](docs/",
  );
  const linked = Array.from(readme.matchAll(/docs\/([\w-]+\.md)/g), ([, name = ""]) => name);
  const guides = linked.filter((name) => name !== LEFT_OUT);
  writeFileSync(
    join(stage, "README.md"),
    withLinksTo(
      readme,
      guides.map((name) => `docs/${name}`),
    ),
  );
  mkdirSync(join(stage, "docs"));
  for (const name of guides) {
    const page = readFileSync(join(ROOT, "docs", name), "utf8");
    writeFileSync(join(stage, "docs", name), withLinksTo(page, guides));
  }
}
