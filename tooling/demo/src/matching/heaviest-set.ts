import { sumOf } from "../collections.js";

type Link<T> = (a: T, b: T) => boolean;

/** The items in sets that links hold together, directly or through others. */
export function connectedSets<T>(items: T[], areLinked: Link<T>): T[][] {
  const sets: T[][] = [];
  const left = new Set(items);
  for (const first of left) {
    const set = [first];
    left.delete(first);
    for (const member of set) {
      for (const other of left) {
        if (areLinked(member, other) && left.delete(other)) set.push(other);
      }
    }
    sets.push(set);
  }
  return sets;
}

/**
 * The items of the greatest total weight of which no two conflict. The search could be exponential,
 * but a day's pages fall apart into separate sets once those that cover the others are decided.
 */
export function heaviestSet<T>(items: T[], weightOf: (item: T) => number, conflict: Link<T>): T[] {
  const heavier = (a: T[], b: T[]): T[] => (sumOf(b, weightOf) > sumOf(a, weightOf) ? b : a);
  return connectedSets(items, conflict).flatMap((set) => {
    const rivals = set.map((item) =>
      set.filter((other) => other !== item && conflict(item, other)),
    );
    const isLoner = (index: number): boolean => rivals[index]!.length === set.length - 1;
    const loners = set.filter((_, index) => isLoner(index));
    if (loners.length > 0) {
      const rest = set.filter((_, index) => !isLoner(index));
      return loners.map((item) => [item]).reduce(heavier, heaviestSet(rest, weightOf, conflict));
    }
    const busiest = rivals.reduce(
      (best, list, index) => (list.length > rivals[best]!.length ? index : best),
      0,
    );
    const others = set.filter((_, index) => index !== busiest);
    const compatible = others.filter((other) => !rivals[busiest]!.includes(other));
    return heavier(heaviestSet(others, weightOf, conflict), [
      set[busiest]!,
      ...heaviestSet(compatible, weightOf, conflict),
    ]);
  });
}
