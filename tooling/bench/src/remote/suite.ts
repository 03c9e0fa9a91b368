import { fork } from "node:child_process";
import { once } from "node:events";
import type { Comparison, Suite } from "../comparison.js";
import { inOwnProcess } from "../measure.js";
import type { ContenderName } from "./contenders.js";

/** The larger comes first, since it warms the code up sooner. */
const IN_FLIGHT = [50, 1];

async function measure(name: ContenderName): Promise<number[]> {
  const server = fork(new URL("./server.js", import.meta.url), [name]);
  const exited = once(server, "exit");
  try {
    const failed = exited.then(() => Promise.reject(new Error(`The server of ${name} ended`)));
    const [port] = await Promise.race([once(server, "message"), failed]);
    const args = [name, `http://127.0.0.1:${port}`, ...IN_FLIGHT.map(String)];
    return await inOwnProcess<number[]>(new URL("./client.js", import.meta.url), args);
  } finally {
    server.kill();
    await exited;
  }
}

export const suite: Suite = {
  name: "remote",
  title: "Remote calls on loopback",
  async run() {
    const ours = await measure("ours");
    const oursOnFetch = await measure("oursOnFetch");
    const trpc = await measure("trpc");
    const bare = await measure("bare");
    const compare = (rates: number[], suffix: string, target?: number): Comparison[] =>
      IN_FLIGHT.map((inFlight, index) => ({
        title: `Calls, ${inFlight} in flight${suffix}`,
        unit: "calls/s",
        ours: { name: "@x/da-factory", value: rates[index]! },
        peers: [
          { name: "tRPC", value: trpc[index]!, target },
          { name: "bare fetch and node:http", value: bare[index]! },
        ],
      })).reverse();
    return { comparisons: [...compare(ours, "", 1.3), ...compare(oursOnFetch, ", through fetch")] };
  },
};
