/** The items by their keys, both in the order of first appearance. Node 20 has no `Map.groupBy`. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) listAt(groups, keyOf(item)).push(item);
  return groups;
}

export function sumOf<T>(items: T[], numberOf: (item: T) => number): number {
  return items.reduce((sum, item) => sum + numberOf(item), 0);
}

/** A comparison that sorts by one text. */
export function by<T>(textOf: (item: T) => string): (a: T, b: T) => number {
  return (a, b) => Number(textOf(a) > textOf(b)) - Number(textOf(a) < textOf(b));
}

/** The key's list, which is added if there is none. */
export function listAt<K, T>(lists: Map<K, T[]>, key: K): T[] {
  return lists.get(key) ?? lists.set(key, []).get(key)!;
}

/** Whether both are known, and not the same. */
export function differ<T>(a: T | null | undefined, b: T | null | undefined): boolean {
  return a != null && b != null && a !== b;
}
