// Builds and searches one contender's index. Arguments: the contender, the kind of data, the size.
import FlattenTree from "@flatten-js/interval-tree";
import { IntegerRange, RangeIndex } from "@x/num-range";
import Flatbush from "flatbush";
import { report, timeRuns } from "../measure.js";
import { type Kind, lineEnd, type Pair, pairsOf, shortPairs } from "./data.js";

export interface IndexResult {
  buildSeconds: number;
  searchesPerSecond: number;
  /** Depends on which items each search found, but not on their order. */
  checksum: number;
}

interface Item<Key> {
  id: number;
  key: Key;
}

interface Contender<Key> {
  /** The contender's own form of a range, which is made before the clock starts. */
  toKey(pair: Pair): Key;
  /** The search gives the items, or their positions in the list. */
  build(items: Item<Key>[]): (key: Key) => ({ id: number } | number)[];
}

const ours: Contender<IntegerRange> = {
  toKey: ([start, end]) => new IntegerRange(start, end),
  build(items) {
    const index = RangeIndex.of(IntegerRange, items, (item) => item.key);
    return (key) => index.overlapping(key);
  },
};

const flatten: Contender<Pair> = {
  toKey: (pair) => pair,
  build(items) {
    const tree = new FlattenTree<Item<Pair>>();
    for (const item of items) tree.insert(item.key, item);
    return (key) => tree.search(key);
  },
};

/** An R-tree, of boxes without height. It cannot take infinite ends, and so gets the line's own. */
const flatbush: Contender<Pair> = {
  toKey: ([start, end]) => [Math.max(start, -1), Math.min(end, lineEnd(size))],
  build(items) {
    const tree = new Flatbush(items.length);
    for (const { key } of items) tree.add(key[0], 0, key[1], 0);
    tree.finish();
    return (key) => tree.search(key[0], 0, key[1], 0);
  },
};

const CONTENDERS = { RangeIndex: ours, Flatbush: flatbush, "@flatten-js/interval-tree": flatten };

/** Fewer where each search finds more. */
const SEARCHES = { uniform: 50_000, nested: 10_000, "open-ended": 500 };

const [name, kind, sizeText] = process.argv.slice(2) as [string, Kind, string];
const size = Number(sizeText);
const contender = CONTENDERS[name as keyof typeof CONTENDERS] as Contender<unknown>;
const items = pairsOf(kind, size).map((pair, id) => ({ id, key: contender.toKey(pair) }));
const queries = shortPairs(SEARCHES[kind], size, 2).map(contender.toKey);

// A small index is built often enough for its time to be steady.
const runs = Math.max(3, Math.ceil(100_000 / size));
const built = await timeRuns(() => contender.build(items), { warmUps: Math.ceil(runs / 3), runs });
const search = built.result;
const searched = await timeRuns(
  () => queries.reduce<number>((hits, query) => hits + search(query).length, 0),
  { warmUps: 1, runs: 3 },
);
let checksum = 0;
for (const query of queries) {
  checksum = (checksum * 31) | 0;
  for (const hit of search(query)) {
    const id = typeof hit === "number" ? hit : hit.id;
    checksum = (checksum + id * id + 1) | 0;
  }
}
report({
  buildSeconds: built.seconds,
  searchesPerSecond: queries.length / searched.seconds,
  checksum,
} satisfies IndexResult);
