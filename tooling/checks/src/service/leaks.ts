import assert from "node:assert/strict";
import { subscribe } from "node:diagnostics_channel";
import { getEventListeners, once } from "node:events";
import { createServer } from "node:http";
import type { Socket } from "node:net";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import {
  ConfigDASource,
  currentCall,
  type DAException,
  DAFactory,
  defineDA,
  type GenericDA,
  withCall,
} from "@x/da-factory";
import { createDAHandler, toNodeListener } from "@x/da-factory/server";
import { listen, waitUntil } from "../harness/index.js";

const WARM_UP_CALLS = 5000;
const CALLS = 100_000;
const IN_FLIGHT = 50;
/** Ten bytes for each call; the least object that a call could leave behind is larger. */
const MOST_GROWTH = CALLS * 10;

interface EchoDA extends GenericDA {
  echo(id: number): Promise<unknown>;
  hang(id: number): Promise<void>;
}
const EchoDA = defineDA<EchoDA>("EchoDA", { echo: true, hang: true });

/** What aborts each call that is to be aborted once it has reached the server. */
const controllers = new Map<number, AbortController>();
let hanging = 0;

class Echo implements EchoDA {
  init(): void {}
  shutdown(): void {}
  async echo(id: number): Promise<unknown> {
    return `${currentCall()!.context} ${id}`;
  }
  async hang(id: number): Promise<void> {
    hanging++;
    const aborted = once(currentCall()!.signal, "abort");
    controllers.get(id)?.abort();
    await aborted;
    hanging--;
  }
}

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

function heapUsed(): number {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  collect();
  collect();
  return process.memoryUsage().heapUsed;
}

export async function checkLeaks(): Promise<string> {
  const faults: unknown[] = [];
  // Node warns of an emitter, such as a kept socket, whose listeners pile up.
  process.on("warning", (warning) => faults.push(warning));
  let sockets = 0;
  const count = (socket: Socket): void => {
    sockets++;
    socket.once("close", () => sockets--);
  };
  subscribe("net.client.socket", (message) => count((message as { socket: Socket }).socket));

  const source = new ConfigDASource([[EchoDA, { "da.impl.classname": "Echo" }]], {
    implementations: { Echo },
  });
  const handler = createDAHandler(source, {
    context: ({ header }) => header("x-user"),
    authorize: () => true,
    onError: (error) => faults.push(error),
  });
  const server = createServer(toNodeListener(handler)).on("connection", count);
  const config = {
    "da.impl.classname": "@x/da-factory/decorators#CacheDA",
    "cache.methods": "echo, hang",
    "cache.max": 100,
    "da.decoree.da.impl.classname": "@x/da-factory/decorators#RetryDA",
    "da.decoree.retry.methods": "echo, hang",
    "da.decoree.da.decoree.da.remote.source.url": `http://127.0.0.1:${await listen(server)}/`,
    "da.decoree.da.decoree.da.remote.idle.ms": 500,
  };
  const { signal } = new AbortController();
  const echo = withCall(await DAFactory.create(config, EchoDA), { signal });

  const atRest = async (calls: number): Promise<{ heap: number; held: object }> => {
    await makeCalls(echo, calls);
    await waitUntil(
      "all sockets are closed and all methods have ended",
      async () => sockets + hanging === 0,
    );
    const listeners = getEventListeners(signal, "abort").length;
    return {
      heap: heapUsed(),
      held: { listeners, resources: process.getActiveResourcesInfo().sort() },
    };
  };
  try {
    const before = await atRest(WARM_UP_CALLS);
    const after = await atRest(CALLS);
    assert.deepEqual(faults, []);
    assert.deepEqual(after.held, { ...before.held, listeners: 0 });
    const growth = `the heap grew by ${Math.round((after.heap - before.heap) / 1000)} kB`;
    assert(after.heap - before.heap < MOST_GROWTH, growth);
    return `${CALLS} calls; ${growth}`;
  } finally {
    server.close().closeAllConnections();
    await echo.shutdown();
  }
}
