// How a range class meets schema libraries, the console, and callers who have only text.
import { inspect } from "node:util";
import { Value } from "@x/value";
import { RangeIndex, RangeMap, RangeSet } from "@x/value/range";
import { expectCode, make, type Subject } from "./subject.js";

export function describeFittingIn(subject: Subject): void {
  const { rangeClass: Range, discrete } = subject;
  const [some, other] = [make(subject, 1, 5), make(subject, 4, 9)];
  const set = RangeSet.of(Range, [some]);
  const map = RangeMap.of(Range, [[some, "a"]]);
  const index = RangeIndex.of(Range, ["a"], () => some);
  const shared = ["overlaps", "encloses", "intersection", "difference"];
  const calls = [
    ...[...shared, "isAdjacentTo", "gap", "span", "compareTo"].map((name) => some[name].bind(some)),
    ...[...shared, "union"].map((name) => set[name].bind(set)),
    ...["delete", "slice"].map((name) => map[name].bind(map)),
    (range, options) => map.set(range, "b", options),
    ...["overlapping", "count"].map((name) => index[name].bind(index)),
  ];

  test("a method that takes a range takes whatever from reads", () => {
    for (const call of calls) {
      for (const form of [`${other}`, other.toJSON(), Value.of(`${other}`)]) {
        expect(call(form)).toEqual(call(other));
      }
      expectCode(() => call("soon"), "INVALID_RANGE");
    }
    expect([other, `${other}`].filter(set.overlaps, set)).toHaveLength(2);
    expect(set.union(`{${other}}`)).toEqual(set.union(other));
  });

  test("an option or a unit that a method does not have is refused", () => {
    for (const call of calls) {
      expectCode(() => call(other, { inclusive: false }), "ILLEGAL_ARGUMENT", "inclusive");
    }
    for (const name of ["size", "span", "gaps", "complement"]) {
      expectCode(() => set[name](other), "ILLEGAL_ARGUMENT", `${name}()`);
    }
    for (const call of [
      () => some.overlaps(other, true),
      () => set.union(other, `${some}`),
      () => RangeSet.of(Range, [], { coalesce: false }),
      () => RangeIndex.of(Range, [], String, { bounds: "[)" }),
      () => index.add("b", "c"),
      () => index.delete("a", "b"),
    ]) {
      expectCode(call, "ILLEGAL_ARGUMENT");
    }
    if (discrete) expectCode(() => some.size("minutes"), "ILLEGAL_ARGUMENT", "minutes");
  });

  test("console.log shows the text, and a collection's first pieces", () => {
    expect([some, set, map, index].map((each) => inspect(each))).toEqual([
      `${Range.name} ${some}`,
      `RangeSet {${some}}`,
      `RangeMap {${some} => 'a'}`,
      `RangeIndex {${some} => 'a'}`,
    ]);
    const many = Array.from({ length: 13 }, (_, n) => make(subject, 2 * n, 2 * n));
    expect(inspect(RangeSet.of(Range, many))).toBe(`RangeSet {${many.slice(0, 10)},… 3 more}`);
  });
}

export function describeSchemas(subject: Subject): void {
  const { rangeClass: Range } = subject;
  const some = make(subject, 1, 5);

  test("the class and the result of with are Standard Schemas", () => {
    for (const { "~standard": standard } of [Range, Range.with({})]) {
      expect(standard.version).toBe(1);
      for (const form of [some, `${some}`, some.toJSON()]) {
        expect(standard.validate(form)).toEqual({ value: some });
      }
      for (const bad of ["soon", "[x,y]", "empty", undefined, null, 5, { start: null }]) {
        expect(standard.validate(bad)).toEqual({
          issues: [{ message: expect.stringContaining("Expected") }],
        });
      }
    }
  });

  test("the result of with reads what it writes", () => {
    const converter = Range.with({});
    expect(Value.of(converter.format(some)).as(converter)).toEqual(some);
  });
}
