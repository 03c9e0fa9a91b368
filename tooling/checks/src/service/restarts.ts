import assert from "node:assert/strict";
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { DAFactory } from "@x/da-factory";
import { inTemporaryFolder, listen, stop, waitUntil } from "../harness/index.js";
import { LedgerDA } from "./ledger.js";
import { createProxy } from "./proxy.js";

const CLIENTS = 50;
const REPLACEMENTS = 6;
const WRITES_BETWEEN_REPLACEMENTS = 1000;

interface LedgerServer {
  child: ChildProcess;
  file: string;
  port: number;
}

/** Clients that each write their next number until they are told to stop. */
class Writers {
  readonly acknowledged: string[] = [];
  readonly #failures: unknown[] = [];
  readonly #running: Promise<unknown>[];
  #isStopping = false;

  constructor(url: string) {
    this.#running = Array.from({ length: CLIENTS }, (_, index) =>
      this.#write(url, `user-${index}`).catch((error) => this.#failures.push(error)),
    );
  }

  async writeMore(): Promise<void> {
    const enough = this.acknowledged.length + WRITES_BETWEEN_REPLACEMENTS;
    const isDone = async (): Promise<boolean> =>
      this.acknowledged.length >= enough || this.#failures.length > 0;
    await waitUntil("the clients have written more", isDone);
  }

  /** Throws the first failure of any client. */
  async stop(): Promise<void> {
    this.#isStopping = true;
    await Promise.all(this.#running);
    if (this.#failures.length > 0) throw this.#failures[0];
  }

  async #write(url: string, user: string): Promise<void> {
    const config = {
      "da.impl.classname": "@x/da-factory/decorators#RetryDA",
      "retry.methods": "record, caller",
      "da.decoree.da.remote.source.url": url,
      "da.decoree.da.remote.header.X-User": user,
    };
    const ledger = await DAFactory.create(config, LedgerDA);
    try {
      for (let number = 1; !this.#isStopping; number++) {
        const line = await ledger.record(number);
        assert.equal(line, `${user} ${number}`);
        this.acknowledged.push(line);
        if (number % 5 === 0) assert.equal(await ledger.caller(), user);
      }
    } finally {
      await ledger.shutdown();
    }
  }
}

async function stopCleanly({ child }: LedgerServer): Promise<void> {
  await stop(child);
  assert.equal(child.exitCode, 0, "A server did not end by itself after SIGTERM");
}

export function checkRestarts(): Promise<string> {
  return inTemporaryFolder(async (folder) => {
    const all: LedgerServer[] = [];
    const start = async (port = 0): Promise<LedgerServer> => {
      const file = join(folder, `${all.length}.txt`);
      const child = fork(new URL("./ledger-server.js", import.meta.url), [file, String(port)]);
      const server = { child, file, port };
      all.push(server);
      [server.port] = await Promise.race([once(child, "message"), once(child, "exit")]);
      assert(child.connected, "A server did not start");
      return server;
    };

    try {
      const pair = [await start(), await start()];
      const proxy = createProxy(pair.map(({ port }) => port));
      const writers = new Writers(`http://127.0.0.1:${await listen(proxy)}/`);
      try {
        for (let round = 0; round < REPLACEMENTS; round++) {
          await writers.writeMore();
          const old = pair[round % 2]!;
          await stopCleanly(old);
          pair[round % 2] = await start(old.port);
        }
        await writers.writeMore();
      } finally {
        await writers.stop().finally(() => proxy.close());
      }
      await Promise.all(pair.map(stopCleanly));

      const files = await Promise.all(all.map(({ file }) => readFile(file, "utf8")));
      // The last server starts when all clients are content with the other.
      assert(files.slice(0, -1).every(Boolean), "A server had no part in the load");
      const stored = new Set(files.flatMap((text) => text.split("\n")));
      const lost = writers.acknowledged.filter((line) => !stored.has(line));
      assert.deepEqual(lost, [], `${lost.length} acknowledged writes are lost`);
      return `${writers.acknowledged.length} writes by ${CLIENTS} clients, ${REPLACEMENTS} replacements`;
    } finally {
      await Promise.all(all.map(({ child }) => stop(child, "SIGKILL")));
    }
  });
}
