import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { getEventListeners, once } from "node:events";
import { type DAException, DAFactory, withCall } from "@x/da-factory";
import { stop } from "../harness/index.js";
import { EchoDA } from "./echo.js";
import { type Holdings, watchHoldings } from "./holdings.js";

const WARM_UP_CALLS = 5000;
const CALLS = 100_000;
const IN_FLIGHT = 50;
/** Ten bytes for each call; the least object that a call could leave behind is larger. */
const MOST_GROWTH = CALLS * 10;

/** What aborts each call that is to be aborted once it has reached the server. */
const controllers = new Map<number, AbortController>();

/** Of a hundred calls, one is aborted on the server, one before it is sent, and one times out. */
async function makeCall(echo: EchoDA, id: number): Promise<void> {
  const user = `user-${id % 7}`;
  const mine = withCall(echo, { headers: { "x-user": user }, timeoutMs: 60_000 });
  const codeOf = (call: Promise<void>): Promise<unknown> =>
    call.catch((error: DAException) => error.code);
  if (id % 100 > 2) return assert.equal(await mine.echo(id), `${user} ${id}`);
  if (id % 100 === 2) {
    return assert.equal(await codeOf(withCall(mine, { timeoutMs: 20 }).hang(id)), "TIMEOUT");
  }
  const controller = new AbortController();
  controllers.set(id, controller);
  const call = withCall(mine, { signal: controller.signal }).hang(id);
  if (id % 100 === 1) controller.abort();
  assert.equal(await codeOf(call), "ABORTED");
  controllers.delete(id);
}

async function makeCalls(echo: EchoDA, count: number): Promise<void> {
  let made = 0;
  const caller = async (): Promise<void> => {
    while (made < count) await makeCall(echo, made++);
  };
  await Promise.all(Array.from({ length: IN_FLIGHT }, caller));
}

function connect(port: number): Promise<EchoDA> {
  const config = {
    "da.impl.classname": "@x/da-factory/decorators#CacheDA",
    "cache.methods": "echo, hang",
    "cache.max": 100,
    "da.decoree.da.impl.classname": "@x/da-factory/decorators#RetryDA",
    "da.decoree.retry.methods": "echo, hang",
    "da.decoree.da.decoree.da.remote.source.url": `http://127.0.0.1:${port}/`,
    "da.decoree.da.decoree.da.remote.idle.ms": 500,
  };
  return DAFactory.create(config, EchoDA);
}

function compare(side: string, before: Holdings, after: Holdings): string {
  const growth = `the ${side}'s heap grew by ${Math.round((after.heap - before.heap) / 1000)} kB`;
  assert.deepEqual(after.warnings, []);
  assert.deepEqual(after.resources, before.resources);
  assert(after.heap - before.heap < MOST_GROWTH, growth);
  return growth;
}

export async function checkLeaks(): Promise<string> {
  const measure = watchHoldings();
  const child = fork(new URL("./echo-server.js", import.meta.url));
  try {
    const [port] = await once(child, "message");
    child.on("message", ({ hangs }: { hangs: number }) => controllers.get(hangs)?.abort());
    const { signal } = new AbortController();
    const echo = withCall(await connect(port), { signal });

    const holdingsAfter = async (calls: number): Promise<Record<"client" | "server", Holdings>> => {
      await makeCalls(echo, calls);
      const client = await measure();
      assert.deepEqual(getEventListeners(signal, "abort"), []);
      child.send("measure");
      let server;
      do [server] = await once(child, "message");
      while ("hangs" in server);
      assert.equal(server.hanging, 0, "The signal of an abandoned call did not abort");
      return { client, server };
    };
    const before = await holdingsAfter(WARM_UP_CALLS);
    const after = await holdingsAfter(CALLS);
    await echo.shutdown();
    const client = compare("client", before.client, after.client);
    return `${CALLS} calls; ${client}, ${compare("server", before.server, after.server)}`;
  } finally {
    await stop(child);
  }
}
