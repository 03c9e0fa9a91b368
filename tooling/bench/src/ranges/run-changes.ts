// Changes one contender's collection, range by range. Arguments: the contender, the number of changes.
import FlattenTree from "@flatten-js/interval-tree";
import { IntegerRange, RangeIndex, RangeMap, RangeSet } from "@x/num-range";
import { report, timeRuns } from "../measure.js";
import { type Change, changesOf, type Pair } from "./data.js";

export interface ChangesResult {
  seconds: number;
  /** Depends on which look-ups found a range. */
  checksum: number;
}

/** A booking, with its range in each library's own form. */
interface Booking {
  pair: Pair;
  range: IntegerRange;
}

/** A collection that begins empty. */
interface Contender {
  add(booking: Booking): void;
  remove(booking: Booking): void;
  has(point: number): boolean;
}

const CONTENDERS: Record<string, () => Contender> = {
  RangeSet() {
    let set = RangeSet.of(IntegerRange, []);
    return {
      add: ({ range }) => void (set = set.union(range)),
      remove: ({ range }) => void (set = set.difference(range)),
      has: (point) => set.contains(point),
    };
  },
  RangeMap() {
    let map = RangeMap.of<IntegerRange, Booking>(IntegerRange, []);
    return {
      add: (booking) => void (map = map.set(booking.range, booking)),
      remove: ({ range }) => void (map = map.delete(range)),
      has: (point) => map.get(point) !== undefined,
    };
  },
  RangeIndex() {
    let index = RangeIndex.of(IntegerRange, [] as Booking[], ({ range }) => range);
    return {
      add: (booking) => void (index = index.add(booking)),
      remove: (booking) => void (index = index.delete(booking)),
      has: (point) => index.containing(point).length > 0,
    };
  },
  "@flatten-js/interval-tree"() {
    const tree = new FlattenTree<Booking>();
    return {
      add: (booking) => void tree.insert(booking.pair, booking),
      remove: (booking) => void tree.remove(booking.pair, booking),
      has: (point) => tree.search([point, point]).length > 0,
    };
  },
};

const [name, sizeText] = process.argv.slice(2) as [string, string];
const size = Number(sizeText);
const { pairs, changes } = changesOf(size);
const bookings = pairs.map((pair): Booking => ({ pair, range: new IntegerRange(...pair) }));

function play(collection: Contender, list: readonly Change[]): number {
  let checksum = 0;
  for (const { action, index, point } of list) {
    collection[action](bookings[index]!);
    checksum = (checksum * 31 + Number(collection.has(point))) | 0;
  }
  return checksum;
}

// Every size is warmed up and measured over the same number of changes.
const repeats = Math.ceil(100_000 / size);
const { seconds, result } = await timeRuns(() => play(CONTENDERS[name]!(), changes), {
  warmUps: repeats,
  runs: 3 * repeats,
});
report({ seconds, checksum: result } satisfies ChangesResult);
