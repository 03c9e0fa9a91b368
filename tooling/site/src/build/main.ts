// Builds the site from the manual's Markdown and the API reference, which must have been generated.
import { cp, rm } from "node:fs/promises";
import { join } from "node:path";
import { ROOT, writeFiles } from "@x/checks";
import { build } from "vitepress";
import { allPaths, readPage, sitePath } from "./contents.js";
import { BUILT, PAGES } from "./folders.js";
import { filesForModels } from "./llms.js";

await rm(PAGES, { recursive: true, force: true });
await cp(join(ROOT, "tooling/site/frame"), PAGES, { recursive: true });
await cp(join(ROOT, "docs/performance.svg"), join(PAGES, "docs/performance.svg"));
await writeFiles(PAGES, {
  ...Object.fromEntries(allPaths().map((path) => [sitePath(path), readPage(path)])),
  "LICENSE.md": `# Licence\n\n${readPage("LICENSE")}`,
});
await build(PAGES);
await cp(join(ROOT, "docs/api"), join(BUILT, "api"), { recursive: true });
await writeFiles(BUILT, filesForModels());
console.log("The site is in tooling/site/built. `pnpm site:serve` shows it.");
