import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Checklist, ROOT } from "@x/checks";
import { linksOf } from "@x/manual";
import type { Page } from "playwright-core";
import { allPaths } from "../build/contents.js";
import { BASE, BUILT } from "../build/folders.js";

/** The built pages below a folder in which the pattern is found. */
function pagesWith(folder: string, pattern: RegExp, without?: RegExp): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const pages = names.filter((name) => name.endsWith(".html"));
  assert(pages.length > 0, `${folder} has no pages`);
  return pages.filter((name) => {
    const html = readFileSync(join(folder, name), "utf8");
    return pattern.test(without ? html.replace(without, "") : html);
  });
}

export async function checkManual(list: Checklist, page: Page): Promise<void> {
  await list.check("every guide is on the site and in llms.txt", () => {
    const guides = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
    assert.deepEqual(
      guides.filter((name) => !allPaths().includes(`docs/${name}`)),
      [],
    );
    const links = linksOf(readFileSync(join(BUILT, "llms.txt"), "utf8"));
    assert(links.length > guides.length);
    assert.deepEqual(
      links.filter((link) => !existsSync(join(BUILT, link.slice(BASE.length)))),
      [],
    );
  });
  await list.check("no page names a script, style or picture of another host", () => {
    assert.deepEqual(pagesWith(BUILT, /<(script|link|img|iframe)\b[^>]*="(https?:)?\/\//), []);
  });
  await list.check("the search finds a guide's section", async () => {
    await page.goto("./");
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("searchbox").fill("business time");
    await page.locator('.result[href*="time.html#business-time"]').click();
    await page.locator("h2#business-time").waitFor();
  });
  await list.check("the API reference has a landing page, and no stray backticks", async () => {
    await page.getByRole("link", { name: "API reference" }).first().click();
    await page.getByRole("link", { name: "BusinessCalendar" }).first().click();
    await page.getByRole("heading", { name: "Class BusinessCalendar" }).waitFor();
    // A template literal type has them by right.
    const code = /<pre>[^]*?<\/pre>|<span class="tsd-signature-symbol">`<\/span>/g;
    assert.deepEqual(pagesWith(join(BUILT, "api"), /`/, code), []);
  });
}

const VIEWS: Record<string, [path: string, button?: string]> = {
  home: ["./"],
  guide: ["docs/time.html"],
  xml: ["playground.html"],
  ranges: ["playground.html", "Ranges"],
};

export async function checkLayouts(list: Checklist, page: Page, folder?: string): Promise<void> {
  for (const [width, colorScheme] of [
    [1280, "light"],
    [375, "dark"],
  ] as const) {
    await list.check(
      `nothing is wider than a ${colorScheme} screen of ${width} pixels`,
      async () => {
        await page.setViewportSize({ width, height: 900 });
        await page.emulateMedia({ colorScheme });
        for (const [name, [path, button]] of Object.entries(VIEWS)) {
          await page.goto(path);
          if (button) await page.getByRole("button", { name: button, exact: true }).click();
          await page.locator(".vp-doc h1, button.message, .timeline").first().waitFor();
          assert.equal(
            await page.evaluate(() => document.documentElement.scrollWidth),
            width,
            name,
          );
          const fullPage = path.startsWith("playground");
          if (folder)
            await page.screenshot({ path: join(folder, `${name}-${width}.png`), fullPage });
        }
      },
    );
  }
}
