import assert from "node:assert/strict";
import type { Comparison, Reading, Suite } from "../comparison.js";
import { inOwnProcess } from "../measure.js";
import { type Kind, KINDS } from "./data.js";
import type { IndexResult } from "./run-index.js";
import type { SetResult } from "./run-set.js";

const SIZES = [100_000, 1_000_000];

type Named<T> = T & { name: string };

/** Runs the contenders in turn, ours first, and checks that their results are equal. */
async function contest<T extends { checksum: unknown }>(
  script: string,
  names: string[],
  kind: Kind,
  size: number,
): Promise<Named<T>[]> {
  const results: Named<T>[] = [];
  for (const name of names) {
    const result = await inOwnProcess<T>(new URL(script, import.meta.url), [name, kind, `${size}`]);
    results.push({ ...result, name });
    assert.equal(result.checksum, results[0]!.checksum, `${name} differs on ${kind} data`);
  }
  return results;
}

function compare<T>(
  title: string,
  unit: string,
  results: Named<T>[],
  rate: (result: T) => number,
  target: number,
): Comparison {
  const [ours, ...peers] = results.map((result) => ({ name: result.name, value: rate(result) }));
  return { title, unit, ours: ours!, peers: peers.map((peer) => ({ ...peer, target })) };
}

async function compareAll(kind: Kind, size: number): Promise<Comparison[]> {
  const data = `${size.toLocaleString("en-US")} ${kind}`;
  const trees = ["RangeIndex", "@flatten-js/interval-tree", "node-interval-tree"];
  const indexes = await contest<IndexResult>("./run-index.js", trees, kind, size);
  const isUniform = kind === "uniform";
  // normalize splices each range into its result, which takes minutes if that is long.
  const plain = isUniform && size > 100_000 ? [] : ["normalize"];
  const mergers = ["RangeSet.of", ...plain, "sort, then normalize"];
  const sets = await contest<SetResult>("./run-set.js", mergers, kind, size);
  for (const peer of sets.slice(1)) peer.name = `multi-integer-range (${peer.name})`;
  const building = (result: IndexResult): number => size / result.buildSeconds;
  const searching = (result: IndexResult): number => result.searchesPerSecond;
  return [
    compare(`Index build, ${data}`, "ranges/s", indexes, building, isUniform ? 4 : 1),
    compare(`Index search, ${data}`, "searches/s", indexes, searching, isUniform ? 8 : 1),
    compare(`Set, ${data}`, "ranges/s", sets, (result) => size / result.seconds, 1.5),
  ];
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
    const comparisons: Comparison[] = [];
    for (const size of SIZES) {
      for (const kind of KINDS) comparisons.push(...(await compareAll(kind, size)));
    }
    return { comparisons, readings: [await parsing()] };
  },
};
