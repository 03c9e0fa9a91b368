// Runs @x/da-factory as a service on loopback: through restarts, for long, and against the release.
import { Checklist } from "../harness/index.js";
import { checkLeaks } from "./leaks.js";
import { checkReleasedClient, checkReleasedServer } from "./released.js";
import { checkRestarts, checkUnsentRestarts } from "./restarts.js";

/** Turns a hang into a failure. The servers end with this process. */
const PATIENCE_MS = 10 * 60_000;
setTimeout(() => {
  throw new Error("The service check hangs");
}, PATIENCE_MS).unref();

const list = new Checklist();
await list.check(
  "the released client's requests get the replies that they got",
  checkReleasedClient,
);
await list.check("the released server's replies are understood", checkReleasedServer);
await list.check("servers are replaced under load without a failed or lost call", checkRestarts);
await list.check(
  "with retry.unsent and no proxy, no write fails or is doubled",
  checkUnsentRestarts,
);
await list.check("calls, cancellations and timeouts leave nothing behind", checkLeaks);
list.finish();
