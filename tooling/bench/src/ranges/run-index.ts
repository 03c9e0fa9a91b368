// Builds and searches one contender's index. Arguments: the contender, the kind of data, the size.
import FlattenTree from "@flatten-js/interval-tree";
import { IntegerRange, RangeIndex } from "@x/num-range";
import { IntervalTree } from "node-interval-tree";
import { report, timeRuns } from "../measure.js";
import { type Kind, type Pair, pairsOf, shortPairs } from "./data.js";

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
  build(items: Item<Key>[]): (key: Key) => { id: number }[];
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

const nodeTree: Contender<Pair> = {
  toKey: (pair) => pair,
  build(items) {
    const tree = new IntervalTree<{ low: number; high: number; id: number }>();
    for (const { id, key } of items) tree.insert({ low: key[0], high: key[1], id });
    return (key) => tree.search(key[0], key[1]);
  },
};

const CONTENDERS = {
  RangeIndex: ours,
  "@flatten-js/interval-tree": flatten,
  "node-interval-tree": nodeTree,
};

/** Fewer where each search finds more. */
const SEARCHES = { uniform: 50_000, nested: 10_000, "open-ended": 500 };

const [name, kind, sizeText] = process.argv.slice(2) as [string, Kind, string];
const size = Number(sizeText);
const contender = CONTENDERS[name as keyof typeof CONTENDERS] as Contender<unknown>;
const items = pairsOf(kind, size).map((pair, id) => ({ id, key: contender.toKey(pair) }));
const queries = shortPairs(SEARCHES[kind], size, 2).map(contender.toKey);

// A peer takes many seconds over a million ranges, which is warm-up enough.
const repeats = size > 100_000 ? { warmUps: 0, runs: 1 } : { warmUps: 1, runs: 3 };
const built = await timeRuns(() => contender.build(items), repeats);
const search = built.result;
const searched = await timeRuns(
  () => queries.reduce<number>((hits, query) => hits + search(query).length, 0),
  { warmUps: 1, runs: 3 },
);
const checksum = queries.reduce<number>(
  (sum, query) => search(query).reduce((part, { id }) => (part + id * id + 1) | 0, (sum * 31) | 0),
  0,
);
report({
  buildSeconds: built.seconds,
  searchesPerSecond: queries.length / searched.seconds,
  checksum,
} satisfies IndexResult);
