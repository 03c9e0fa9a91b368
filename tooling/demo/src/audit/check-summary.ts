import type { Decimal } from "@x/num-range";
import { formatAmount, ZERO } from "../amounts.js";
import type { Declared, Page } from "../statement/page.js";
import { Counter } from "../statement/tally.js";
import { type Warning, warningAbout } from "../warning.js";

type Figure = keyof Declared;

const COUNTS = new Set<Figure>(["entries", "credits", "debits"]);
const SUMS = {
  sum: "sum",
  net: "net amount",
  creditSum: "sum of credits",
  debitSum: "sum of debits",
};

function figuresOf(pages: Page[], which: "booked" | "all"): Record<Figure, Decimal> {
  const counter = new Counter();
  for (const page of pages) counter.addTally(page[which]);
  const { credit, debit } = counter;
  const { entries, sum } = counter.both();
  return {
    entries: ZERO.plus(String(entries)),
    credits: ZERO.plus(String(credit.entries)),
    debits: ZERO.plus(String(debit.entries)),
    sum,
    net: credit.sum.minus(debit.sum),
    creditSum: credit.sum,
    debitSum: debit.sum,
  };
}

function differing(declared: Declared, found: Record<Figure, Decimal>): Figure[] {
  return (Object.keys(found) as Figure[]).filter((name) => {
    const figure = ZERO.plus(declared[name] ?? found[name]);
    if (name === "net") return !figure.eq(found.net);
    // Some banks give their sums a sign, and so declare the net amount as the sum of all entries.
    return !figure.abs().eq(found[name]) && !(name === "sum" && figure.abs().eq(found.net.abs()));
  });
}

function warningOf(
  page: Page,
  found: Record<Figure, Decimal>,
  currency: string | undefined,
): Warning {
  const format = (amount: Decimal): string =>
    currency ? formatAmount(amount, currency) : amount.toFixed();
  let amount: Decimal | undefined;
  const problems = differing(page.declared, found).map((name) => {
    const declared = ZERO.plus(page.declared[name]!);
    if (COUNTS.has(name)) return `${declared.toFixed()} ${name}, but has ${found[name].toFixed()}`;
    const difference = declared.minus(found[name]);
    amount ??= difference;
    return `a ${SUMS[name as keyof typeof SUMS]} of ${format(declared)}, but has ${format(found[name])}, a difference of ${format(difference)}`;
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
