import type { Decimal } from "@x/num-range";
import { ZERO } from "../amounts.js";
import { groupBy } from "../collections.js";
import type { Page } from "../statement/page.js";

/** How the entries of a statement's pages lead from its opening to its closing balance. */
export interface Proof {
  currency: string;
  opening: Decimal;
  net: Decimal;
  closing: Decimal;
  /** What the entries lack of the closing balance. */
  amount: Decimal;
}

/** For each currency that has both balances. */
export function proofsOf(pages: Page[]): Proof[] {
  const byCurrency = groupBy(
    pages.flatMap(({ funds }) => funds),
    ({ currency }) => currency,
  );
  return [...byCurrency].flatMap(([currency, funds]) => {
    const start = funds.findIndex(({ opening }) => opening !== undefined);
    const end = funds.findLastIndex(({ closing }) => closing !== undefined);
    if (start < 0 || end < 0) return [];
    const opening = ZERO.plus(funds[start]!.opening!);
    const closing = ZERO.plus(funds[end]!.closing!);
    const net = funds.reduce((sum, page) => sum.plus(page.net), ZERO);
    return { currency, opening, net, closing, amount: closing.minus(opening).minus(net) };
  });
}
