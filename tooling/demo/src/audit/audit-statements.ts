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

function audit({ pages, missing }: Statement): { verdict: Verdict; warnings: Warning[] } {
  const { file, account, statement } = pages[0];
  const origin = { file, account, statement, page: 1 };
  const proofs = proofsOf(pages);
  const failed = proofs.filter(({ amount }) => !amount.eq(ZERO));
  if (missing.length > 0) {
    const problem = [`pages are missing: ${missing.join(", ")}`, ...failed.map(explainProof)];
    return {
      verdict: { file, account, statement, balances: "unchecked" },
      warnings: [warningAbout(origin, "MISSING_PAGES", problem.join("; "), failed[0])],
    };
  }
  const balances = failed.length > 0 ? "differ" : proofs.length > 0 ? "agree" : "unchecked";
  return {
    verdict: { file, account, statement, balances },
    warnings: [
      ...failed.map((proof) =>
        warningAbout(origin, "BALANCE_MISMATCH", explainProof(proof), proof),
      ),
      ...checkSummary(pages),
    ],
  };
}

/** Checks each statement of an import. `stored` has pages of them that earlier imports had. */
export function auditStatements(
  pages: Page[],
  stored: Page[],
): { statements: Verdict[]; warnings: Warning[] } {
  const audits = assembleStatements(pages, stored).map(audit);
  return {
    statements: audits.map(({ verdict }) => verdict),
    warnings: audits.flatMap(({ warnings }) => warnings),
  };
}
