// Collections that are large enough for a tree of three levels, against models of plain numbers.
import { RangeIndex, RangeMap, RangeSet } from "@x/value/range";
import fc from "fast-check";
import { BOUNDS, build, distance, holds, type Plan, SEED, type Subject } from "./subject.js";

/** Two levels hold 4,096 ranges. */
const COUNT = 4400;
const LINE = 4 * COUNT;

const numbers = (count: number, seed: number): number[] =>
  fc.sample(fc.noBias(fc.nat(LINE)), { seed: SEED + seed, numRuns: count });

/** Ranges that do not touch, with every kind of bounds. */
const FIRST: Plan[] = Array.from({ length: COUNT }, (_, n) => ({
  start: 4 * n,
  end: 4 * n + 2,
  bounds: BOUNDS[(n % 7) % 4],
}));

/** Mostly short ranges, which crowd round the middle, where the root's two children meet. */
const LATER: Plan[] = numbers(300, 1).map((number, n) => {
  const start = n % 2 === 0 ? number : LINE / 2 - 200 + (number % 400);
  const length = n % 50 === 49 ? 700 : 2 + (number % 5);
  return { start, end: Math.min(start + length, LINE + 2), bounds: BOUNDS[(number >> 3) % 4] };
});

/** Positions at and beside the ends of some of the later ranges. */
function probesOf({ discrete }: Subject): number[] {
  const step = discrete ? 1 : 0.5;
  return LATER.filter((_, n) => n % 7 === 0).flatMap(({ start, end }) => [start, end, end + step]);
}

/** A value for each position on the line, where 0 is none. */
class Cells {
  private readonly perUnit: number;
  private readonly values: Uint8Array;

  constructor(private readonly subject: Subject) {
    this.perUnit = subject.discrete ? 1 : 2;
    this.values = new Uint8Array((LINE + 4) * this.perUnit);
  }

  get(n: number): number {
    return this.values[n * this.perUnit];
  }

  fill({ start, end, bounds }: Plan, value: number): void {
    const first = start * this.perUnit + (bounds[0] === "(" ? 1 : 0);
    this.values.fill(value, first, end * this.perUnit + (bounds[1] === "]" ? 1 : 0));
  }

  /** Each unbroken run of one value, where `read` says what a cell counts as. */
  runs(read: (value: number) => number): (Plan & { value: number })[] {
    const runs = [];
    const values = this.values.map(read);
    let first = 0;
    for (let cell = 0; cell < values.length; cell++) {
      if (values[cell] === values[cell + 1]) continue;
      const [from, to] = [first / this.perUnit, cell / this.perUnit];
      const bounds = (from % 1 === 0 ? "[" : "(") + (to % 1 === 0 ? "]" : ")");
      const run = { start: Math.floor(from), end: Math.ceil(to), bounds, value: values[cell] };
      if (run.value !== 0) runs.push(run);
      first = cell + 1;
    }
    return runs;
  }

  print({ start, end, bounds }: Plan): string {
    const { at, text } = this.subject;
    return `${bounds[0]}${text(at(start))},${text(at(end))}${bounds[1]}`;
  }
}

export function describeDeepTrees(given: Subject): void {
  const values = new Map<number, unknown>();
  const at = (n: number) => values.get(n) ?? values.set(n, given.at(n)).get(n);
  const subject = { ...given, at };
  const { rangeClass: Range } = subject;
  const ranges = new Map<Plan, ReturnType<typeof build>>();
  const rangeOf = (plan) => ranges.get(plan) ?? ranges.set(plan, build(subject, plan)).get(plan);

  test("a set and a map agree with a row of cells after changes", () => {
    const cells = new Cells(subject);
    for (const plan of FIRST) cells.fill(plan, 1);
    let set = RangeSet.of(Range, FIRST.map(rangeOf));
    let map = RangeMap.of(
      Range,
      set.ranges.map((range) => [range, 1]),
    );
    for (const [n, plan] of LATER.entries()) {
      const value = n % 3;
      cells.fill(plan, value);
      set = value === 0 ? set.difference(rangeOf(plan)) : set.union(rangeOf(plan));
      map = value === 0 ? map.delete(rangeOf(plan)) : map.set(rangeOf(plan), value);
    }

    const runs = cells.runs(Math.sign);
    expect(set.ranges.join(" ")).toBe(runs.map((run) => cells.print(run)).join(" "));
    const entries = cells.runs(Number).map((run) => `${cells.print(run)},${run.value}`);
    expect(map.entries.join(" ")).toBe(entries.join(" "));

    const find = (n) => {
      const found = [set.previous(at(n)), set.rangeContaining(at(n)), set.next(at(n))];
      return [...found, map.get(at(n)) ?? 0];
    };
    const scan = (n) => {
      const before = runs.filter((run) => run.end <= n && !holds(run, n)).length;
      const places = cells.get(n) ? [before - 1, before, before + 1] : [before - 1, -1, before];
      return [...places.map((place) => set.ranges[place]), cells.get(n)];
    };
    expect(probesOf(subject).map(find).join(";")).toBe(probesOf(subject).map(scan).join(";"));
  });

  test("an index agrees with a scan, as it is built and after changes", () => {
    const original = RangeIndex.of(Range, FIRST, rangeOf);
    const deleted = new Set([...FIRST.slice(2100, 2300), ...LATER.filter((_, n) => n % 4 === 1)]);
    let changed = LATER.reduce((index, plan) => index.add(plan), original);
    for (const plan of deleted) changed = changed.delete(plan);
    const kept = [...FIRST, ...LATER].filter((plan) => !deleted.has(plan));

    const show = (plans) => plans.map(({ start, end, bounds }) => `${start} ${end} ${bounds}`);
    for (const [index, items] of [
      [original, FIRST],
      [changed, kept],
    ]) {
      const sorted = items.toSorted((a, b) => rangeOf(a).compareTo(rangeOf(b)));
      expect(show([...index]).join()).toBe(show(sorted).join());
      const search = (n) => [index.containing(at(n)), index.nearest(at(n))].map(show);
      const scan = (n) => {
        const away = sorted.map((plan) => distance(subject, plan, n));
        const within = (most) => show(sorted.filter((_, place) => away[place] <= most));
        return [within(0), within(Math.min(...away))];
      };
      expect(probesOf(subject).map(search)).toEqual(probesOf(subject).map(scan));
    }
  });
}
