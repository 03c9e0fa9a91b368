// Each collection against an array with a cell for each floor, at sizes that need a tree of several levels.
import fc from "fast-check";
import { DiscreteRange, parseRange, RangeIndex, RangeMap, RangeSet } from "../index.js";

class Floors extends DiscreteRange {
  static parse = (text) => parseRange(Floors, text);
  static rangeType = {
    name: "Floors",
    examples: "[1,5]",
    options: {},
    print: String,
    readEnd: Number,
    readPoint: Number,
    compare: (a, b) => a - b,
    discrete: {
      step: (floor, by) => floor + by,
      count: (a, b) => b - a + 1,
      zero: 0,
      ordinal: Number,
    },
  };
}

const HEIGHT = 2000;
const floor = fc.noBias(fc.nat(HEIGHT - 1));
const length = fc.oneof({ arbitrary: fc.nat(3), weight: 60 }, { arbitrary: fc.nat(90), weight: 1 });
const range = fc
  .tuple(floor, length)
  .map(([start, more]) => new Floors(start, Math.min(start + more, HEIGHT - 1)));
const many = (item, count) => fc.array(item, { minLength: count, maxLength: count });
const check = (...parts) =>
  fc.assert(fc.property(...parts), { seed: 5, numRuns: 4, endOnFailure: true });

const cellsOf = (cells, { start, end }) => cells.slice(start, end + 1);
const fill = (cells, { start, end }, next) => {
  for (let at = start; at <= end; at++) cells[at] = next(cells[at]);
};
/** The longest runs of one value, as `[start, end, value]`. */
function runsOf(cells) {
  const runs = [];
  cells.forEach((value, at) => {
    if (value === undefined) return;
    if (value === cells[at - 1]) runs.at(-1)[1] = at;
    else runs.push([at, at, value]);
  });
  return runs;
}
const runsOfSet = (set) => [...set].map(({ start, end }) => [start, end, true]);
const runsOfMap = (map) => [...map].map(([{ start, end }, value]) => [start, end, value]);

test("a set holds the floors that were added and not taken out", () => {
  check(many(range, 300), many(fc.tuple(range, fc.boolean()), 200), (first, changes) => {
    const cells = Array(HEIGHT).fill(undefined);
    for (const added of first) fill(cells, added, () => true);
    const [original, originalCells] = [RangeSet.of(Floors, first), [...cells]];
    let set = original;
    for (const [part, adds] of changes) {
      const covered = cellsOf(cells, part);
      expect([set.contains(part.start), set.overlaps(part), set.encloses(part)]).toEqual([
        covered[0] === true,
        covered.some(Boolean),
        covered.every(Boolean),
      ]);
      set = adds ? set.union(part) : set.difference(part);
      fill(cells, part, () => adds || undefined);
    }
    const where = (holds) =>
      runsOf(cells.map((now, at) => holds(now, originalCells[at]) || undefined));
    expect(runsOfSet(set)).toEqual(runsOf(cells));
    expect(runsOfSet(original)).toEqual(runsOf(originalCells));
    expect(runsOfSet(set.union(original))).toEqual(where((now, then) => now || then));
    expect(runsOfSet(set.intersection(original))).toEqual(where((now, then) => now && then));
    expect(runsOfSet(set.difference(original))).toEqual(where((now, then) => now && !then));
    expect(runsOfSet(set.complement().intersection(new Floors(0, HEIGHT - 1)))).toEqual(
      where((now) => !now),
    );
    expect(set.size()).toBe(cells.filter(Boolean).length);
  });
});

test("a map has at each floor what was set, merged or deleted there", () => {
  const entry = fc.tuple(range, fc.constantFrom("a", "b"));
  const method = fc.constantFrom("set", "merge", "delete");
  const join = (old, value) => old + value;
  check(many(entry, 300), many(fc.tuple(method, entry), 300), (first, changes) => {
    const cells = Array(HEIGHT).fill(undefined);
    for (const [key, value] of first) fill(cells, key, (old = "") => old + value);
    let map = RangeMap.of(Floors, first, { merge: join });
    for (const [name, [key, value]] of changes) {
      expect(map.get(key.end)).toBe(cells[key.end]);
      if (name === "merge") map = map.merge(key, value, join);
      else map = name === "set" ? map.set(key, value) : map.delete(key);
      fill(cells, key, (old = "") => ({ set: value, merge: old + value })[name]);
    }
    expect(runsOfMap(map)).toEqual(runsOf(cells));
    expect(runsOfMap(map.slice(new Floors(0, 999)))).toEqual(runsOf(cells.slice(0, 1000)));
  });
});

test("merge keeps apart what does not coalesce, and combines only where there is an entry", () => {
  const seats = RangeMap.of(
    Floors,
    [
      ["[1,2]", 1],
      ["[3,4]", 1],
      ["[8,9]", 1],
    ],
    { coalesce: false },
  );
  const add = jest.fn((old, value) => old + value);
  expect(runsOfMap(seats.merge("[4,7]", 1, add)).join(" ")).toBe("1,2,1 3,3,1 4,4,2 5,7,1 8,9,1");
  expect(add.mock.calls).toEqual([[1, 1]]);
  expect(() => seats.merge("[20,21]", 1)).toThrow("combine");
});

test("an index finds what a search through all items finds, as built and after changes", () => {
  check(many(range, 500), many(range, 60), (first, later) => {
    let items = first;
    let index = RangeIndex.of(Floors, first, (item) => item);
    const expectFound = (query) => {
      const found = items
        .filter(({ start, end }) => start <= query.end && query.start <= end)
        .sort((a, b) => a.start - b.start || a.end - b.end);
      expect([index.overlapping(query).join(), index.count(query)]).toEqual([
        found.join(),
        found.length,
      ]);
    };
    later.forEach(expectFound);
    later.forEach((added, at) => {
      index = index.add(added).delete(first[at]);
      items = [...items.slice(1), added];
      [added, first[at]].forEach(expectFound);
    });
    for (const { start: point } of first.slice(0, 20)) {
      const distance = ({ start, end }) => Math.max(start - point, point - end, 0);
      const least = Math.min(...items.map(distance));
      expect(new Set(index.nearest(point))).toEqual(
        new Set(items.filter((item) => distance(item) === least)),
      );
    }
  });
});
