// Uses the built site in Chromium as a visitor does. With a folder as its argument, it leaves
// screenshots there.
import assert from "node:assert/strict";
import { Checklist, chromiumOptions, listen } from "@x/checks";
import { chromium } from "playwright-core";
import { BASE } from "../build/folders.js";
import { createSiteServer } from "../build/server.js";
import { checkLayouts, checkManual } from "./manual.js";
import { checkRangesTab, checkXmlTab } from "./playground.js";

const list = new Checklist();
const server = createSiteServer();
const site = `http://127.0.0.1:${await listen(server)}${BASE}`;
const browser = await chromium.launch(await chromiumOptions());
try {
  const context = await browser.newContext({ baseURL: site, locale: "de-DE" });
  const troubles: string[] = [];
  await context.route(
    ({ href }) => !href.startsWith(site),
    (route) => {
      troubles.push(`It asks for ${route.request().url()}`);
      return route.abort();
    },
  );
  context.on("weberror", (error) => troubles.push(String(error.error())));
  context.on("response", (response) => {
    if (response.status() >= 400) troubles.push(`${response.url()} is missing`);
  });

  const page = await context.newPage();
  await checkManual(list, page);
  await checkXmlTab(list, page);
  await checkRangesTab(list, page);
  await checkLayouts(list, page, process.argv[2]);
  await list.check("nothing failed, was missing or came from another host", () =>
    assert.deepEqual(troubles, []),
  );
} finally {
  await browser.close();
  server.close().closeAllConnections();
}
list.finish();
