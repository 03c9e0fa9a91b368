// What deep equality and `console.log` see of a collection.

const MOST_SHOWN = 10;

/** Adds a member that deep equality passes over. */
export function hide<C, K extends keyof C>(collection: C, key: K, value: C[K]): void {
  Object.defineProperty(collection, key, { value });
}

/**
 * Adds the collection's contents as its own enumerable getter. Deep equality so compares the
 * contents and not the tree, whose form depends on its history, and a change need not list them.
 * All collections of a class must share one `get`, or each would get a hidden class of its own.
 */
export function showContents<C, K extends keyof C>(
  collection: C,
  key: K,
  get: (this: C) => C[K],
): void {
  Object.defineProperty(collection, key, { enumerable: true, get });
}

/** The text of the first few items, and then how many more there are. */
export function firstPieces<T>(
  items: Iterable<T>,
  count: number,
  describe: (item: T) => string,
): string[] {
  const pieces: string[] = [];
  for (const item of items) {
    if (pieces.length === MOST_SHOWN) return [...pieces, `… ${count - MOST_SHOWN} more`];
    pieces.push(describe(item));
  }
  return pieces;
}
