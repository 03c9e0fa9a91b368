// Collections that are changed one range at a time, against a list of what they should hold.
import assert from "node:assert";
import { RangeIndex, RangeMap, RangeSet } from "@x/value/range";
import fc from "fast-check";
import { build, distance, expectAlways, make, plans, probes, type Subject } from "./subject.js";

function expectSame(a, b): void {
  expect(a).toStrictEqual(b);
  assert.deepStrictEqual(a, b);
}

function expectDifferent(a, b): void {
  expect(a).not.toEqual(b);
  assert.notDeepStrictEqual(a, b);
}

export function describeChanges(subject: Subject): void {
  const { rangeClass: Range, at } = subject;
  const range = (start, end) => make(subject, start, end);
  const points = probes(subject, 10);

  test("a set's rangeContaining, next and previous agree with a scan", () => {
    expectAlways(
      fc.property(fc.array(plans(subject, 10), { maxLength: 6 }), (list) => {
        const empty = RangeSet.of(Range, []);
        const set = list.reduce((all, plan) => all.union(build(subject, plan)), empty);
        const find = (n) => [set.previous(at(n)), set.rangeContaining(at(n)), set.next(at(n))];
        const scan = (n) => {
          const others = set.ranges.filter((each) => !each.contains(at(n)));
          const before = others.filter((each) => each.compareTo(range(n, n)) < 0);
          const holder = set.ranges.find((each) => each.contains(at(n)));
          return [before.at(-1), holder, others[before.length]].map((each) => each ?? null);
        };
        expect(points.map(find).join(";")).toBe(points.map(scan).join(";"));
        expect([set.previous(null), set.next(null)]).toEqual([null, null]);
      }),
      30,
    );
  });

  test("with coalesce false, each entry that was set stays apart", () => {
    const steps = fc.tuple(
      fc.constantFrom("set", "set", "set", "delete", "slice"),
      plans(subject, 10),
    );
    expectAlways(
      fc.property(fc.array(steps, { maxLength: 8 }), (list) => {
        // A map whose values all differ has nothing to coalesce.
        let numbered = RangeMap.of(Range, []);
        let apart = RangeMap.of(Range, [], { coalesce: false });
        for (const [n, [method, plan]] of list.entries()) {
          const key = build(subject, plan);
          numbered = method === "set" ? numbered.set(key, n) : numbered[method](key);
          apart = method === "set" ? apart.set(key, "same") : apart[method](key);
        }
        const wanted = numbered.entries.map(([key]) => [key, "same"]);
        expect(apart.entries).toEqual(wanted);
        expect(RangeMap.of(Range, wanted, { coalesce: false }).entries).toEqual(wanted);
      }),
      50,
    );
  });

  test("an index agrees with a scan after add and delete, and so does each earlier version", () => {
    const steps = fc.tuple(plans(subject, 10), fc.option(fc.nat(), { freq: 2 }));
    const given = fc.array(plans(subject, 10), { maxLength: 3 });
    expectAlways(
      fc.property(given, fc.array(steps, { maxLength: 5 }), (first, list) => {
        const rangeOf = (plan) => build(subject, plan);
        const versions = [[RangeIndex.of(Range, first, rangeOf), first]];
        for (const [plan, doomed] of list) {
          const [index, items] = versions.at(-1);
          const item = doomed === null ? undefined : items[doomed % items.length];
          if (item) versions.push([index.delete(item), items.filter((other) => other !== item)]);
          else versions.push([index.add(plan), [...items, plan]]);
        }
        for (const [index, items] of versions) {
          const sorted = items.toSorted((a, b) => rangeOf(a).compareTo(rangeOf(b)));
          const ids = (found) => found.map((plan) => items.indexOf(plan)).join();
          expect([index.size, ids([...index])]).toEqual([items.length, ids(sorted)]);
          const search = (n) => [index.containing(at(n)), index.nearest(at(n))].map(ids);
          const scan = (n) => {
            const away = (plan) => distance(subject, plan, n);
            const within = (most) => ids(sorted.filter((plan) => away(plan) <= most));
            return [within(0), within(Math.min(...sorted.map(away)))];
          };
          expect(points.map(search).join(";")).toBe(points.map(scan).join(";"));
        }
      }),
      20,
    );
  });

  test("deep equality goes by the contents, whatever the history", () => {
    const [a, b, c] = [range(1, 2), range(5, 6), range(8, 9)];
    const set = RangeSet.of(Range, [a, b]);
    expectSame(RangeSet.of(Range, [c, b]).union(a).difference(c), set);
    expectDifferent(set.difference(b).union(c), set);

    const map = RangeMap.of(Range, [[a, 1]]).set(b, 2);
    expectSame(
      RangeMap.of(Range, [[b, 2]])
        .set(c, 3)
        .set(a, 1)
        .delete(c),
      map,
    );
    expectDifferent(map.set(b, 3), map);

    const indexOf = (items, ranges) => RangeIndex.of(Range, items, (item) => ranges[item]);
    const index = indexOf([0, 1], [a, b, c]);
    expectSame(indexOf([2, 1], [a, b, c]).add(0).delete(2), index);
    expectDifferent(indexOf([0, 2], [a, b, c]), index);
    expectDifferent(indexOf([0, 1], [a, c]), index);
  });
}
