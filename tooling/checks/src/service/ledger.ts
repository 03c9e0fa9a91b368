import { closeSync, openSync, writeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import {
  currentCall,
  DAFactory,
  defineDA,
  type GenericDA,
  type Value,
  type ValueMap,
} from "@x/da-factory";

export interface LedgerDA extends GenericDA {
  /** Stores the number for the caller, and answers with the line that stands for both. */
  record(number: number): Promise<string>;
  /** Records the number, and then asks the ledger at that URL who calls. */
  relay(number: number, url: string): Promise<unknown>;
  caller(): Promise<unknown>;
}

export const LedgerDA = defineDA<LedgerDA>("LedgerDA", {
  record: [{ from: (value: Value) => value.getInt() }],
  relay: true,
  caller: true,
});

/** Keeps its lines in memory until it is shut down, so that a write after that is lost in silence. */
export class FileLedger implements LedgerDA {
  #descriptor: number | undefined;
  readonly #lines: string[] = [];

  init(config: ValueMap): void {
    this.#descriptor = openSync(config.getString("file"), "a");
  }

  shutdown(): void {
    if (this.#descriptor === undefined) return;
    writeSync(this.#descriptor, this.#lines.join("\n"));
    closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  async record(number: number): Promise<string> {
    await sleep(number % 20);
    const line = `${await this.caller()} ${number}`;
    this.#lines.push(line);
    return line;
  }

  async relay(number: number, url: string): Promise<unknown> {
    await this.record(number);
    const further = await DAFactory.create({ "da.remote.source.url": url }, LedgerDA);
    return further.caller().finally(() => further.shutdown());
  }

  async caller(): Promise<unknown> {
    return currentCall()?.context;
  }
}
