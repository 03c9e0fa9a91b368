// Long histories and awkward shapes, for which one class of ranges is enough.
import { inspect } from "node:util";
import fc from "fast-check";
import { DecimalRange, IntegerRange, RangeIndex, RangeMap, RangeSet } from "./index.js";

const LINE = 8000;

/** Mostly short ranges, and now and then one that spans many nodes. */
function randomRanges(count, seed) {
  const numbers = fc.sample(fc.noBias(fc.nat(LINE - 1)), { seed, numRuns: 2 * count });
  return Array.from({ length: count }, (_, n) => {
    const [start, length] = [numbers[2 * n], numbers[2 * n + 1] % (n % 997 === 996 ? 3000 : 3)];
    return new IntegerRange(start, Math.min(start + length, LINE - 1));
  });
}

/** The runs of one value in a row of cells, in which 0 is no value. */
function runsOf(cells) {
  const runs = [];
  cells.forEach((value, n) => {
    if (value !== 0 && value === cells[n - 1]) runs.at(-1)[1] = n;
    else if (value !== 0) runs.push([n, n, value]);
  });
  return runs;
}

test("thousands of changes to a set and a map leave every version as its model says", () => {
  const cells = new Uint8Array(LINE);
  let [set, map] = [RangeSet.of(IntegerRange, []), RangeMap.of(IntegerRange, [])];
  const versions = [];
  randomRanges(6000, 1).forEach((range, n) => {
    const value = n % 3;
    cells.fill(value, range.start, range.end + 1);
    set = value === 0 ? set.difference(range) : set.union(range);
    map = value === 0 ? map.delete(range) : map.set(range, value);
    if (n % 500 === 499) versions.push([set, map, cells.slice()]);
  });
  expect(Math.max(...versions.map(([each]) => [...each].length))).toBeGreaterThan(1000);

  for (const [set, map, model] of versions) {
    const runs = runsOf(model.map(Math.sign)).map(([start, end]) => `[${start},${end}]`);
    expect([[...set].join(), set.ranges.join()]).toEqual([runs.join(), runs.join()]);
    const entries = map.entries.map(([{ start, end }, value]) => [start, end, value]);
    expect(entries.join(";")).toBe(runsOf(model).join(";"));
    expect(model.findIndex((value, n) => value !== (map.get(n) ?? 0))).toBe(-1);
    const isLinked = (range, n, all) =>
      set.previous(range.end) === (all[n - 1] ?? null) &&
      set.next(range.start) === (all[n + 1] ?? null);
    expect(set.ranges.every(isLinked)).toBe(true);
    const window = model.map((value, n) => (n >= 1000 && n <= 5000 ? value : 0));
    expect(set.intersection("1000..5000").size()).toBe(window.filter(Boolean).length);
    expect(map.slice("1000..5000").entries).toHaveLength(runsOf(window).length);
  }
});

test("a set takes in, and gives up, more ranges at once than fit on the stack", () => {
  const evens = Array.from({ length: 150_000 }, (_, n) => new IntegerRange(2 * n, 2 * n));
  const many = RangeSet.of(IntegerRange, evens);
  const all = RangeSet.of(IntegerRange, ["-5..-4"]).union(many);
  expect(all.size()).toBe(150_002);
  expect(`${all.difference("1..299996")}`).toBe("{[-5,-4],[0,0],[299998,299998]}");
  expect(`${all.difference("..").union("1..2")}`).toBe("{[1,2]}");
});

test("a set keeps decimals of every sign and magnitude in order", () => {
  const sizes = [
    "1e-1000",
    "9.9e-1000",
    "0.09",
    "0.1",
    "1",
    "1.0000000000001",
    "9.99999999999",
    "9.9999999999999",
    "10",
    "9e1000",
  ];
  const rising = [...sizes.map((size) => `-${size}`).reverse(), "0", ...sizes];
  const ranges = rising.map((value) => new DecimalRange(value, value));
  const shuffled = ranges.map((_, n) => ranges[(n * 8) % ranges.length]);
  const set = shuffled.reduce((all, range) => all.union(range), RangeSet.of(DecimalRange, []));
  expect(set.ranges).toEqual(ranges);
  expect(rising.map((value) => set.next(value))).toEqual([...ranges.slice(1), null]);
});

test("a set's methods say how to pass an array of ranges", () => {
  expect(() => RangeSet.of(IntegerRange, []).union(["1..2"])).toThrow("RangeSet.of makes one");
});

describe("an index", () => {
  const ids = (items) => items.map(({ id }) => id).join();
  const indexOf = (items) => RangeIndex.of(IntegerRange, items, (item) => item.range);
  const itemsOf = (ranges) => ranges.map((range, id) => ({ id, range }));

  function expectSearches(index, items) {
    const sorted = items.toSorted((a, b) => a.range.compareTo(b.range));
    expect(ids([...index])).toBe(ids(sorted));
    for (const window of randomRanges(60, 3)) {
      const hits = sorted.filter(({ range }) => range.overlaps(window));
      expect([ids(index.overlapping(window)), index.count(window)]).toEqual([
        ids(hits),
        hits.length,
      ]);
      const away = ({ range }) => Math.max(range.start - window.end, window.end - range.end, 0);
      const least = Math.min(...sorted.map(away));
      expect(ids(index.nearest(window.end))).toBe(
        ids(sorted.filter((item) => away(item) === least)),
      );
    }
  }

  test("agrees with a scan after thousands of changes, and so does the original", () => {
    const items = itemsOf(randomRanges(2400, 2));
    const original = indexOf(items.slice(0, 900));
    const grown = items.slice(900).reduce((index, item) => index.add(item), original);
    const isKept = ({ id }) => id % 5 === 0;
    const shrunk = items.reduce(
      (index, item) => (isKept(item) ? index : index.delete(item)),
      grown,
    );
    expectSearches(original, items.slice(0, 900));
    expectSearches(grown, items);
    expectSearches(shrunk, items.filter(isKept));
  });

  test.each([
    ["deeply nested ranges", (n) => [4 * n, LINE - 4 * n]],
    ["many ranges with one start", (n) => [(n % 3) * 2000, 4000 + ((n * 37) % 500) * 8]],
    ["starts that crowd together", (n) => (n === 0 ? [-2e9, 5] : [n * 8, n * 8 + 20])],
  ])("finds %s", (_, ends) => {
    const items = itemsOf(Array.from({ length: 1000 }, (_, n) => new IntegerRange(...ends(n))));
    expectSearches(indexOf(items), items);
  });

  test("deletes that very item, once, even if its range has been changed", () => {
    const item = { id: 1, range: "1..5" };
    const twice = indexOf([item]).add(item);
    expect(twice.delete({ ...item })).toBe(twice);
    item.range = "7..9";
    expect(twice.delete(item).containing(3)).toEqual([item]);
    expect(twice.delete(item).delete(item).size).toBe(0);
  });

  test("deletes from among many items with one range, which keep their order", () => {
    const items = itemsOf(Array(5000).fill(new IntegerRange(1, 5)));
    const isKept = ({ id }) => id % 3 === 0 && (id < 1000 || id > 4000);
    const doomed = items.filter((item) => !isKept(item));
    const index = doomed.reduce((rest, item) => rest.delete(item), indexOf(items));
    expect(ids(index.containing(3))).toBe(ids(items.filter(isKept)));
    expect(index.size).toBe(667);
  });

  test("is not reached by later changes to the array that it was built from", () => {
    const ranges = [new IntegerRange(1, 2)];
    const index = RangeIndex.of(IntegerRange, ranges, (range) => range);
    ranges[0] = new IntegerRange(8, 9);
    expect(index.entries.join()).toBe("[1,2],[1,2]");
  });

  test("can be shown although an item refers back to it", () => {
    const item = { range: "1..5" };
    item.index = indexOf([item]);
    expect(inspect(item.index, { depth: null })).toMatch(/^RangeIndex \{\[1,5\] => \{/);
  });
});

test("what a changed collection hands out is frozen, and the same at each reading", () => {
  const set = RangeSet.of(IntegerRange, ["1..2"]).union("5..6");
  const map = RangeMap.of(IntegerRange, [["1..9", "a"]]).set("4..5", "b");
  const index = RangeIndex.of(IntegerRange, ["1..2"], String).add("4..5");
  const handedOut = [set, set.ranges, map, map.entries, ...map, index.entries, ...index.entries];
  expect(handedOut.every(Object.isFrozen)).toBe(true);
  expect(set.ranges).toBe(set.ranges);
  expect([Object.keys(set), Object.keys(map)]).toEqual([["ranges"], ["entries"]]);
});
