import { countWhile } from "../count-while.js";
import { END, PairTable, ROW } from "./pair-table.js";
import { allIndexes, sortByKey } from "./radix-sort.js";
import type { Keys } from "./sort-keys.js";

// The links in a row. Each is the number of another row.
const PARENT = 2;
const JUMP = 3;
const NONE = -1;

/**
 * Finds the pairs of inclusive keys that overlap a pair.
 *
 * A search finds the last row that starts early enough, and walks back from there. When it meets a
 * row that ends too early, it goes on to that row's *parent*, the nearest earlier row that ends
 * later, since all between them end too early as well. Each row also has a *jump* to a further
 * ancestor, so that deep nesting is climbed in logarithmic time.
 */
export class OverlapSearch {
  readonly table: PairTable;
  /** Room for the rows that one search finds. */
  private readonly hits: number[] = [];
  private risingEnds: Float64Array | undefined;

  constructor(keys: Keys) {
    this.table = new PairTable(keys);
    linkAncestors(this.table);
  }

  /** The items of the pairs that overlap, from a list that has one for each row. */
  find<Item>(items: readonly Item[], start: number, end: number): Item[] {
    const { table, hits } = this;
    const { rows } = table;
    let count = 0;
    let row = table.countStartingBy(end) - 1;
    while (row !== NONE) {
      if (rows[ROW * row + END]! >= start) {
        hits[count++] = row--;
      } else {
        const jump = link(rows, row, JUMP);
        row = jump !== NONE && rows[ROW * jump + END]! < start ? jump : link(rows, row, PARENT);
      }
    }
    const found = new Array<Item>(count);
    for (let index = 0; index < count; index++) found[index] = items[hits[count - 1 - index]!]!;
    return found;
  }

  count(start: number, end: number): number {
    const { table } = this;
    this.risingEnds ??= sortedEnds(table);
    return table.countStartingBy(end) - countWhile(this.risingEnds, (other) => other < start);
  }
}

function sortedEnds({ rows, order }: PairTable): Float64Array {
  const ends = new Float64Array(order.length).map((_, row) => rows[ROW * row + END]!);
  const byEnd = sortByKey(ends, allIndexes(ends.length));
  return ends.map((_, rank) => ends[byEnd[rank]!]!);
}

function link(rows: Float64Array, row: number, column: typeof PARENT | typeof JUMP): number {
  // The engine indexes far faster by what it knows to be an integer.
  return rows[ROW * row + column]! | 0;
}

/** The jumps are those of a skew-binary list: two of equal length are followed by one over both. */
function linkAncestors({ rows, order }: PairTable): void {
  // A jump passes 2^level - 1 ancestors.
  const levels = new Uint8Array(order.length);
  for (let row = 0; row < order.length; row++) {
    const end = rows[ROW * row + END]!;
    let parent = row - 1;
    while (parent !== NONE && rows[ROW * parent + END]! <= end) parent = link(rows, parent, PARENT);
    const next = parent === NONE ? NONE : link(rows, parent, JUMP);
    const joinsTwo = next !== NONE && levels[parent] === levels[next];
    rows[ROW * row + PARENT] = parent;
    rows[ROW * row + JUMP] = joinsTwo ? link(rows, next, JUMP) : parent;
    levels[row] = joinsTwo ? levels[parent]! + 1 : 1;
  }
}
