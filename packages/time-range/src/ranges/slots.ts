// Cuts epoch days or instants by a duration. Every boundary is counted from the first, as adding a
// month to 29 February would never lead back to the 31st.
import { checkForwards } from "../durations/duration.js";
import { type Move, type Span, sum, times } from "../durations/span.js";
import { checkChoice, type OptionChecks } from "../options.js";

/** How `splitBy` cuts a range into pieces of one duration. */
export interface SlotOptions<Step> {
  /** The distance from one piece's start to the next. By default it is the pieces' duration. */
  step?: Step;
  /** Whether a piece that the range's end cuts short is kept, which is the default, or dropped. */
  partial?: "keep" | "drop";
}

export const SLOT_OPTIONS: OptionChecks = {
  step: () => "is checked as it is read",
  partial: (value) => checkChoice("partial", value, ["keep", "drop"]),
};

export interface SlotPlan {
  size: Span;
  step: Span;
  keepsPartial: boolean;
}

export function planSlots(
  duration: unknown,
  options: SlotOptions<unknown> | undefined,
  read: (duration: unknown) => Span,
): SlotPlan {
  const { step = duration, partial } = options ?? {};
  return {
    size: checkForwards("the size of a piece", read(duration), duration),
    step: checkForwards("step", read(step), step),
    keepsPartial: partial !== "drop",
  };
}

/**
 * Whether a piece's end can be counted from the first boundary. A span's larger units are added
 * first, so the sum of weekly steps and a month would not end a month after the piece's start.
 */
function addsUp({ size, step }: SlotPlan): boolean {
  const isSame = (unit: keyof Span): boolean => size[unit] === step[unit];
  if (isSame("months") && isSame("days") && isSame("milliseconds")) return true;
  if (step.milliseconds !== 0) return size.months === 0 && size.days === 0;
  return step.days === 0 || size.months === 0;
}

/** The pieces of the integers from `first` to `last`, each made from its own first and last. */
export function* slots<R>(
  first: number,
  last: number,
  plan: SlotPlan,
  move: Move,
  create: (first: number, last: number) => R,
): IterableIterator<R> {
  const countsFromFirst = addsUp(plan);
  let previous: number | undefined;
  for (let count = 0; ; count++) {
    const offset = times(plan.step, count);
    const start = move(first, offset);
    if (start > last) return;
    const end =
      (countsFromFirst ? move(first, sum(offset, plan.size)) : move(start, plan.size)) - 1;
    if (end > last && !plan.keepsPartial) {
      if (countsFromFirst) return;
      // A later start may yet end earlier: a month from 30 January 23:00, and from 31 January 01:00.
      continue;
    }
    // Where a zone skips a whole day, two steps lead to one instant.
    if (end < start || start === previous) continue;
    previous = start;
    yield create(start, Math.min(end, last));
  }
}
