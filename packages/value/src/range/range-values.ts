import { only, overlaps } from "./cuts.js";
import type { DiscreteRange } from "./discrete-range.js";
import { checkBoolean, illegal, readOptions } from "./errors.js";
import { typeOf } from "./range-class.js";

/** What `values` takes. `S` is the form of a step: a count or a duration. */
export interface ValuesOptions<S> {
  /** The distance between two values, counted from the start. By default no value is left out. */
  step?: S;
  /**
   * Gives the same values in falling order: 9, 5, 1 for `[1,10]` with a step of 4. If the start is
   * open, steps are counted back from the end.
   */
  reverse?: boolean;
}

/**
 * How a class takes steps. It throws for a bad step, and gives a function for the value that lies a
 * number of steps after an origin, or before it if that number is negative. That value never falls
 * as the number rises, and is null beyond the type's limits.
 */
export type Stepper<T, S> = (step: S) => (origin: T, times: number) => T | null;

/** The value with each number from 0 on, which is null once the range has been left. */
type Sequence<T> = (index: number) => T | null;

const VALUES_OPTIONS = { reverse: (reverse: unknown) => checkBoolean("reverse", reverse) };

function* everyValue<T>(range: DiscreteRange<T>, direction: 1 | -1): IterableIterator<T> {
  const type = typeOf(range);
  const [first, last] = direction === 1 ? [range.start, range.end] : [range.end, range.start];
  for (let value = first; value !== null; value = type.discrete!.step(value, direction)) {
    yield value;
    if (last !== null && type.compare(value, last) === 0) return;
  }
}

/** Steps may differ in length, as months do, so the last is found by doubling and then halving. */
function lastIndexOf<T>(sequence: Sequence<T>): number {
  let inside = 0;
  let outside = 1;
  while (sequence(outside) !== null) {
    inside = outside;
    outside *= 2;
    if (inside > Number.MAX_SAFE_INTEGER / 2) throw illegal("fewer steps to reverse", inside);
  }
  while (outside - inside > 1) {
    const middle = inside + Math.floor((outside - inside) / 2);
    if (sequence(middle) === null) outside = middle;
    else inside = middle;
  }
  return inside;
}

function backwards<T>(sequence: Sequence<T>): Sequence<T> {
  const last = lastIndexOf(sequence);
  return (index) => (index > last ? null : sequence(last - index));
}

function* distinctValues<T>(range: DiscreteRange<T>, sequence: Sequence<T>): IterableIterator<T> {
  let previous: T | null = null;
  for (let index = 0; ; index++) {
    const value = sequence(index);
    if (value === null) return;
    // A step onto a day that a zone skipped gives the same instant as the next step.
    if (previous === null || typeOf(range).compare(previous, value) !== 0) yield value;
    previous = value;
  }
}

/**
 * A range's values, one at a time, for a class's `values` method. Towards an open end they run to
 * the limit of the type. Without a `stepper`, the option `step` is refused.
 *
 * @throws `IllegalArgumentException` at once for a bad option, and if the start is open, or with
 * `reverse` the end.
 */
export function rangeValues<T, S = never>(
  range: DiscreteRange<T>,
  options?: ValuesOptions<S>,
  stepper?: Stepper<T, S>,
): IterableIterator<T> {
  if (typeof options === "number") throw illegal("an options object, such as { step }", options);
  readOptions(options, stepper ? { ...VALUES_OPTIONS, step: null } : VALUES_OPTIONS);
  const { step, reverse = false } = options ?? {};
  if ((reverse ? range.end : range.start) === null) {
    throw illegal(`a range with ${reverse ? "an end" : "a start"}`, `${range}`, "OPEN_RANGE");
  }
  if (step === undefined) return everyValue(range, reverse ? -1 : 1);

  const move = stepper!(step);
  const { start, end } = range;
  const sequence: Sequence<T> = (index) => {
    const value = start === null ? move(end!, 0 - index) : move(start, index);
    return value !== null && overlaps(typeOf(range), range, only(value)) ? value : null;
  };
  return distinctValues(range, reverse && start !== null ? backwards(sequence) : sequence);
}
