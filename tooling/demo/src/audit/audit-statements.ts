import { formatAmount, formatMoney, ZERO } from "../amounts.js";
import type { Page } from "../statement/page.js";
import { type Warning, warningAbout } from "../warning.js";
import { assembleStatements, type Statement } from "./assemble-statements.js";
import { checkSummary } from "./check-summary.js";
import { type Proof, proofsOf } from "./proofs.js";

/** How one statement stands up to its balances. */
export interface Verdict {
  /** The file of its first page. */
  file: string;
  account: string;
  statement: string;
  /** `unchecked` if it lacks an opening balance, a closing balance or a page. */
  balances: "agree" | "differ" | "unchecked";
}

function explainProof({ currency, opening, net, closing, amount }: Proof): string {
  const [from, by, reached, to] = [opening, net, opening.plus(net), closing].map((figure) =>
    formatAmount(figure, currency),
  );
  return `the opening balance ${from} and entries of ${by} give ${reached}, but the closing balance is ${to}, a difference of ${formatMoney(amount, currency)}`;
}

export function audit({ pages, missing, isSpare }: Statement): Warning[] {
  const origin = { ...pages[0], page: 1 };
  const failed = proofsOf(pages).filter(({ amount }) => !amount.eq(ZERO));
  if (missing.length > 0) {
    const problem = [`pages are missing: ${missing.join(", ")}`, ...failed.map(explainProof)];
    return isSpare ? [] : [warningAbout(origin, "MISSING_PAGES", problem.join("; "), failed[0])];
  }
  const faults = failed.map((own) =>
    warningAbout(origin, "BALANCE_MISMATCH", explainProof(own), own),
  );
  return [...faults, ...checkSummary(pages)];
}

function verdictOf({ pages, missing }: Statement): Verdict {
  const { file, account, statement } = pages[0];
  const proofs = missing.length > 0 ? [] : proofsOf(pages);
  const verdict = proofs.every(({ amount }) => amount.eq(ZERO)) ? "agree" : "differ";
  return { file, account, statement, balances: proofs.length > 0 ? verdict : "unchecked" };
}

/** Checks each statement of an import. `stored` has pages of them that earlier imports had. */
export function auditStatements(
  pages: Page[],
  stored: Page[],
): { statements: Verdict[]; warnings: Warning[] } {
  const arriving = new Set(pages);
  const all = assembleStatements([...pages, ...stored]);
  const own = all.filter((statement) => statement.pages.some((page) => arriving.has(page)));
  return { statements: own.map(verdictOf), warnings: own.flatMap(audit) };
}
