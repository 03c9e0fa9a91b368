// Serves the store that a .properties file describes to importers elsewhere.
import { createHash, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { parseArgs } from "node:util";
import { ConfigDASource, type DAException } from "@x/da-factory";
import { createDAHandler, toNodeListener } from "@x/da-factory/server";
import { ValueMap } from "@x/value";
import { explain, ownFile, runProgram } from "./program.js";
import { storeOptions } from "./store/open-store.js";
import { BookingsDA, codecs, StatementDA } from "./store/statement-da.js";

/** As in remote.properties. A start can take as long, since it waits for another server's commit. */
const LONGEST_COMMIT_MS = 600_000;

/** Digests have one length, so comparing them takes the same time for any guess. */
function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}

await runProgram(async (args) => {
  const { values } = parseArgs({
    args,
    options: {
      config: { type: "string", default: ownFile("config/postgres.properties") },
      port: { type: "string", default: "8053" },
    },
  });
  const port = new ValueMap({ "--port": values.port }).getInt("--port");
  const token = process.env.STATEMENTS_TOKEN;
  if (!token) throw new Error("Set STATEMENTS_TOKEN to the secret that importers must send");
  const expected = digest(`Bearer ${token}`);

  const options = { ...storeOptions, startTimeoutMs: LONGEST_COMMIT_MS };
  let source = new ConfigDASource([[BookingsDA, values.config]], options);
  try {
    // A store that cannot open should stop the start. One of an earlier release lacks a method.
    await source.getDA(BookingsDA).catch(async (error: DAException) => {
      if (error.code !== "WRONG_TYPE") throw error;
      source = new ConfigDASource([[StatementDA, values.config]], options);
      await source.getDA(StatementDA);
    });
    const handler = createDAHandler(source, {
      codecs,
      authorize: ({ request }) =>
        timingSafeEqual(digest(request.headers.get("authorization") ?? ""), expected),
      onError: (error) => console.error(explain(error)),
    });
    const server = createServer(toNodeListener(handler)).listen(port, "127.0.0.1");
    await once(server, "listening");
    console.log(`Serving on http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
    server.close();
    await handler.close({ timeoutMs: LONGEST_COMMIT_MS });
  } finally {
    await source.shutdown();
  }
});
