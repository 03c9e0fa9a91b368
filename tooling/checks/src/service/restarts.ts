import assert from "node:assert/strict";
import { createServer } from "node:http";
import { ConfigDASource, DAFactory } from "@x/da-factory";
import { createDAHandler, toNodeListener } from "@x/da-factory/server";
import { listen } from "../harness/index.js";
import { earlierLedgerServer } from "./earlier-release.js";
import { Fleet, stopCleanly } from "./fleet.js";
import { LedgerDA } from "./ledger.js";
import { createProxy } from "./proxy.js";
import { CLIENTS, Writers } from "./writers.js";

const REPLACEMENTS = 6;
const UNSENT_REPLACEMENTS = 4;

/** Enough attempts for a server that starts slowly on a busy machine. */
const UNSENT = { "retry.unsent": true, "retry.attempts": 12, "retry.delay.ms": 20 };

function summary({ acknowledged }: Writers, replacements: number): string {
  return `${acknowledged.length} writes by ${CLIENTS} clients, ${replacements} replacements`;
}

export function checkRestarts(): Promise<string> {
  return Fleet.run(async (fleet) => {
    const pair = [await fleet.start(), await fleet.start()];
    const proxy = createProxy(pair.map(({ port }) => port));
    const url = `http://127.0.0.1:${await listen(proxy)}/`;
    const writers = new Writers(url, { "retry.methods": "record, caller" });
    try {
      for (let round = 0; round < REPLACEMENTS; round++) {
        await writers.writeMore();
        const old = pair[round % 2]!;
        await stopCleanly(old);
        pair[round % 2] = await fleet.start(old.port);
      }
      await writers.writeMore();
    } finally {
      await writers.stop().finally(() => proxy.close());
    }
    await Promise.all(pair.map(stopCleanly));

    const files = await fleet.stored();
    // The last server starts when all clients are content with the other.
    const allTookPart = files.slice(0, -1).every((lines) => lines.length > 0);
    assert(allTookPart, "A server had no part in the load");
    const stored = new Set(files.flat());
    const lost = writers.acknowledged.filter((line) => !stored.has(line));
    assert.deepEqual(lost, [], `${lost.length} acknowledged writes are lost`);
    return summary(writers, REPLACEMENTS);
  });
}

/** Has a server record a number, and then call a further one that is closing. */
async function relay(url: string, number: number, code: string): Promise<string> {
  const handler = createDAHandler(new ConfigDASource([]), { authorize: () => true });
  await handler.close();
  const further = createServer(toNodeListener(handler));
  const config = {
    "da.impl.classname": "@x/da-factory/decorators#RetryDA",
    ...UNSENT,
    "retry.attempts": 3,
    "da.decoree.da.remote.source.url": url,
    "da.decoree.da.remote.header.X-User": "relay",
  };
  const ledger = await DAFactory.create(config, LedgerDA);
  try {
    const furtherUrl = `http://127.0.0.1:${await listen(further)}/`;
    await assert.rejects(ledger.relay(number, furtherUrl), { code });
    return `relay ${number}`;
  } finally {
    further.close();
    await ledger.shutdown();
  }
}

/** One port, no proxy, and no method that is safe to repeat. Every other server is an earlier one. */
export function checkUnsentRestarts(): Promise<string> {
  return Fleet.run(async (fleet) => {
    const earlier = await earlierLedgerServer(fleet.folder);
    let server = await fleet.start(0, earlier);
    const url = `http://127.0.0.1:${server.port}/`;
    const writers = new Writers(url, UNSENT);
    const relayed: string[] = [];
    try {
      for (let round = 0; round < UNSENT_REPLACEMENTS; round++) {
        const isEarlier = round % 2 === 0;
        await writers.writeMore();
        // The earlier server says "did not run the call" here, although it has recorded the number.
        relayed.push(await relay(url, round, isEarlier ? "SHUTTING_DOWN" : "UPSTREAM_FAILED"));
        await stopCleanly(server);
        server = await fleet.start(server.port, isEarlier ? undefined : earlier);
      }
      await writers.writeMore();
    } finally {
      await writers.stop();
    }
    await stopCleanly(server);

    const expected = [...writers.acknowledged, ...relayed].sort();
    assert.deepEqual((await fleet.stored()).flat().sort(), expected, "Writes are lost or doubled");
    return summary(writers, UNSENT_REPLACEMENTS);
  });
}
