import type { Decimal } from "@x/num-range";
import { ZERO } from "../amounts.js";
import type { Entry } from "./entry.js";
import type { Tally } from "./page.js";

/** Counts entries and sums their amounts, by direction. */
export class Counter {
  readonly credit = { entries: 0, sum: ZERO };
  readonly debit = { entries: 0, sum: ZERO };

  add({ direction, amount }: Pick<Entry, "direction" | "amount">, entries = 1): void {
    this[direction].entries += entries;
    this[direction].sum = this[direction].sum.plus(amount);
  }

  addTally(tally: Tally): void {
    for (const direction of ["credit", "debit"] as const) {
      const { entries, sum } = tally[direction];
      this.add({ direction, amount: ZERO.plus(sum) }, entries);
    }
  }

  /** Credits and debits together, both as positive amounts. */
  both(): { entries: number; sum: Decimal } {
    const { credit, debit } = this;
    return { entries: credit.entries + debit.entries, sum: credit.sum.plus(debit.sum) };
  }

  tally(): Tally {
    const { credit, debit } = this;
    return {
      credit: { entries: credit.entries, sum: credit.sum.toFixed() },
      debit: { entries: debit.entries, sum: debit.sum.toFixed() },
    };
  }
}
