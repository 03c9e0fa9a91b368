import { type ChildProcess, fork } from "node:child_process";
import { median } from "../measure.js";
import { type ContenderName, contenders } from "./contenders.js";
import type { Round } from "./workload.js";

export interface Schedule {
  warmUpMilliseconds: number;
  roundMilliseconds: number;
  rounds: number;
}

/** Calls per second. */
export type Rates = Record<ContenderName, number>;

const NAMES = Object.keys(contenders) as ContenderName[];

function nextMessage(child: ChildProcess): Promise<number> {
  return new Promise((resolve, reject) => {
    const onExit = (): void => reject(new Error(`${child.spawnargs.join(" ")} ended`));
    child.once("exit", onExit).once("message", (message: number) => {
      child.off("exit", onExit);
      resolve(message);
    });
  });
}

function run(client: ChildProcess, round: Round): Promise<number> {
  client.send(round);
  return nextMessage(client);
}

/** Each contender's median. They take turns, so that a slow spell of the machine hits all alike. */
async function ratesOf(
  clients: ChildProcess[],
  inFlight: number,
  schedule: Schedule,
): Promise<Rates> {
  for (const client of clients) {
    await run(client, { inFlight, milliseconds: schedule.warmUpMilliseconds });
  }
  const rates = clients.map((): number[] => []);
  for (let round = 0; round < schedule.rounds; round++) {
    for (const [index, client] of clients.entries()) {
      rates[index]!.push(await run(client, { inFlight, milliseconds: schedule.roundMilliseconds }));
    }
  }
  return Object.fromEntries(NAMES.map((name, index) => [name, median(rates[index]!)])) as Rates;
}

/** The rates for each number of calls in flight. Every server and client is a process of its own. */
export async function measureInTurns(flights: number[], schedule: Schedule): Promise<Rates[]> {
  const children: ChildProcess[] = [];
  const start = (script: string, args: string[]): ChildProcess => {
    const child = fork(new URL(script, import.meta.url), args);
    children.push(child);
    return child;
  };
  try {
    const clients: ChildProcess[] = [];
    for (const name of NAMES) {
      const port = await nextMessage(start("./server.js", [name]));
      const client = start("./client.js", [name, `http://127.0.0.1:${port}`]);
      await nextMessage(client);
      clients.push(client);
    }
    const rates: Rates[] = [];
    for (const inFlight of flights) rates.push(await ratesOf(clients, inFlight, schedule));
    return rates;
  } finally {
    for (const child of children) child.kill();
  }
}
