import assert from "node:assert/strict";
import { DAFactory } from "@x/da-factory";
import { waitUntil } from "../harness/index.js";
import { LedgerDA } from "./ledger.js";

export const CLIENTS = 50;
const WRITES_BETWEEN_REPLACEMENTS = 1000;

/** Clients that each write their next number until they are told to stop. */
export class Writers {
  readonly acknowledged: string[] = [];
  readonly #failures: unknown[] = [];
  readonly #running: Promise<unknown>[];
  #isStopping = false;

  /** `retryKeys` configure the `RetryDA` that each client has. */
  constructor(url: string, retryKeys: object) {
    this.#running = Array.from({ length: CLIENTS }, (_, index) =>
      this.#write(url, retryKeys, `user-${index}`).catch((error) => this.#failures.push(error)),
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

  async #write(url: string, retryKeys: object, user: string): Promise<void> {
    const config = {
      "da.impl.classname": "@x/da-factory/decorators#RetryDA",
      ...retryKeys,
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
