import { by, groupBy, listAt } from "../collections.js";
import { dayIn, minutesBetween, wholeDays } from "../statement/statement-days.js";
import type { Source } from "./source.js";

/** For a source that starts at the balance with which the other ends. */
function followsOn(a: Source, b: Source): boolean {
  const day = dayIn(a.to);
  const areWholeDays = a.to === wholeDays(day).to && b.from === wholeDays(dayIn(b.from)).from;
  if (a.to <= b.from) return areWholeDays || minutesBetween(a.to, b.from) <= 1;
  if (a.isPeerOf(b) || day > dayIn(b.from)) return a.isPeerOf(b);
  // The spans overlap on one day, so it takes the balances to show that the entries do not.
  if (!a.isOneDay && !b.isOneDay && !(a.nets.has(day) && b.nets.has(day))) return true;
  const [x, y] = [a.balancesOn(day), b.balancesOn(day)];
  return (a.isOneDay === b.isOneDay || !a.head.period) && x[0] !== y[0] && x[1] !== y[1];
}

/**
 * Orders sources of one span so that each starts where the one before ends, as far as they can. A
 * balance may come again, so this is Hierholzer's walk. `isReached` knows the earlier balances.
 */
function inWalkingOrder(group: Source[], isReached: (source: Source) => boolean): Source[] {
  // A report may repeat the earlier ones, so its balances say nothing of the order.
  if (group.every((own) => !own.isStatement || own.head.sequence !== undefined)) return group;
  const left = new Set(group);
  const walk = (source: Source): Source[] => {
    if (!left.delete(source)) return [];
    const next = group.filter(({ opening }) => opening === source.closing);
    return [source, ...next.map(walk).reverse().flat()];
  };
  const count = (end: "opening" | "closing", { opening }: Source): number =>
    group.filter((other) => other[end] === opening).length;
  const starts = group.filter((own) => count("opening", own) > count("closing", own));
  return [starts.filter(isReached), starts, group.filter(isReached), group].flat().flatMap(walk);
}

/** Joins the sources that follow on into lines. Gives those that have balances, in order of time. */
export function joinLines(sources: Source[]): Source[] {
  const spanOf = ({ from, to, isOneDay, head }: Source): string =>
    [isOneDay && from < dayIn(to) ? `${dayIn(to)}T00:00:00` : from, isOneDay, to, head.kind].join();
  const sorted = sources
    .filter((own) => own.opening !== undefined && own.latest === own)
    .sort(by((own) => [spanOf(own), own.head.sequence?.padStart(20), own.head.created].join()));
  const ends = new Map<string, Source[]>();
  const endsBefore = (own: Source): Source[] => listAt(ends, own.head.kind + own.opening);
  return [...groupBy(sorted, spanOf).values()].flatMap((group) => {
    const ordered = inWalkingOrder(group, (own) => endsBefore(own).length > 0);
    for (const source of ordered) {
      const index = endsBefore(source).findLastIndex((end) => followsOn(end, source));
      if (index >= 0) {
        const { line, head } = endsBefore(source).splice(index, 1)[0]!;
        source.followsGap = Number(source.head.sequence) - Number(head.sequence) > 1;
        (source.line = line).push(source);
      }
      listAt(ends, source.head.kind + source.closing).push(source);
    }
    return ordered;
  });
}
