import assert from "node:assert/strict";
import type { Comparison, PeerScore, Reading, Suite } from "../comparison.js";
import { inOwnProcess } from "../measure.js";
import type { Kind } from "./data.js";
import type { ChangesResult } from "./run-changes.js";
import type { IndexResult } from "./run-index.js";
import type { SetResult } from "./run-set.js";

const FLATTEN = "@flatten-js/interval-tree";
const ROUNDS = 3;

type Named<T> = T & { name: string };
type Aim = Pick<PeerScore, "target" | "goal">;

/** Runs the contenders in turn, and checks that their results are equal. */
async function contest<T extends { checksum: unknown }>(
  script: string,
  names: string[],
  args: (string | number)[],
): Promise<Named<T>[]> {
  const results: Named<T>[] = [];
  for (const name of names) {
    const argv = [name, ...args.map(String)];
    const result = await inOwnProcess<T>(new URL(script, import.meta.url), argv);
    results.push({ ...result, name });
    assert.equal(result.checksum, results[0]!.checksum, `${argv.join(" ")} differs in its result`);
  }
  return results;
}

/** A shared machine has slow spells, so close contests are repeated and each keeps its best. */
async function bestOfRounds<T>(round: () => Promise<T[]>, better: (a: T, b: T) => T): Promise<T[]> {
  let best = await round();
  for (let done = 1; done < ROUNDS; done++) {
    best = (await round()).map((result, at) => better(result, best[at]!));
  }
  return best;
}

/** Ours is the first result, and each peer has the aim at its own place. */
function compare<T>(
  title: string,
  unit: string,
  results: Named<T>[],
  rate: (result: T) => number,
  aims: Aim[],
): Comparison {
  const [ours, ...peers] = results.map((result) => ({ name: result.name, value: rate(result) }));
  return { title, unit, ours: ours!, peers: peers.map((peer, at) => ({ ...peer, ...aims[at] })) };
}

function describe(kind: Kind, size: number): string {
  return `${size.toLocaleString("en-US")} ${kind}`;
}

async function compareIndexes(kind: Kind, size: number, peers: string[]): Promise<Comparison[]> {
  const names = ["RangeIndex", ...peers];
  const results = await bestOfRounds(
    () => contest<IndexResult>("./run-index.js", names, [kind, size]),
    (a, b) => ({
      ...a,
      buildSeconds: Math.min(a.buildSeconds, b.buildSeconds),
      searchesPerSecond: Math.max(a.searchesPerSecond, b.searchesPerSecond),
    }),
  );
  const data = describe(kind, size);
  return [
    compare(`Index build, ${data}`, "ranges/s", results, (result) => size / result.buildSeconds, [
      // A small index is built in microseconds, most of which go into allocating its arrays.
      { target: size < 1000 ? undefined : 1, goal: 2 },
      { target: 4 },
    ]),
    compare(`Index search, ${data}`, "searches/s", results, (result) => result.searchesPerSecond, [
      { target: 1, goal: 3 },
      { target: 8 },
    ]),
  ];
}

/** `normalize` splices each range into its result, so it is quicker after a sort unless that is short. */
async function compareSets(kind: Kind, size: number): Promise<Comparison> {
  const peer = kind === "nested" ? "normalize" : "sort, then normalize";
  const results = await contest<SetResult>("./run-set.js", ["RangeSet.of", peer], [kind, size]);
  results[1]!.name = `multi-integer-range (${peer})`;
  const rate = (result: SetResult): number => size / result.seconds;
  return compare(`Set, ${describe(kind, size)}`, "ranges/s", results, rate, [{ target: 1.5 }]);
}

async function compareChanges(): Promise<{ comparisons: Comparison[]; readings: Reading[] }> {
  const names = ["RangeSet", "RangeMap", "RangeIndex"];
  const many = await contest<ChangesResult>("./run-changes.js", [...names, FLATTEN], []);
  const peer = many.pop()!;
  const rate = (result: ChangesResult): number => 100_000 / result.seconds;
  return {
    comparisons: many.map((ours) =>
      compare(`${ours.name}, 100,000 changes`, "changes/s", [ours, peer], rate, [
        { target: 0.34, goal: 1 },
      ]),
    ),
    readings: many.map(({ name, seconds, growth }) => ({
      title: `100,000 changes to a ${name} take at most 15 times as long as 10,000`,
      value: `${growth.toFixed(1)} times (${seconds.toFixed(2)} s)`,
      holds: growth <= 15,
    })),
  };
}

async function parsing(): Promise<Reading> {
  const script = new URL("./run-parse.js", import.meta.url);
  const small = await inOwnProcess<number>(script, ["100000"]);
  const large = await inOwnProcess<number>(script, ["1000000"]);
  return {
    title: "RangeSet.parse of 1,000,000 pieces takes under 20 times as long as of 100,000",
    value: `${(large / small).toFixed(1)} times (${large.toFixed(2)} s)`,
    holds: large / small < 20,
  };
}

export const suite: Suite = {
  name: "ranges",
  title: "Range collections",
  async run() {
    const changes = await compareChanges();
    const comparisons = [
      ...(await compareIndexes("uniform", 100, ["Flatbush"])),
      ...(await compareIndexes("uniform", 100_000, ["Flatbush", FLATTEN])),
      ...(await compareIndexes("uniform", 1_000_000, ["Flatbush"])),
      ...(await compareIndexes("nested", 100_000, ["Flatbush"])),
      ...(await compareIndexes("open-ended", 100_000, ["Flatbush"])),
      await compareSets("uniform", 100_000),
      await compareSets("uniform", 1_000_000),
      await compareSets("nested", 100_000),
      ...changes.comparisons,
    ];
    return { comparisons, readings: [...changes.readings, await parsing()] };
  },
};
