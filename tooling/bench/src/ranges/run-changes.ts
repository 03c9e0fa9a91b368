// Changes one contender's collection, range by range. Argument: the contender.
import FlattenTree from "@flatten-js/interval-tree";
import { IntegerRange, RangeIndex, RangeMap, RangeSet } from "@x/num-range";
import { median, report } from "../measure.js";
import { changesOf, type Pair } from "./data.js";

export interface ChangesResult {
  /** For 100,000 changes. */
  seconds: number;
  /** How many times as long those take as 10,000. */
  growth: number;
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

const FEW = 10_000;
const MANY = 100_000;
const ROUNDS = 11;

const create = CONTENDERS[process.argv[2]!]!;

/** A job that makes so many changes to a new collection, and gives its checksum. */
function jobOf(size: number): () => number {
  const { pairs, changes } = changesOf(size);
  const bookings = pairs.map((pair): Booking => ({ pair, range: new IntegerRange(...pair) }));
  return () => {
    const collection = create();
    let checksum = 0;
    for (const { action, index, point } of changes) {
      collection[action](bookings[index]!);
      checksum = (checksum * 31 + Number(collection.has(point))) | 0;
    }
    return checksum;
  };
}

function meanSeconds(job: () => number, runs: number): number {
  const start = performance.now();
  for (let run = 0; run < runs; run++) job();
  return (performance.now() - start) / 1000 / runs;
}

const [few, many] = [jobOf(FEW), jobOf(MANY)];
few();
const checksum = many();
// The sizes take turns over equally many changes, so that a slow spell of the machine hits both.
const rounds = Array.from({ length: ROUNDS }, () => ({
  short: meanSeconds(few, MANY / FEW),
  long: meanSeconds(many, 1),
}));
report({
  seconds: median(rounds.map(({ long }) => long)),
  growth: median(rounds.map(({ short, long }) => long / short)),
  checksum,
} satisfies ChangesResult);
