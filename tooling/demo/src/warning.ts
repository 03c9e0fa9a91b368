import type { Decimal } from "@x/num-range";
import { formatAmount } from "./amounts.js";

/** Something that the import cannot vouch for. With `--strict`, any of them refuses it. */
export interface Warning extends Partial<Omit<Origin, "page">> {
  code:
    | "BALANCE_MISMATCH"
    | "BALANCE_JUMP"
    | "CORRECTED_STATEMENT"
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
  /** The difference, or the sum in doubt. */
  amount?: string;
  currency?: string;
}

/** Where an entry or a figure was read. A row of an earlier release has no file. */
export type Origin = { file?: string; account: string; statement: string; page: number };

/** Such as `page 2 of statement "S1"`. */
export function nameStatement({ statement, page }: Pick<Origin, "statement" | "page">): string {
  return `${page === 1 ? "" : `page ${page} of `}statement ${JSON.stringify(statement)}`;
}

/** Such as `statement "S1" in march.xml`. */
export function nameOrigin(origin: Origin): string {
  const where = origin.file === undefined ? ", stored earlier" : ` in ${origin.file}`;
  return nameStatement(origin) + where;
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
  const message = `${file}: ${where}: ${problem}`;
  const warning = { code, message, file, account, statement };
  if (money === undefined) return warning;
  const { amount, currency } = money;
  return { ...warning, amount: formatAmount(amount, currency), currency };
}

export const MOST_IN_REPLY = 1000;

/** Few enough for one reply of a server. The last one counts those that are left out. */
export function atMost(warnings: Warning[]): Warning[] {
  const more = warnings.length - MOST_IN_REPLY;
  if (more <= 0) return warnings;
  const message = `${more} more warnings are not shown`;
  return [...warnings.slice(0, MOST_IN_REPLY), { code: "MORE_WARNINGS", message }];
}
