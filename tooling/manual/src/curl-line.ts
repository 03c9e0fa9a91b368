import assert from "node:assert/strict";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { listen, run } from "@x/checks";
import { type DAHandler, toNodeListener } from "@x/da-factory/server";
import { readPageCode } from "./examples.js";
import type { Manual } from "./pages.js";

/** The page whose server the wire format's curl line calls. */
export const SERVING_PAGE = "docs/serving.md";

/** Runs that line against that server, which has been compiled into `folder`. */
export async function checkCurlLine(manual: Manual, folder: string): Promise<void> {
  const page = await manual.read("docs/wire-format.md");
  const [line = ""] = readPageCode(page).commands;
  assert.match(line, /^curl .*127\.0\.0\.1:8080/);
  const module = pathToFileURL(join(folder, SERVING_PAGE, "prices.js"));
  const { handler } = (await import(module.href)) as { handler: DAHandler };
  const server = createServer(toNodeListener(handler));
  try {
    const command = line.replace(":8080", `:${await listen(server)}`);
    const options = { env: { ...process.env, no_proxy: "127.0.0.1" } };
    for (const sku of ["A-1", "B-2"]) {
      const reply = await run(["sh", "-ec", command.replace("A-1", sku)], options);
      assert(page.includes(`\`\`\`text\n${reply}\n\`\`\``), `The page does not show ${reply}`);
    }
  } finally {
    server.close();
  }
}
