import type { Decimal } from "@x/num-range";
import { formatMoney, ZERO } from "../amounts.js";
import {
  countEntries,
  nameStatement,
  type Origin,
  type Warning,
  warningAbout,
} from "../warning.js";
import type { Doubt, Group } from "./group.js";

interface Item extends Doubt {
  currency: string;
  amount: Decimal;
  /** The first of them, in words. */
  example: string;
}

function nameOrigin(origin: Origin): string {
  return (
    nameStatement(origin) + (origin.file === undefined ? ", stored earlier" : ` in ${origin.file}`)
  );
}

function warningOf({ code, origins, entries, amount, currency, example }: Item): Warning {
  const what =
    entries === 1
      ? `the ${example}`
      : `${countEntries(entries)} of ${formatMoney(amount, currency)} in all, such as the ${example},`;
  const problem = {
    POSSIBLE_REPEAT: `${what} may repeat what is in ${nameOrigin(origins[1])}; the files cannot tell, so both are kept`,
    STORED_TWICE: `${what} had already been stored both from it and from ${nameStatement(origins[1])}; both are kept`,
    TAKEN_AS_STORED: `${what} had no reference and matched what the first release stored under the same statement id, so nothing was added for that; if these are not the files that it imported, import those too`,
  }[code];
  return warningAbout(origins[0], code, problem, { amount, currency });
}

/** Gathers doubts into one warning for each pair of pages and currency. */
export class DoubtList {
  readonly #items = new Map<string, Item>();

  add(doubt: Doubt, { account, day, currency, direction, amount }: Group): void {
    // After an upgrade, nearly every statement may have such an entry.
    const pages = doubt.code === "TAKEN_AS_STORED" ? [] : doubt.origins.map(nameOrigin).sort();
    const key = JSON.stringify([doubt.code, account, currency, pages]);
    const example = `${direction} of ${formatMoney(amount, currency)} on ${day}`;
    const item = this.#items.get(key) ?? { ...doubt, entries: 0, amount: ZERO, currency, example };
    item.entries += doubt.entries;
    item.amount = item.amount.plus(amount.times(String(doubt.entries)));
    this.#items.set(key, item);
  }

  warnings(): Warning[] {
    return Array.from(this.#items.values(), warningOf);
  }
}
