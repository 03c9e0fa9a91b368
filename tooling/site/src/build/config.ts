import { anchorOf } from "@x/manual";
import { defineConfig, type MarkdownRenderer } from "vitepress";
import { readContents, sitePath } from "./contents.js";
import { BASE, BUILT } from "./folders.js";

/** Makes Markdown that was written for GitHub mean the same here. */
function asOnGitHub(markdown: MarkdownRenderer): void {
  const { rules } = markdown.renderer;
  const { fence, code_inline, link_open } = rules;
  rules.fence = (tokens, at, ...rest) => {
    const file = /title="([^"]+)"/.exec(tokens[at]!.info)?.[1];
    const caption = file ? `<p class="file-name">${markdown.utils.escapeHtml(file)}</p>` : "";
    return caption + fence!(tokens, at, ...rest);
  };
  // Vue would run what stands in double braces.
  rules.code_inline = (...args) => code_inline!(...args).replace("<code", "<code v-pre");
  rules.link_open = (tokens, at, ...rest) => {
    const href = tokens[at]!.attrGet("href")!;
    if (!URL.canParse(href)) tokens[at]!.attrSet("href", sitePath(href));
    return link_open!(tokens, at, ...rest);
  };
}

export default defineConfig({
  title: "XML, ranges, data",
  description: "Typed XML, ranges and data access for TypeScript",
  base: BASE,
  outDir: BUILT,
  head: [["link", { rel: "icon", href: "data:," }]],
  markdown: { anchor: { slugify: anchorOf }, attrs: { disable: true }, config: asOnGitHub },
  vite: { worker: { format: "es" }, build: { target: "es2022", chunkSizeWarningLimit: 1000 } },
  themeConfig: {
    search: { provider: "local", options: { detailedView: true } },
    nav: [
      { text: "Manual", link: "/" },
      { text: "Playground", link: "/playground" },
      // TypeDoc's pages are not the router's.
      { text: "API reference", link: "/api/index.html", target: "_self" },
    ],
    sidebar: readContents().map(({ title, pages }) => ({
      text: title,
      items: pages.map((page) => ({ text: page.title, link: `/${sitePath(page.path)}` })),
    })),
  },
});
