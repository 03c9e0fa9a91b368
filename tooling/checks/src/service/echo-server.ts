// Serves EchoDA. It tells its parent its port, then each call that hangs, and on request its holdings.
import { once } from "node:events";
import { createServer } from "node:http";
import { ConfigDASource, currentCall } from "@x/da-factory";
import { createDAHandler, toNodeListener } from "@x/da-factory/server";
import { listen } from "../harness/loopback.js";
import { EchoDA } from "./echo.js";
import { watchHoldings } from "./holdings.js";

const measure = watchHoldings();
let hanging = 0;

class Echo implements EchoDA {
  init(): void {}
  shutdown(): void {}
  async echo(id: number): Promise<string> {
    return `${currentCall()!.context} ${id}`;
  }
  async hang(id: number): Promise<void> {
    hanging++;
    process.send!({ hangs: id });
    await once(currentCall()!.signal, "abort");
    hanging--;
  }
}

const source = new ConfigDASource([[EchoDA, { "da.impl.classname": "Echo" }]], {
  implementations: { Echo },
});
const handler = createDAHandler(source, {
  context: ({ header }) => header("x-user"),
  authorize: () => true,
  onError: (error) => process.emitWarning(String(error)),
});
process.send!(await listen(createServer(toNodeListener(handler))));
process.on("message", () => void measure().then((held) => process.send!({ ...held, hanging })));
process.on("disconnect", () => process.exit());
