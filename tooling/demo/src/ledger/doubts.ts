import { formatMoney, total } from "../amounts.js";
import { groupBy } from "../collections.js";
import { countEntries, nameOrigin, type Origin, type Warning, warningAbout } from "../warning.js";
import type { Item, Listing } from "./listing.js";

type Code = "POSSIBLE_REPEAT" | "STORED_TWICE" | "TAKEN_AS_STORED";
/** Two entries of which the files cannot tell whether they are one booking. */
export type Doubt = [code: Code, day: string, own: Listing, other: Item];

function originOf({ source, statement, page }: Item & Partial<Listing>): Origin {
  const known = source?.statement.pages.find((own) => own.page === page);
  return known ?? { account: "", statement, page };
}

function warningOf(doubts: Doubt[]): Warning {
  const [code, day, own, other] = doubts[0]!;
  const { currency } = own.source;
  const sizes = doubts.map(([, , { amount }]) => amount.replace("-", ""));
  const amount = total(sizes);
  const example = `the ${own.amount.startsWith("-") ? "debit" : "credit"} of ${formatMoney(sizes[0]!, currency)} on ${day}`;
  const all = `${countEntries(doubts.length)} of ${formatMoney(amount, currency)} in all, such as ${example},`;
  const problem = {
    POSSIBLE_REPEAT: `may repeat what is in ${nameOrigin(originOf(other))}; the files cannot tell, so both are kept`,
    STORED_TWICE: `had been stored once more, from ${nameOrigin(originOf(other))}; both are kept`,
    TAKEN_AS_STORED: `had no reference and matched what the first release stored under the same statement id, so nothing was added for that; if these are not the files that it imported, import those too`,
  }[code];
  const message = `${doubts.length === 1 ? example : all} ${problem}`;
  return warningAbout(originOf(own), code, message, { amount, currency });
}

/** For a book's doubts, one warning for each pair of pages. */
export function doubtWarnings(doubts: Doubt[]): Warning[] {
  // After an upgrade, nearly every statement may have an entry that is taken as stored.
  const keyOf = ([code, , ...pair]: Doubt): string =>
    code === "TAKEN_AS_STORED" ? code : code + pair.map(originOf).map(nameOrigin).sort().join();
  return Array.from(groupBy(doubts, keyOf).values(), warningOf);
}
