import type { Decimal } from "@x/num-range";
import { formatAmount, total, ZERO } from "../amounts.js";
import type { Declared, Page } from "../statement/page.js";
import { type Warning, warningAbout } from "../warning.js";

type Figure = keyof Declared;

/** The other figures are counts. */
const SUMS: Declared = {
  sum: "sum",
  net: "net amount",
  creditSum: "sum of credits",
  debitSum: "sum of debits",
};

function figuresOf(pages: Page[], which: "booked" | "all"): Record<Figure, Decimal> {
  const sideOf = (side: "credit" | "debit"): [Decimal, Decimal] => [
    total(pages.map((page) => String(page[which][side].entries))),
    total(pages.map((page) => page[which][side].sum)),
  ];
  const [[credits, creditSum], [debits, debitSum]] = [sideOf("credit"), sideOf("debit")];
  const [sum, net] = [creditSum.plus(debitSum), creditSum.minus(debitSum)];
  return { entries: credits.plus(debits), credits, debits, sum, net, creditSum, debitSum };
}

function differing(declared: Declared, found: Record<Figure, Decimal>): Figure[] {
  return (Object.keys(found) as Figure[]).filter((name) => {
    const figure = ZERO.plus(declared[name] ?? found[name]);
    if (name === "net") return !figure.eq(found.net);
    // Some banks give their sums a sign, and so declare the net amount as the sum of all entries.
    return !figure.abs().eq(found[name]) && !(name === "sum" && figure.abs().eq(found.net.abs()));
  });
}

function warningOf(page: Page, found: Record<Figure, Decimal>, currency?: string): Warning {
  const format = (amount: Decimal): string =>
    currency ? formatAmount(amount, currency) : amount.toFixed();
  let amount: Decimal | undefined;
  const problems = differing(page.declared, found).map((name) => {
    const declared = ZERO.plus(page.declared[name]!);
    if (!SUMS[name]) return `${declared.toFixed()} ${name}, but has ${found[name].toFixed()}`;
    const difference = declared.minus(found[name]);
    amount ??= difference;
    return `a ${SUMS[name]} of ${format(declared)}, but has ${format(found[name])}, a difference of ${format(difference)}`;
  });
  const money = amount && currency ? { amount, currency } : undefined;
  return warningAbout(page, "SUMMARY_MISMATCH", `it declares ${problems.join("; ")}`, money);
}

/**
 * Compares the entries with the totals that the statement declares. Banks differ in whether those
 * count pending entries, and whether they are the page's or the whole statement's, so any of these agrees.
 */
export function checkSummary(pages: Page[]): Warning[] {
  const whole = [figuresOf(pages, "all"), figuresOf(pages, "booked")];
  const wrong = pages.find((page) =>
    [...whole, figuresOf([page], "all"), figuresOf([page], "booked")].every(
      (found) => differing(page.declared, found).length > 0,
    ),
  );
  if (wrong === undefined) return [];
  const currencies = new Set(pages.flatMap(({ funds }) => funds.map(({ currency }) => currency)));
  return [warningOf(wrong, whole[0]!, currencies.size === 1 ? [...currencies][0] : undefined)];
}
