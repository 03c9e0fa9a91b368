// Serves a ledger file on a port until SIGTERM, and stops as docs/serving.md says.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { ConfigDASource } from "@x/da-factory";
import { createDAHandler, toNodeListener } from "@x/da-factory/server";
import { FileLedger, LedgerDA } from "./ledger.js";

const [file, port] = process.argv.slice(2);
const config = {
  "da.impl.classname": "@x/da-factory/decorators#CacheDA",
  "cache.methods": "caller",
  "da.decoree.da.impl.classname": "FileLedger",
  "da.decoree.file": file,
};
const source = new ConfigDASource([[LedgerDA, config]], { implementations: { FileLedger } });
await source.getDA(LedgerDA);
const handler = createDAHandler(source, {
  context: ({ header }) => header("x-user"),
  authorize: ({ context }) => context !== null,
  // The check asks for this failure.
  onError: (error) => Object(error).code === "SHUTTING_DOWN" || console.error(error),
});
const server = createServer(toNodeListener(handler));
server.listen(Number(port), "127.0.0.1", () =>
  process.send!((server.address() as AddressInfo).port),
);

// The process must end by itself after SIGTERM, and must not outlive the check.
process.on("disconnect", () => process.exit(1));
process.channel!.unref();

async function stop(): Promise<void> {
  server.close();
  await handler.close();
  await source.shutdown();
  // The earlier release's `close` does not answer a request whose body is on its way, and on a busy
  // machine no delay is surely long enough. So that server waits for its clients to leave.
  if (!process.env.IS_EARLIER) server.closeAllConnections();
}
process.once("SIGTERM", () => void stop());
