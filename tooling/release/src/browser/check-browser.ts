import assert from "node:assert/strict";
import { cp } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import { join } from "node:path";
import { chromiumOptions, listen } from "@x/checks";
import { ConfigDASource, ValidationDAException } from "@x/da-factory";
import { createDAHandler, toNodeListener } from "@x/da-factory/server";
import type { Decimal } from "@x/num-range";
import type { PlainDateRange } from "@x/time-range";
import { chromium } from "playwright-core";
import { bundle } from "../bundle.js";
import { codecs, Prices } from "./prices.js";

const HTML =
  '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/page.js"></script>';

// In Latin-1. The second half is sent only once the page has acted on the first.
const XML_HALVES = [
  '<?xml version="1.0" encoding="ISO-8859-1"?><stays><stay room="Café"><from>2024-05-01</from>' +
    '<to>2024-05-03</to><price>0.10</price></stay><stay room="Lo',
  'ft"><from>2024-05-10</from><to>2024-05-11</to><price>89.95</price></stay></stays>',
];

const EXPECTED = [
  "Café 1 May 2024 0.30 true 9007199254740993",
  "Loft 10 May 2024 179.90 false 9007199254740993",
  "ValidationDAException: A stay needs both ends",
  "{[2024-05-04,2024-05-09]}",
  "{[1,6]}",
  "25 hours",
];

class FlatPrices implements Prices {
  init(): void {}
  shutdown(): void {}
  async quote(stay: PlainDateRange, perNight: Decimal): Promise<{ total: Decimal; id: bigint }> {
    const nights = stay.size();
    if (nights === null) throw new ValidationDAException("A stay needs both ends");
    return { total: perNight.times(nights), id: 9007199254740993n };
  }
}

function createSite(script: Uint8Array): Server {
  const source = new ConfigDASource([[Prices, { "da.impl.classname": "flat" }]], {
    implementations: { flat: FlatPrices },
  });
  const rpc = toNodeListener(createDAHandler(source, { codecs, authorize: () => true }));
  let finishXml: (() => void) | undefined;
  return createServer((request, response) => {
    if (request.url === "/rpc") {
      finishXml?.();
      finishXml = undefined;
      rpc(request, response);
    } else if (request.url === "/stays.xml") {
      response.setHeader("content-type", "application/xml").write(XML_HALVES[0], "latin1");
      finishXml = () => response.end(XML_HALVES[1], "latin1");
    } else if (request.url === "/page.js") {
      response.setHeader("content-type", "text/javascript").end(script);
    } else {
      response.setHeader("content-type", "text/html").end(HTML);
    }
  });
}

/** Bundles the page from a project that has all five packages, and runs it in Chromium. */
export async function checkBrowser(project: string): Promise<string> {
  for (const file of ["page.js", "prices.js"]) {
    await cp(new URL(file, import.meta.url), join(project, file));
  }
  const site = createSite(await bundle(project, 'import "./page.js";'));
  const browser = await chromium.launch(await chromiumOptions());
  try {
    const page = await browser.newPage({ locale: "de-DE", timezoneId: "Pacific/Apia" });
    const failure = new Promise<never>((_, reject) => page.on("pageerror", reject));
    const shown = page
      .goto(`http://127.0.0.1:${await listen(site)}/`)
      .then(() => page.locator("pre").textContent());
    assert.deepEqual((await Promise.race([shown, failure]))?.split("\n"), EXPECTED);
    return `Chromium ${browser.version()}`;
  } finally {
    await browser.close();
    site.close().closeAllConnections();
  }
}
