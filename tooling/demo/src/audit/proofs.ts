import type { Decimal } from "@x/num-range";
import { total, ZERO } from "../amounts.js";
import { groupBy } from "../collections.js";
import type { Page } from "../statement/page.js";

/** How a statement's entries lead from its opening to its closing balance, and the `amount` they lack. */
export type Proof = Record<"opening" | "net" | "closing" | "amount", Decimal> & {
  currency: string;
};

/** For each currency that has both balances. */
export function proofsOf(pages: Page[]): Proof[] {
  const all = pages.flatMap(({ funds }) => funds);
  return [...groupBy(all, ({ currency }) => currency)].flatMap(([currency, funds]) => {
    const start = funds.find((own) => own.opening)?.opening;
    const end = funds.findLast((own) => own.closing)?.closing;
    if (start === undefined || end === undefined) return [];
    const [opening, closing] = [ZERO.plus(start), ZERO.plus(end)];
    const net = total(funds.map((own) => own.net));
    return { currency, opening, net, closing, amount: closing.minus(opening).minus(net) };
  });
}
