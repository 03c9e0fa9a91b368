// Moving and cutting the two integer ranges. It counts in bigints, so that no sum is rounded.
import type { NumberOptions } from "@x/value";
import {
  type DiscreteRange,
  type RangeClass,
  rangeValues,
  type ValuesOptions,
} from "@x/value/range";
import type { IntegerInput } from "./integer-type.js";
import { numberText } from "./number-text.js";
import { checkNumberOptions, copyOptions, illegal } from "./options.js";

/** How `splitBy` cuts an integer range. */
export interface IntegerSplitOptions {
  /** The distance between the starts of two pieces. By default it is their size. */
  step?: IntegerInput;
  /** Whether a piece that the range's end cuts short is kept, as it is by default, or dropped. */
  partial?: "keep" | "drop";
}

type Integer = number | bigint;
type IntegerRangeBase<T extends Integer = Integer> = DiscreteRange<T, IntegerInput, NumberOptions>;

/** What the functions here must know of a class's integers. */
export interface Integers<T extends Integer> {
  min: T;
  max: T;
  convert(value: bigint): T;
}

function readAmount(input: IntegerInput, options?: NumberOptions): bigint {
  return BigInt(numberText(input, true, false, checkNumberOptions(options)));
}

function readCount(name: string, input: IntegerInput): bigint {
  const count = readAmount(input);
  if (count > 0n) return count;
  throw illegal(`${name} to be at least 1`, input);
}

function checkPartial(partial: unknown): void {
  if (partial === "keep" || partial === "drop") return;
  throw illegal('partial to be "keep" or "drop"', partial);
}

function like<R extends IntegerRangeBase>(range: R, start: Integer | null, end: Integer | null): R {
  return new (range.constructor as RangeClass<R>)(start as never, end as never);
}

function moveEnds<R extends IntegerRangeBase>(range: R, startBy: bigint, endBy: bigint): R {
  const start = range.start === null ? null : BigInt(range.start) + startBy;
  const end = range.end === null ? null : BigInt(range.end) + endBy;
  return like(range, start, end);
}

export function shiftIntegers<R extends IntegerRangeBase>(
  range: R,
  amount: IntegerInput,
  options?: NumberOptions,
): R {
  const by = readAmount(amount, options);
  return moveEnds(range, by, by);
}

export function padIntegers<R extends IntegerRangeBase>(
  range: R,
  before: IntegerInput,
  after: IntegerInput,
  options?: NumberOptions,
): R {
  return moveEnds(range, -readAmount(before, options), readAmount(after, options));
}

/** Maps each integer from `first` towards `limit`, which it may reach but does not pass. */
function* count<V>(
  first: bigint,
  limit: bigint,
  step: bigint,
  map: (value: bigint) => V,
): IterableIterator<V> {
  for (let value = first; step > 0n ? value <= limit : value >= limit; value += step) {
    yield map(value);
  }
}

export function splitIntegers<T extends Integer, R extends IntegerRangeBase<T>>(
  range: R,
  { max, convert }: Integers<T>,
  size: IntegerInput,
  options: IntegerSplitOptions = {},
): IterableIterator<R> {
  const { step = size, partial } = copyOptions(options, {
    step: readAmount,
    partial: checkPartial,
  });
  const length = readCount("the size", size);
  const distance = readCount("step", step);
  if (range.start === null) throw illegal("a range with a start", `${range}`, "OPEN_RANGE");
  const end = BigInt(range.end ?? max);
  const lastStart = partial === "drop" ? end - length + 1n : end;
  return count(BigInt(range.start), lastStart, distance, (start) => {
    const wholeEnd = start + length - 1n;
    return like(range, convert(start), convert(wholeEnd < end ? wholeEnd : end));
  });
}

export function integerValues<T extends Integer>(
  range: IntegerRangeBase<T>,
  { min, max, convert }: Integers<T>,
  options?: ValuesOptions<IntegerInput>,
): IterableIterator<T> {
  if (options?.step === undefined) return rangeValues(range, options as ValuesOptions<never>);
  // This checks the other options and the ends. The core's own steps cannot count to 2^64.
  rangeValues(range, { ...options, step: undefined });
  const step = readCount("step", options.step);
  const start = BigInt(range.start ?? min);
  const end = BigInt(range.end ?? max);
  if (!options.reverse) return count(start, end, step, convert);
  const last = range.start === null ? end : end - ((end - start) % step);
  return count(last, start, -step, convert);
}
