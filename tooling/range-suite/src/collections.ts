import { RangeIndex, RangeMap } from "@x/value/range";
import fc from "fast-check";
import {
  build,
  expectAlways,
  expectCode,
  holds,
  make,
  plans,
  probes,
  type Subject,
} from "./subject.js";

function describeMap(subject: Subject): void {
  const { rangeClass: Range, at } = subject;
  const range = (start, end, bounds?) => make(subject, start, end, bounds);
  const points = probes(subject, 10);
  const keys = plans(subject, 10);
  const letters = fc.constantFrom("a", "b");

  /** The map has the model's value at each point, in one entry for each run of one value. */
  function expectMap(map, model): void {
    expect(points.map((n) => map.get(at(n)))).toEqual(model);
    const runs = model.filter((value, n) => value !== undefined && value !== model[n - 1]);
    expect([...map].map(([, value]) => value)).toEqual(runs);
  }

  test("set, delete and slice agree with a value for each point", () => {
    const steps = fc.tuple(fc.constantFrom("set", "set", "set", "delete", "slice"), keys, letters);
    expectAlways(
      fc.property(fc.array(steps, { maxLength: 12 }), (list) => {
        let map = RangeMap.of(Range, []);
        let model = points.map(() => undefined);
        for (const [method, plan, value] of list) {
          const [before, modelBefore] = [map, model];
          map = map[method](build(subject, plan), value);
          model = model.map((old, n) => {
            if (!holds(plan, points[n])) return method === "slice" ? undefined : old;
            return { set: value, delete: undefined, slice: old }[method];
          });
          expectMap(map, model);
          expectMap(before, modelBefore);
        }
      }),
    );
  });

  test("overlapping keys are merged in the order given, or else refused", () => {
    expectAlways(
      fc.property(fc.array(fc.tuple(keys, letters)), (list) => {
        const entries = list.map(([plan, value]) => [build(subject, plan), value]);
        const held = points.map((n) => list.filter(([plan]) => holds(plan, n)));
        const model = held.map((each) => each.map(([, value]) => value).join("") || undefined);
        expectMap(RangeMap.of(Range, entries, { merge: (a, b) => a + b }), model);
        if (held.every((each) => each.length < 2)) expectMap(RangeMap.of(Range, entries), model);
        else expectCode(() => RangeMap.of(Range, entries), "OVERLAPPING_KEYS");
      }),
    );
  });

  test("the error for overlapping keys names both as they were given", () => {
    const given = [range(0, 1, "[)"), range(5, 9), range(1, 5)];
    const entries = given.map((key) => [key, "a"]);
    const create = () => RangeMap.of(Range, entries);
    expect(create).toThrow(String(given[1]));
    expect(create).toThrow(String(given[2]));
  });

  test("getEntry gives the key with its value, and undefined outside the keys", () => {
    const map = RangeMap.of(Range, [[range(1, 5), 0]]);
    const found = [at(5), at(6), null].map((point) => map.getEntry(point));
    expect(found).toEqual([[range(1, 5), 0], undefined, undefined]);
  });
}

function describeIndex(subject: Subject): void {
  const { rangeClass: Range, at } = subject;

  test.each([
    [5, 40, 100],
    [300, 900, 12],
  ])("searches agree with a scan, within ±%d and of up to %d items", (reach, maxLength, runs) => {
    const lists = fc.array(plans(subject, reach), { maxLength, size: "max" });
    const queries = fc.array(plans(subject, reach + 3), { minLength: 20, maxLength: 20 });
    expectAlways(
      fc.property(lists, queries, (list, windows) => {
        const ranges = list.map((plan) => build(subject, plan));
        const index = RangeIndex.of(Range, ranges.keys(), (item) => ranges[item]);
        const sorted = [...ranges.keys()].sort((a, b) => ranges[a].compareTo(ranges[b]));
        expect([index.size, ...index]).toEqual([list.length, ...sorted]);
        for (const plan of windows) {
          const window = build(subject, plan);
          const hits = sorted.filter((item) => ranges[item].overlaps(window));
          expect(index.overlapping(window)).toEqual(hits);
          expect(index.count(window)).toBe(hits.length);
          const n = (plan.start ?? 0) + (subject.discrete || plan.bounds[0] === "[" ? 0 : 0.5);
          expect(index.containing(at(n))).toEqual(sorted.filter((item) => holds(list[item], n)));
        }
      }),
      runs,
    );
  });

  test("finds repeated ranges and falsy items, and nothing for null", () => {
    const items = ["a", "b", "c", 0];
    const rangeOf = (item) => (item === 0 ? make(subject, -5, 0) : make(subject, 4, 8));
    const index = RangeIndex.of(Range, items, rangeOf);
    expect(index.overlapping(Range.BOTH_OPEN)).toEqual([0, "a", "b", "c"]);
    expect(index.containing(at(8))).toEqual(["a", "b", "c"]);
    expect(index.containing(at(0))).toEqual([0]);
    expect(index.containing(null)).toEqual([]);
  });

  if (!subject.discrete) return;
  test("tells the type's extreme values apart", () => {
    const values = [...subject.discrete.lowest, ...subject.discrete.highest];
    const index = RangeIndex.of(Range, values.toReversed(), (value) => new Range(value, value));
    expect(values.map((value) => index.containing(value))).toEqual(values.map((value) => [value]));
    expect(index.count(Range.BOTH_OPEN)).toBe(6);
  });
}

export function describeCollections(subject: Subject): void {
  describe("RangeMap", () => describeMap(subject));
  describe("RangeIndex", () => describeIndex(subject));
}
