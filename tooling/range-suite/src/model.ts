// The naive model: a domain is a short row of cells, and a range or a set is a bit for each cell.
import type { Subject } from "./subject.js";

interface Edge {
  value: unknown;
  exclusive?: boolean;
}

/** One value, or a stretch of values that no range of the domain splits. */
export interface Cell {
  first: Edge;
  last: Edge;
  /** A value in it. The cells beyond a type's limits, which only an open end reaches, have none. */
  probe?: unknown;
  /** Whether it is one value, and so can be given as an end. */
  isEnd?: boolean;
}

const OPEN = { value: null };

const single = (value): Cell => ({ first: { value }, last: { value }, probe: value, isEnd: true });

/** The whole line, with `count` values in the middle of it that can be ends. */
export function middleCells({ at, discrete }: Subject, count: number): Cell[] {
  const values = Array.from({ length: count }, (_, n) => n);
  if (discrete) {
    return [
      { first: OPEN, last: { value: at(-1) }, probe: at(-1) },
      ...values.map((n) => single(at(n))),
      { first: { value: at(count) }, last: OPEN, probe: at(count) },
    ];
  }
  const edge = (n) => (n < 0 || n === count ? OPEN : { value: at(n), exclusive: true });
  const before = (n) => ({ first: edge(n - 1), last: edge(n), probe: at(n - 0.5) });
  return [...values.flatMap((n) => [before(n), single(at(n))]), before(count)];
}

/** The whole line, where the type's first two and last two values can be ends. */
export function extremeCells({ at, discrete: { lowest, highest } }: Subject): Cell[] {
  return [
    { first: OPEN, last: OPEN },
    ...lowest.slice(0, 2).map(single),
    { first: { value: lowest[2] }, last: { value: highest[0] }, probe: at(0) },
    ...highest.slice(1).map(single),
    { first: OPEN, last: OPEN },
  ];
}

export type Run = [first: number, last: number];

export function maskOf([first, last]: Run): number {
  return first > last ? 0 : 2 ** (last + 1) - 2 ** first;
}

export class Domain {
  constructor(
    readonly subject: Subject,
    readonly cells: Cell[],
  ) {}

  get everything(): number {
    return 2 ** this.cells.length - 1;
  }

  /** The unbroken runs of a mask's cells, without those that hold no value. */
  runs(mask: number): Run[] {
    const bits = this.cells.map((_, index) => (mask >> index) & 1).join("");
    return [...bits.matchAll(/1+/g)]
      .map(({ index, 0: ones }): Run => [index, index + ones.length - 1])
      .filter(([first, last]) => this.cells.slice(first, last + 1).some((cell) => "probe" in cell));
  }

  /** The mask with all between its first and its last cell. */
  hull(mask: number): number {
    return mask && maskOf([Math.log2(mask & -mask), Math.floor(Math.log2(mask))]);
  }

  /** The text of each range of the mask. */
  texts(mask: number): string[] {
    const { text } = this.subject;
    return this.runs(mask).map((run) => {
      const [{ first }, { last }] = run.map((index) => this.cells[index]);
      const opening =
        first.value === null ? "(" : (first.exclusive ? "(" : "[") + text(first.value);
      const closing = last.value === null ? ")" : text(last.value) + (last.exclusive ? ")" : "]");
      return `${opening},${closing}`;
    });
  }

  ranges(mask: number) {
    return this.runs(mask).map((run) => {
      const [{ first }, { last }] = run.map((index) => this.cells[index]);
      const bounds = (first.exclusive ? "(" : "[") + (last.exclusive ? ")" : "]");
      return new this.subject.rangeClass(first.value, last.value, { bounds });
    });
  }

  /** For each cell that holds a value: whether the range or set contains it, and whether it should. */
  probe(target, mask: number): [boolean[], boolean[]] {
    const real = [...this.cells.entries()].filter(([, cell]) => "probe" in cell);
    return [
      real.map(([, cell]) => target.contains(cell.probe)),
      real.map(([index]) => ((mask >> index) & 1) === 1),
    ];
  }
}
