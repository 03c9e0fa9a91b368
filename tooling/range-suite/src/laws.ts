import { RangeSet } from "@x/value/range";
import fc from "fast-check";
import { build, expectAlways, holds, plans, probes, type Subject } from "./subject.js";

const REACH = 30;

function expectSame(a, b): void {
  expect(String(a)).toBe(String(b));
}

export function describeLaws(subject: Subject): void {
  const { rangeClass: Range, at } = subject;
  const ranges = plans(subject, REACH).map((plan) => build(subject, plan));
  const setOf = (...list) => RangeSet.of(Range, list.filter(Boolean));
  const sets = fc.array(ranges).map((list) => setOf(...list));

  describe("laws", () => {
    test("two ranges overlap, are adjacent or have a gap, and only one of these", () => {
      expectAlways(
        fc.property(ranges, ranges, (a, b) => {
          const relations = [a.overlaps(b), a.isAdjacentTo(b), a.gap(b) !== null];
          expect(relations.filter(Boolean)).toHaveLength(1);
          expect([b.overlaps(a), b.isAdjacentTo(a), b.gap(a) !== null]).toEqual(relations);
        }),
      );
    });

    test("a range is its difference and its intersection; a span is both and their gap", () => {
      expectAlways(
        fc.property(ranges, ranges, (a, b) => {
          expectSame(setOf(...a.difference(b), a.intersection(b)), setOf(a));
          expectSame(setOf(a, b, a.gap(b)), setOf(a.span(b)));
          expect(a.encloses(b)).toBe(b.equals(a.intersection(b)));
        }),
      );
    });

    test("sets form a Boolean algebra", () => {
      expectAlways(
        fc.property(sets, sets, sets, (a, b, c) => {
          expectSame(a.union(b), b.union(a));
          expectSame(a.intersection(b), b.intersection(a));
          expectSame(a.union(b).union(c), a.union(b.union(c)));
          expectSame(a.intersection(b.union(c)), a.intersection(b).union(a.intersection(c)));
          expectSame(a.union(b).complement(), a.complement().intersection(b.complement()));
          expectSame(a.difference(b), a.intersection(b.complement()));
          expectSame(a.complement().complement(), a);
          expectSame(a.union(a.complement()), "{(,)}");
        }),
      );
    });

    test("a set of many ranges holds their values, in ranges that have gaps between them", () => {
      const closed = plans(subject, 400).filter(
        ({ start, end }) => (end ?? 400) - (start ?? -400) < 40,
      );
      expectAlways(
        fc.property(fc.array(closed, { maxLength: 700, size: "max" }), (list) => {
          const set = RangeSet.of(Range, new Set(list.map((plan) => build(subject, plan))));
          const points = probes(subject, 400);
          expect(points.filter((n) => set.contains(at(n)))).toEqual(
            points.filter((n) => list.some((plan) => holds(plan, n))),
          );
          const isApart = (b, n) => set.ranges[n].compareTo(b) < 0 && set.ranges[n].gap(b) !== null;
          expect(set.ranges.slice(1).every(isApart)).toBe(true);
        }),
        20,
      );
    });
  });
}
