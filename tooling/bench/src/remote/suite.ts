import { fork } from "node:child_process";
import { once } from "node:events";
import type { Comparison, PeerScore, Suite } from "../comparison.js";
import { inOwnProcess } from "../measure.js";
import type { ContenderName } from "./contenders.js";

/** The larger comes first, since it warms the code up sooner. */
const IN_FLIGHT = [50, 1];
/** For each of those, the share of the bare pair's rate that the first release reached. */
const OF_BARE = [0.8, 0.7];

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
    const bare = await measure("bare");
    const ours = await measure("ours");
    const oursInFull = await measure("oursInFull");
    const oursOnFetch = await measure("oursOnFetch");
    const trpc = await measure("trpc");
    const orpc = await measure("orpc");
    const compare = (
      rates: number[],
      suffix: string,
      peers: (index: number) => PeerScore[],
    ): Comparison[] =>
      IN_FLIGHT.map((inFlight, index) => ({
        title: `Calls, ${inFlight} in flight${suffix}`,
        unit: "calls/s",
        ours: { name: "@x/da-factory", value: rates[index]! },
        peers: peers(index),
      })).reverse();
    return {
      comparisons: [
        ...compare(ours, "", (index) => [
          { name: "tRPC", value: trpc[index]!, target: 1.3 },
          { name: "oRPC", value: orpc[index]! },
          { name: "bare node:http", value: bare[index]!, target: OF_BARE[index], goal: 0.9 },
        ]),
        ...compare(oursInFull, ", with context and schema", (index) => [
          { name: "ours without them", value: ours[index]! },
          { name: "bare node:http", value: bare[index]! },
        ]),
        ...compare(oursOnFetch, ", through fetch and Request", (index) => [
          { name: "oRPC", value: orpc[index]! },
        ]),
      ],
    };
  },
};
