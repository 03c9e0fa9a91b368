import type { Decimal } from "@x/num-range";
import { formatAmount } from "./amounts.js";

/** Something that the import cannot vouch for. With `--strict`, any of them refuses it. */
export interface Warning {
  code:
    | "BALANCE_MISMATCH"
    | "SUMMARY_MISMATCH"
    | "MISSING_PAGES"
    | "UNREADABLE_FIGURE"
    | "UNKNOWN_STATUS"
    | "POSSIBLE_REPEAT"
    | "STORED_TWICE"
    | "TAKEN_AS_STORED"
    | "NOT_IN_STATEMENT"
    | "SKIPPED_FILE"
    | "EARLIER_STORE"
    | "MORE_WARNINGS";
  /** One line that says it all. The other fields repeat parts of it for programs. */
  message: string;
  file?: string;
  account?: string;
  statement?: string;
  /** The difference, or the sum in doubt. */
  amount?: string;
  currency?: string;
}

/** Where an entry or a figure was read. A row from version 1 of the tables has no file. */
export interface Origin {
  file?: string;
  account: string;
  statement: string;
  page: number;
}

/** Such as `page 2 of statement "S1"`. */
export function nameStatement({ statement, page }: Pick<Origin, "statement" | "page">): string {
  return `${page === 1 ? "" : `page ${page} of `}statement ${JSON.stringify(statement)}`;
}

export function countEntries(count: number): string {
  return `${count} ${count === 1 ? "entry" : "entries"}`;
}

/** A warning whose message starts with the file, the statement and the account. */
export function warningAbout(
  origin: Origin,
  code: Warning["code"],
  problem: string,
  money?: { amount: Decimal; currency: string },
): Warning {
  const { file, account, statement } = origin;
  const where = `${nameStatement(origin)} for account ${JSON.stringify(account)}`;
  return {
    code,
    message: `${file === undefined ? "" : `${file}: `}${where}: ${problem}`,
    file,
    account,
    statement,
    ...(money && { amount: formatAmount(money.amount, money.currency), currency: money.currency }),
  };
}

const MOST_WARNINGS = 1000;

/** Few enough for one reply of a server. The last one counts those that are left out. */
export function atMost(warnings: Warning[]): Warning[] {
  const more = warnings.length - MOST_WARNINGS;
  if (more <= 0) return warnings;
  const message = `${more} more warnings about bookings that may be stored twice are not shown`;
  return [...warnings.slice(0, MOST_WARNINGS), { code: "MORE_WARNINGS", message }];
}
