// Calls one contender's server. It answers each round that the parent asks for with calls per second.
import { deepStrictEqual } from "node:assert";
import { type ContenderName, contenders } from "./contenders.js";
import { orderOf, type Round } from "./workload.js";

const [name, url] = process.argv.slice(2);
const find = await contenders[name as ContenderName].connect(url!);

async function callsPerSecond({ inFlight, milliseconds }: Round): Promise<number> {
  // Connections that were closed during the others' turns are opened again off the clock.
  await Promise.all(Array.from({ length: inFlight }, (_, id) => find(id)));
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

process.on(
  "message",
  (round: Round) => void callsPerSecond(round).then((rate) => process.send!(rate)),
);
process.on("disconnect", () => process.exit());
process.send!(0);
