import assert from "node:assert/strict";
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { inTemporaryFolder, stop } from "../harness/index.js";

export interface LedgerServer {
  child: ChildProcess;
  file: string;
  port: number;
}

const SERVER = new URL("./ledger-server.js", import.meta.url);

/** The ledger servers of one check, each with a file of its own. */
export class Fleet {
  readonly #servers: LedgerServer[] = [];

  private constructor(readonly folder: string) {}

  /** No server outlives the work. */
  static run<T>(work: (fleet: Fleet) => Promise<T>): Promise<T> {
    return inTemporaryFolder(async (folder) => {
      const fleet = new Fleet(folder);
      try {
        return await work(fleet);
      } finally {
        await Promise.all(fleet.#servers.map(({ child }) => stop(child, "SIGKILL")));
      }
    });
  }

  /** `earlier` is the file of the same server beside the earlier release. */
  async start(port = 0, earlier?: string): Promise<LedgerServer> {
    const file = join(this.folder, `${this.#servers.length}.txt`);
    const env = { ...process.env, IS_EARLIER: earlier };
    const child = fork(earlier ?? SERVER, [file, String(port)], { env });
    const server = { child, file, port };
    this.#servers.push(server);
    [server.port] = await Promise.race([once(child, "message"), once(child, "exit")]);
    assert(child.connected, "A server did not start");
    return server;
  }

  /** The lines of each server, once all have stopped. */
  async stored(): Promise<string[][]> {
    const texts = await Promise.all(this.#servers.map(({ file }) => readFile(file, "utf8")));
    return texts.map((text) => text.split("\n").filter(Boolean));
  }
}

export async function stopCleanly({ child }: LedgerServer): Promise<void> {
  await stop(child);
  assert.equal(child.exitCode, 0, "A server did not end by itself after SIGTERM");
}
