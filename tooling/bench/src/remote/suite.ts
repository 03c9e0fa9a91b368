import type { Comparison, PeerScore, Suite } from "../comparison.js";
import type { ContenderName } from "./contenders.js";
import { measureInTurns, type Rates, type Schedule } from "./turns.js";

/** The larger comes first, since it warms the code up sooner. */
const IN_FLIGHT = [50, 1];
/** For each of those, the share of the bare pair's rate that the first release reached. */
const OF_BARE = [0.8, 0.7];

export async function compareCalls(schedule: Schedule): Promise<Comparison[]> {
  const measured = await measureInTurns(IN_FLIGHT, schedule);
  const compare = (
    name: ContenderName,
    suffix: string,
    peers: (rates: Rates, index: number) => PeerScore[],
  ): Comparison[] =>
    measured
      .map((rates, index) => ({
        title: `Calls, ${IN_FLIGHT[index]} in flight${suffix}`,
        unit: "calls/s",
        ours: { name: "@x/da-factory", value: rates[name] },
        peers: peers(rates, index),
      }))
      .reverse();
  return [
    ...compare("ours", "", ({ trpc, orpc, bare, bareInBursts }, index) => [
      { name: "tRPC", value: trpc, target: 1.3 },
      { name: "oRPC", value: orpc },
      { name: "bare node:http", value: bare, target: OF_BARE[index], goal: 0.9 },
      { name: "bare node:http, in bursts", value: bareInBursts },
    ]),
    ...compare("oursInFull", ", with context and schema", ({ ours, bare, bareInBursts }) => [
      { name: "ours without them", value: ours },
      { name: "bare node:http", value: bare },
      { name: "bare node:http, in bursts", value: bareInBursts },
    ]),
    ...compare("oursOnFetch", ", through fetch", ({ orpc }) => [{ name: "oRPC", value: orpc }]),
  ];
}

export const suite: Suite = {
  name: "remote",
  title: "Remote calls on loopback",
  async run() {
    const schedule = { warmUpMilliseconds: 2500, roundMilliseconds: 400, rounds: 11 };
    return { comparisons: await compareCalls(schedule) };
  },
};
