// Reports one contender's calls per second, for each given number of calls in flight.
import { deepStrictEqual } from "node:assert";
import { median, report } from "../measure.js";
import { type ContenderName, contenders } from "./contenders.js";
import { orderOf } from "./workload.js";

const WARM_UP_MILLISECONDS = 2000;
const ROUND_MILLISECONDS = 600;
const ROUNDS = 5;

const [name, url, ...flights] = process.argv.slice(2);
const find = await contenders[name as ContenderName].connect(url!);

async function callsPerSecond(inFlight: number, milliseconds: number): Promise<number> {
  const start = performance.now();
  let calls = 0;
  const caller = async (): Promise<void> => {
    while (performance.now() - start < milliseconds) {
      const id = ++calls;
      if ((await find(id)).id !== id) throw new Error(`${name} gave the wrong order for ${id}`);
    }
  };
  await Promise.all(Array.from({ length: inFlight }, caller));
  return (calls * 1000) / (performance.now() - start);
}

for (let id = 0; id < 200; id++) deepStrictEqual(await find(id), orderOf(id));

const rates: number[] = [];
for (const inFlight of flights.map(Number)) {
  await callsPerSecond(inFlight, WARM_UP_MILLISECONDS);
  const rounds: number[] = [];
  while (rounds.length < ROUNDS) rounds.push(await callsPerSecond(inFlight, ROUND_MILLISECONDS));
  rates.push(median(rounds));
}
report(rates);
