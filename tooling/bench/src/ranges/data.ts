import { randomIntegers } from "../random.js";

/** Inclusive ends. An open one is infinite. */
export type Pair = [start: number, end: number];

export type Kind = "uniform" | "nested" | "open-ended";

/** The line is this many times as long as there are ranges, so density is the same at any size. */
const SPACING = 100;

/** A value above every finite end. */
export function lineEnd(size: number): number {
  return (size + 2) * SPACING;
}

/** Ranges of up to 200 values, anywhere on the line for `size` ranges. */
export function shortPairs(count: number, size: number, seed: number): Pair[] {
  const random = randomIntegers(seed);
  return Array.from({ length: count }, () => {
    const start = random(size * SPACING);
    return [start, start + random(2 * SPACING)];
  });
}

function shuffled(pairs: Pair[]): Pair[] {
  const random = randomIntegers(3);
  for (let n = pairs.length - 1; n > 0; n--) {
    const other = random(n + 1);
    [pairs[n], pairs[other]] = [pairs[other]!, pairs[n]!];
  }
  return pairs;
}

/** Towers of 100 ranges, each inside the one before, under 10 that cover nearly the whole line. */
function nestedPairs(size: number): Pair[] {
  const width = 100 * SPACING;
  const pairs = Array.from({ length: size }, (_, n): Pair => {
    const [base, inset] = [Math.floor(n / 100) * width, (n % 100) * 49 + 1];
    return n < 10 ? [n, size * SPACING - n] : [base + inset, base + width - inset];
  });
  return shuffled(pairs);
}

/** Ranges in random order. Of the open-ended kind, one in 500 has an open start or end. */
export function pairsOf(kind: Kind, size: number): Pair[] {
  if (kind === "nested") return nestedPairs(size);
  const pairs = shortPairs(size, size, 1);
  if (kind === "uniform") return pairs;
  return pairs.map(([start, end], n) => [
    n % 1000 === 0 ? -Infinity : start,
    n % 1000 === 500 ? Infinity : end,
  ]);
}

/** Adds or removes the range with this index, and then looks up a point. */
export interface Change {
  action: "add" | "remove";
  index: number;
  point: number;
}

/**
 * Changes at random places, of which every tenth removes a range that was added earlier. The ranges
 * do not touch, so that a set, a map and an index hold the same and none stays small by merging.
 */
export function changesOf(size: number): { pairs: Pair[]; changes: Change[] } {
  const pairs = shuffled(
    Array.from({ length: size }, (_, n): Pair => [n * SPACING, n * SPACING + SPACING / 2]),
  );
  const random = randomIntegers(4);
  let removed = 0;
  const changes = pairs.map((_, n): Change => {
    const point = random(size * SPACING);
    if (n % 10 === 9) return { action: "remove", index: removed++, point };
    return { action: "add", index: n - removed, point };
  });
  return { pairs, changes };
}
