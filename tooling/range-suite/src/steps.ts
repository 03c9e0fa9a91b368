// shift, pad, splitBy, values and endExclusive, against sums of positions.
import fc from "fast-check";
import { build, expectAlways, expectCode, holds, make, plans, probes } from "./subject.js";
import type { Subject } from "./subject.js";

const moved = (end, by) => (end === null ? null : end + by);
const from = (first, last, step) =>
  Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, n) => first + n * step);

function describeMoves(subject: Subject): void {
  const { amount } = subject;
  const distances = fc.integer({ min: -6, max: 6 });
  const points = probes(subject, 16);

  test("shift and pad move each end that is not open, or throw if nothing is left", () => {
    expectAlways(
      fc.property(plans(subject, 10), distances, distances, (plan, before, after) => {
        const range = build(subject, plan);
        const padded = (a, b) => ({
          ...plan,
          start: moved(plan.start, -a),
          end: moved(plan.end, b),
        });
        expect(range.shift(amount(after))).toEqual(build(subject, padded(-after, after)));
        const pad = () => range.pad(amount(before), amount(after));
        if (points.some((n) => holds(padded(before, after), n))) {
          expect(pad()).toEqual(build(subject, padded(before, after)));
        } else {
          expectCode(pad, "EMPTY_RANGE");
        }
      }),
      100,
    );
  });

  test("pad with one amount widens both sides", () => {
    expect(make(subject, 3, 5).pad(amount(2))).toEqual(make(subject, 1, 7));
  });

  test("shift and pad refuse a missing amount and an option that they do not have", () => {
    const range = make(subject, 3, 5);
    expect(() => range.shift()).toThrow("Expected");
    expect(() => range.pad(null, amount(1))).toThrow("Expected");
    expectCode(() => range.shift(amount(1), { round: true }), "ILLEGAL_ARGUMENT");
    expectCode(() => range.pad(amount(1), amount(1), { round: true }), "ILLEGAL_ARGUMENT");
  });
}

function describeCuts(subject: Subject): void {
  const { rangeClass: Range, at, amount, discrete } = subject;
  const range = (start, end, bounds?) => make(subject, start, end, bounds);
  const counts = fc.integer({ min: 1, max: 7 });

  test("splitBy starts a piece at each step, and keeps or drops those that the end cuts", () => {
    expectAlways(
      fc.property(fc.nat(15), counts, fc.option(counts), (last, size, step) => {
        const starts = from(0, last, step ?? size);
        const options = step === null ? {} : { step: amount(step) };
        const pieces = (partial) => [
          ...range(0, last).splitBy(amount(size), { ...options, partial }),
        ];
        const kept = starts.map((start) => range(start, Math.min(start + size - 1, last)));
        expect(pieces(undefined)).toEqual(kept);
        expect(pieces("keep")).toEqual(kept);
        expect(pieces("drop")).toEqual(kept.filter((_, n) => starts[n] + size - 1 <= last));
      }),
      60,
    );
  });

  test("values gives each step from the start, in either order", () => {
    expectAlways(
      fc.property(fc.nat(15), counts, (last, size) => {
        const [step, wanted] = [amount(size), from(0, last, size).map((n) => at(n))];
        expect([...range(0, last).values({ step })]).toEqual(wanted);
        expect([...range(0, last).values({ step, reverse: true })]).toEqual(wanted.toReversed());
      }),
      60,
    );
  });

  test("pieces and steps are lazy, and stop at the limits of the type", () => {
    const [step, { lowest, highest }] = [amount(2), discrete];
    const [first, second] = range(1, null).splitBy(step);
    expect([first, second]).toEqual([range(1, 2), range(3, 4)]);
    const top = new Range(highest[0], null);
    expect([...top.splitBy(step)].map(({ start, end }) => [start, end])).toEqual([
      [highest[0], highest[1]],
      [highest[2], highest[2]],
    ]);
    expect([...top.values({ step })]).toEqual([highest[0], highest[2]]);
    const bottom = new Range(null, lowest[2]);
    expect([...bottom.values({ step, reverse: true })]).toEqual([lowest[2], lowest[0]]);
  });

  test("a bad size, step or option, and an open end to begin at, are refused at once", () => {
    const [some, one] = [range(1, 9), amount(1)];
    for (const bad of [amount(0), amount(-1)]) {
      expectCode(() => some.splitBy(bad), "ILLEGAL_ARGUMENT");
      expectCode(() => some.splitBy(one, { step: bad }), "ILLEGAL_ARGUMENT");
      expectCode(() => some.values({ step: bad }), "ILLEGAL_ARGUMENT");
    }
    expectCode(() => some.splitBy(one, { partial: "cut" }), "ILLEGAL_ARGUMENT");
    expectCode(() => some.splitBy(one, { steps: one }), "ILLEGAL_ARGUMENT");
    expectCode(() => some.values({ step: one, reversed: true }), "ILLEGAL_ARGUMENT");
    expectCode(() => some.values({ step: one, reverse: "no" }), "ILLEGAL_ARGUMENT");
    expectCode(() => range(null, 1).splitBy(one), "OPEN_RANGE");
    expectCode(() => range(null, 1).values({ step: one }), "OPEN_RANGE");
    expectCode(() => range(1, null).values({ step: one, reverse: true }), "OPEN_RANGE");
  });

  test("endExclusive is the value after the end, and null if that is open", () => {
    const ranges = [range(1, 5), range(1, 5, "[)"), range(1, null)];
    expect(ranges.map((each) => each.endExclusive)).toEqual([at(6), at(5), null]);
  });
}

export function describeSteps(subject: Subject): void {
  describe("steps", () => {
    describeMoves(subject);
    if (subject.discrete) describeCuts(subject);
  });
}
