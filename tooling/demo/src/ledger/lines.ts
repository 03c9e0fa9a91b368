// A line is sources of one kind that follow on by period and balance, and so share no booking.
import { by, groupBy, listAt } from "../collections.js";
import { dayIn, minutesBetween, wholeDays } from "../statement/statement-days.js";
import type { Source } from "./source.js";

/** By how much the sequence number rises, or NaN. */
const step = (a: Source, b: Source): number => Number(b.head.sequence) - Number(a.head.sequence);

/** For a source that starts at the balance with which the other ends. */
function followsOn(a: Source, b: Source): boolean {
  const day = dayIn(a.to);
  const areWholeDays = a.to === wholeDays(day).to && b.from === wholeDays(dayIn(b.from)).from;
  if (a.to <= b.from) return areWholeDays || step(a, b) === 1 || minutesBetween(a.to, b.from) <= 1;
  if (a.isPeerOf(b)) return a.mayPrecede(b);
  if (day !== dayIn(b.from) || b.until <= a.until) return false;
  // Both name one day. If both also start it at one balance, the later lists it all again.
  return !a.nets.has(day) || a.balancesOn(day)[0] !== b.opening;
}

/**
 * Orders statements of one span so that each starts where the one before ends, as far as they can.
 * A balance may come again, so this is Hierholzer's walk. `isReached` knows the earlier balances.
 */
function inWalkingOrder(group: Source[], isReached: (source: Source) => boolean): Source[] {
  // A report may repeat the earlier ones, so its balances say nothing of the order.
  if (group.every((own) => !own.isStatement || own.head.sequence !== undefined)) return group;
  const left = groupBy(group, ({ opening }) => opening);
  const walk = (balance: string | undefined): Source[] => {
    const next = left.get(balance)?.shift();
    if (next === undefined) return [];
    const [onward, others] = [[next, ...walk(next.closing)], walk(balance)];
    return others.at(-1)?.closing === balance ? [...others, ...onward] : [...onward, ...others];
  };
  const count = (end: "opening" | "closing", { opening }: Source): number =>
    group.filter((other) => other[end] === opening).length;
  const starts = group.filter((own) => count("opening", own) > count("closing", own));
  return [...starts, ...group.filter(isReached), ...group].flatMap(({ opening }) => walk(opening));
}

/** Joins the sources that follow on into lines. Gives those that have balances, in order of time. */
export function joinLines(sources: Source[]): Source[] {
  const spanOf = (own: Source): string => [own.from, own.isOneDay, own.to, own.head.kind].join();
  const orderOf = ({ head }: Source): string =>
    [head.sequence?.padStart(20), head.created, head.statement].join();
  const sorted = sources
    .filter((own) => own.opening !== undefined && own.latest === own)
    .sort(by((own) => `${spanOf(own)},${orderOf(own)}`));
  const ends = new Map<string, Source[]>();
  const endsBefore = (own: Source): Source[] => listAt(ends, own.head.kind + own.opening);
  return [...groupBy(sorted, spanOf).values()].flatMap((group) => {
    const ordered = inWalkingOrder(group, (own) => endsBefore(own).length > 0);
    for (const source of ordered) {
      const index = endsBefore(source).findLastIndex((end) => followsOn(end, source));
      if (index >= 0) {
        const previous = endsBefore(source).splice(index, 1)[0]!;
        source.mayFollowGap = step(previous, source) > 1;
        (source.line = previous.line).push(source);
      }
      listAt(ends, source.head.kind + source.closing).push(source);
    }
    return ordered;
  });
}
