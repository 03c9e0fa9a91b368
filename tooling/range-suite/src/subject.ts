import type { AbstractRange, Bounds, Comparator, RangeClass } from "@x/value/range";
import fc from "fast-check";

/** A range class and sample values. Nothing here should be worked out by the class itself. */
export interface Subject<T = unknown> {
  rangeClass: RangeClass;
  /** The class's two comparators: lowest or oldest first, and highest or newest first. */
  comparators: [Comparator<AbstractRange>, Comparator<AbstractRange>];
  /**
   * A value that rises with `n`, from -1,000 to 20,000. In a discrete type, `at(n + 1)` is the very
   * next value after `at(n)`. A type that is not discrete is also asked for halves.
   */
  at(n: number): T;
  /** What `shift`, `pad`, `splitBy` and `step` take for the way from `at(0)` to `at(n)`. */
  amount(n: number): unknown;
  /** How a value prints. */
  text(value: T): string;
  /** A value in JSON, if that is not its text. */
  json?(value: T): unknown;
  /** Present if exclusive ends are stored as inclusive ones. */
  discrete?: {
    /** A count as `size()` gives it: `Number` or `BigInt`. */
    size(count: number): number | bigint;
    /** Whether `values()` works without a step. */
    hasValues: boolean;
    /** The type's first three values. */
    lowest: [T, T, T];
    /** The type's last three values. */
    highest: [T, T, T];
  };
}

export const BOUNDS: Bounds[] = ["[]", "[)", "(]", "()"];

/** A range as positions on the subject's line, from which its values follow without the class. */
export interface Plan {
  start: number | null;
  end: number | null;
  bounds: Bounds;
}

export function make({ rangeClass, at }: Subject, start, end, bounds?: Bounds) {
  return new rangeClass(start === null ? null : at(start), end === null ? null : at(end), {
    bounds,
  });
}

export function build(subject: Subject, { start, end, bounds }: Plan) {
  return make(subject, start, end, bounds);
}

export function holds({ start, end, bounds }: Plan, n: number): boolean {
  const isAfterStart = start === null || n > start || (n === start && bounds[0] === "[");
  return isAfterStart && (end === null || n < end || (n === end && bounds[1] === "]"));
}

/** How far a point is from a plan. An exclusive end is a little further. */
export function distance({ discrete }: Subject, plan: Plan, n: number): number {
  if (holds(plan, n)) return 0;
  const exclusive = discrete ? 1 : 0.01;
  if (plan.start !== null && n <= plan.start) {
    return plan.start - n + (plan.bounds[0] === "(" ? exclusive : 0);
  }
  return n - plan.end + (plan.bounds[1] === ")" ? exclusive : 0);
}

/** Positions that show every difference between plans whose ends are within ±`reach`. */
export function probes({ discrete }: Subject, reach: number): number[] {
  const step = discrete ? 1 : 0.5;
  return Array.from({ length: (2 * reach + 4) / step + 1 }, (_, n) => n * step - reach - 2);
}

/** Plans that hold a value, with ends within ±`reach`: mostly short, and some open. */
export function plans(subject: Subject, reach: number): fc.Arbitrary<Plan> {
  const points = probes(subject, reach);
  return fc
    .record({
      from: fc.integer({ min: -reach, max: reach }),
      length: fc.oneof({ arbitrary: fc.nat(4), weight: 4 }, fc.nat(2 * reach)),
      open: fc.integer({ min: 0, max: 24 }),
      bounds: fc.constantFrom(...BOUNDS),
    })
    .map(({ from, length, open, bounds }) => ({
      start: open === 10 || open === 12 ? null : from,
      end: open === 11 || open === 12 ? null : Math.min(from + length, reach),
      bounds,
    }))
    .filter((plan) => points.some((n) => holds(plan, n)));
}

export const SEED = 20240229;

export function expectAlways(property, numRuns = 200): void {
  fc.assert(property, { seed: SEED, numRuns });
}

export function expectCode(action: () => unknown, code: string, message?: string | RegExp): void {
  expect(action).toThrow(expect.objectContaining({ code }));
  if (message) expect(action).toThrow(message);
}
