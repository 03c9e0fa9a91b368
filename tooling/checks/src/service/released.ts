// Replays what the first release's client and server sent each other, so no history is needed.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { connect, createServer as createTcpServer } from "node:net";
import { join } from "node:path";
import {
  ConfigDASource,
  DAFactory,
  defineDA,
  type GenericDA,
  NotFoundDAException,
} from "@x/da-factory";
import { createDAHandler, toNodeListener } from "@x/da-factory/server";
import { listen, ROOT } from "../harness/index.js";
import { AUTHORIZATION, CALLS, CODECS, METHODS } from "./recorded-calls.js";

type Recording = Record<string, { request: string; reply: string }>;
type StoreDA = GenericDA & Record<keyof typeof METHODS, (...args: unknown[]) => Promise<unknown>>;

const StoreDA = defineDA<StoreDA>("StoreDA", METHODS);
const recording: Recording = JSON.parse(
  readFileSync(join(ROOT, "tooling/release/fixtures/1/http.json"), "utf8"),
);

class Store {
  init(): void {}
  shutdown(): void {}
  echo = (...args: unknown[]): unknown => args;
  find = (): unknown => Promise.reject(new NotFoundDAException("No record", { code: "NO_ID" }));
  crash = (): unknown => Promise.reject(new Error("A fault"));
  secret(): void {}
}

/** What the other side goes by in an HTTP message, or undefined while that is incomplete. */
function readMessage(text: string): { start: string; type?: string; body: unknown } | undefined {
  const [head = "", body = ""] = text.split("\r\n\r\n");
  const header = (name: string): string | undefined =>
    new RegExp(`^${name}: (.*)`, "im").exec(head)?.[1];
  if (Buffer.byteLength(body) !== Number(header("content-length"))) return undefined;
  return { start: head.split("\r\n")[0]!, type: header("content-type"), body: JSON.parse(body) };
}

export async function checkReleasedClient(): Promise<string> {
  const source = new ConfigDASource([[StoreDA, { "da.impl.classname": "Store" }]], {
    implementations: { Store },
  });
  const handler = createDAHandler(source, {
    authorize: ({ request, method }) =>
      request.headers.get("authorization") === AUTHORIZATION && method !== "secret",
    codecs: CODECS,
    onError() {},
  });
  const server = createServer(toNodeListener(handler));
  const socket = connect(await listen(server), "127.0.0.1").setEncoding("utf8");
  try {
    for (const { name } of CALLS) {
      if (name === "shutdown") await source.shutdown();
      socket.write(recording[name]!.request);
      let reply = "";
      while (!readMessage(reply)) reply += (await once(socket, "data"))[0];
      assert.deepEqual(readMessage(reply), readMessage(recording[name]!.reply));
    }
  } finally {
    socket.destroy();
    server.close();
  }
  return `${CALLS.length} exchanges`;
}

export async function checkReleasedServer(): Promise<string> {
  const requests: unknown[] = [];
  let reply = "";
  let connections = 0;
  const server = createTcpServer((socket) => {
    connections++;
    let text = "";
    socket.setEncoding("utf8").on("error", () => socket.destroy());
    socket.on("data", (chunk: string) => {
      const request = readMessage((text += chunk));
      if (request === undefined) return;
      text = "";
      requests.push(request);
      socket.write(reply);
    });
  });
  const config = { "da.remote.source.url": `http://127.0.0.1:${await listen(server)}/da` };
  const store = await DAFactory.create(config, StoreDA, { codecs: CODECS });
  try {
    for (const { name, method, args, failure } of CALLS) {
      reply = recording[name]!.reply;
      const calling = store[method](...args);
      if (failure) await assert.rejects(calling, failure);
      else assert.deepEqual(await calling, args);
      assert.deepEqual(requests.at(-1), readMessage(recording[name]!.request));
    }
    // That server keeps the connection when it is shut down, so the client must leave by itself.
    assert.equal(connections, 1);
    await assert.rejects(store.echo());
    assert.equal(connections, 2, "The client stayed with a server that is shut down");
  } finally {
    await store.shutdown();
    server.close();
  }
  return `${CALLS.length} exchanges`;
}
