import { IllegalArgumentException, Value, ValueMap } from "@x/value";
import { AbstractRange, RangeIndex, RangeMap, RangeSet } from "@x/value/range";
import { expectCode, make, type Subject } from "./subject.js";

class WordRange extends AbstractRange {
  static rangeType = {
    name: "WordRange",
    options: {},
    readEnd: String,
    compare: (a, b) => +(a > b) - +(a < b),
    print: String,
  };
}

export function describeMembers(subject: Subject): void {
  const { rangeClass: Range, at, text, discrete } = subject;
  const range = (start, end, bounds?) => make(subject, start, end, bounds);

  describe("construction", () => {
    test("reads values, text and Values alike", () => {
      for (const form of [text, Value.of, (value) => Value.of(` ${text(value)} `)]) {
        expect(new Range(form(at(1)), form(at(5)))).toEqual(range(1, 5));
        expect(range(1, 5).setStart(form(at(2)))).toEqual(range(2, 5));
        expect(range(1, 5).setEnd(form(at(9)))).toEqual(range(1, 9));
        expect(range(1, 5).contains(form(at(5)))).toBe(true);
        expect(range(1, 5).forceIntoRange(form(at(9)))).toEqual(at(5));
      }
    });

    test("takes null, blank text, an empty Value and the infinity on its side as open", () => {
      expect(Range.OPEN).toBeNull();
      for (const open of [null, "", " \t", Value.NULL, Value.of(" ")]) {
        expect(new Range(open, open)).toEqual(Range.BOTH_OPEN);
        expect(range(1, 5).setStart(open)).toEqual(Range.createWithOpenStart(at(5)));
        expect(range(1, 5).setEnd(open)).toEqual(Range.createWithOpenEnd(at(1)));
      }
      expect({ ...new Range(-Infinity, Infinity) }).toEqual({
        start: null,
        end: null,
        bounds: "[]",
      });
    });

    test("refuses an end that is undefined, unreadable or the other side's infinity", () => {
      for (const bad of [undefined, "x", NaN, true, {}, [], [text(at(1))], Value.of("x")]) {
        expect(() => new Range(bad, null)).toThrow(IllegalArgumentException);
        expect(() => range(1, 5).setEnd(bad)).toThrow(IllegalArgumentException);
        expect(() => Range.BOTH_OPEN.contains(bad)).toThrow(IllegalArgumentException);
      }
      expect(() => new Range(Infinity, null)).toThrow(IllegalArgumentException);
      expect(() => new Range(null, -Infinity)).toThrow(IllegalArgumentException);
    });

    test("names the key of a configured end that cannot be read", () => {
      const settings = new ValueMap({ least: "x", both: "[x,)" });
      expect(() => new Range(settings.get("least"), null)).toThrow(/^Key "least": /);
      expect(() => Range.from(settings.get("both"))).toThrow(/^Key "both": /);
    });

    test("refuses a start after the end, naming both, and never swaps them", () => {
      expectCode(() => range(5, 1), "EMPTY_RANGE", `${text(at(5))} and end at ${text(at(1))}`);
      expectCode(() => range(1, 5).setStart(at(6)), "EMPTY_RANGE");
      expectCode(() => range(1, 5).setEnd(at(0)), "EMPTY_RANGE");
    });

    test("refuses misspelt options and bounds", () => {
      for (const options of [{ bound: "[)" }, { bounds: "[[" }, { bounds: null }, "[)", 1, null]) {
        expectCode(() => new Range(at(1), at(5), options), "ILLEGAL_ARGUMENT");
      }
      expectCode(() => range(1, 5).setEnd(at(6), { bounds: "))" }), "ILLEGAL_ARGUMENT");
    });

    test("the setters and the open-ended factories take bounds for the end they are given", () => {
      const options = { bounds: "()" };
      expect(range(1, null).setEnd(at(5), options)).toEqual(range(1, 5, "[)"));
      expect(range(null, 5).setStart(at(1), options)).toEqual(range(1, 5, "(]"));
      expect(Range.createWithOpenStart(at(5), options)).toEqual(range(null, 5, "()"));
      expect(Range.createWithOpenEnd(at(1), options)).toEqual(range(1, null, "()"));
    });

    test("is frozen, has its ends as own properties and is not iterable", () => {
      const made = range(1, 5);
      expect({ ...made }).toEqual({ start: at(1), end: at(5), bounds: "[]" });
      expect(made).not.toEqual(range(1, 6));
      expect(Object.isFrozen(made)).toBe(true);
      expect(Symbol.iterator in made).toBe(false);
      expect(made.clone()).toBe(made);
    });
  });

  describe("members", () => {
    test.each([
      ["Start", range(1, null), range(null, 1)],
      ["End", range(null, 1), range(1, null)],
    ])("the %s getters give a defined end and an open one", (side, defined, open) => {
      const read = (from) => [
        from[`hasDefined${side}`](),
        from[`get${side}`](),
        from[`get${side}String`](),
        from[`get${side}Value`]().getObject(),
        from[`get${side}Value`]().getString(),
      ];
      expect(read(defined)).toEqual([true, at(1), text(at(1)), at(1), text(at(1))]);
      expect(read(open)).toEqual([false, null, null, null, ""]);
    });

    test("nothing is contained, and cannot be forced", () => {
      for (const nothing of [null, "", Value.NULL]) {
        expect(Range.BOTH_OPEN.contains(nothing)).toBe(false);
        expectCode(() => Range.BOTH_OPEN.forceIntoRange(nothing), "ILLEGAL_ARGUMENT");
      }
    });

    test("forceIntoRange gives the value or the nearest end", () => {
      const force = (into) => [0, 1, 3, 5, 6].map((n) => into.forceIntoRange(at(n)));
      expect(force(range(1, 5))).toEqual([1, 1, 3, 5, 5].map((n) => at(n)));
      expect(force(range(null, 3))).toEqual([0, 1, 3, 3, 3].map((n) => at(n)));
      expect(force(range(3, null))).toEqual([3, 3, 3, 5, 6].map((n) => at(n)));
    });

    test("equals is false for anything but a range of the class", () => {
      const others = [null, undefined, "(,)", { ...Range.BOTH_OPEN }, new WordRange(null, null)];
      expect(others.filter((other) => Range.BOTH_OPEN.equals(other))).toEqual([]);
    });

    test("a range of another class, or none, is refused wherever a range is taken", () => {
      const set = RangeSet.of(Range, []);
      const map = RangeMap.of(Range, []);
      const index = RangeIndex.of(Range, [], (item) => item);
      const shared = ["overlaps", "encloses", "intersection", "difference"];
      const methods = [
        [Range.BOTH_OPEN, [...shared, "isAdjacentTo", "gap", "span", "compareTo"]],
        [set, [...shared, "union"]],
        [map, ["set", "delete", "slice"]],
        [index, ["overlapping", "count"]],
      ];
      const foreign = new WordRange(null, null);
      for (const [target, names] of methods) {
        for (const name of names) {
          expectCode(() => target[name](foreign), "MIXED_RANGES");
          expectCode(() => target[name](null), "ILLEGAL_ARGUMENT");
        }
      }
      expectCode(() => Range.from(foreign), "MIXED_RANGES");
      expectCode(() => RangeSet.of(Range, [foreign]), "MIXED_RANGES");
      expectCode(() => set.union(RangeSet.of(WordRange, [])), "MIXED_RANGES");
      expect(set.equals(RangeSet.of(WordRange, []))).toBe(false);
    });

    if (discrete) {
      test("size counts the values, and is null with an open end", () => {
        const sizes = [range(1, 5), range(1, 5, "()"), range(1, 1), range(1, null), range(null, 1)];
        const counts = [5, 3, 1].map((count) => discrete.size(count));
        expect(sizes.map((each) => each.size())).toEqual([...counts, null, null]);
        const sets = [[], [range(1, 2), range(7, 9)], [range(1, 2), range(7, null)]];
        const totals = sets.map((ranges) => RangeSet.of(Range, ranges).size());
        expect(totals).toEqual([discrete.size(0), discrete.size(5), null]);
      });
    } else {
      test("an exclusive end is kept by the setters, and nothing is forced to it", () => {
        expect(range(1, 5, "()").setStart(at(0)).setEnd(at(9))).toEqual(range(0, 9, "()"));
        expect(range(1, null, "[)").setEnd(at(5))).toEqual(range(1, 5));
        expectCode(() => range(1, 5, "[)").forceIntoRange(at(5)), "EXCLUSIVE_END");
        expectCode(() => range(1, 5, "(]").forceIntoRange(at(0)), "EXCLUSIVE_END");
        expect(range(1, 5, "[)").forceIntoRange(at(0))).toEqual(at(1));
        expectCode(() => RangeSet.of(Range, []).size(), "ILLEGAL_ARGUMENT");
      });
    }

    if (discrete?.hasValues) {
      test("values is lazy, needs a start, and stops at the last value of the type", () => {
        expect([...range(1, 4, "[)").values()]).toEqual([at(1), at(2), at(3)]);
        const [first, second] = range(1, null).values();
        expect([first, second]).toEqual([at(1), at(2)]);
        expect([...new Range(discrete.highest[0], null).values()]).toEqual(discrete.highest);
        expectCode(() => range(null, 1).values(), "OPEN_RANGE");
        expect([...range(1, 3).values({ reverse: true })]).toEqual([at(3), at(2), at(1)]);
      });
    } else if (!discrete) {
      test("has no values()", () => expect(range(1, 5).values).toBeUndefined());
    } else {
      test("values needs a step", () => expectCode(() => range(1, 5).values(), "ILLEGAL_ARGUMENT"));
    }
  });
}
