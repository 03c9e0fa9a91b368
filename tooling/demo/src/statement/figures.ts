// Reads a page's balances and declared totals. Each function throws for text that it cannot read.
import { Decimal } from "@x/num-range";
import type { PlainDate } from "@x/time-range";
import { by } from "../collections.js";
import { type BalanceText, currency, dayOf, direction, type SummaryText } from "./camt-shapes.js";
import type { Declared, Funds } from "./page.js";

export interface Balance {
  type: string;
  subtype: string | undefined;
  currency: string;
  /** Negative where the account is overdrawn. */
  amount: Decimal;
  day: PlainDate | undefined;
  /** It is dated at the very start of its day. */
  isAtMidnight: boolean;
}

/** Opening, previous closing, interim and closing. The available balances count other entries. */
export const BOOKED_BALANCES = new Set(["OPBD", "PRCD", "ITBD", "CLBD"]);

/** Some banks write an overdraft with a minus sign as well as DBIT. */
function signed(amountText: string, directionText: string | undefined): Decimal {
  const amount = Decimal.from(amountText);
  return directionText && direction(directionText) === "debit" ? amount.abs().neg() : amount;
}

export function readBalance(text: BalanceText): Balance {
  return {
    type: text.type ?? "",
    subtype: text.subtype || undefined,
    currency: currency(text.currency ?? ""),
    amount: signed(text.amount ?? "", text.direction),
    day: dayOf(text.day),
    isAtMidnight: /[T ]00:00/.test(text.day ?? ""),
  };
}

export function readSummary({ netDirection, ...texts }: SummaryText): Declared {
  const declared: Declared = {};
  for (const [name, text] of Object.entries(texts) as [keyof Declared, string | undefined][]) {
    // A net amount without its direction could be either.
    if (!text || (name === "net" && !netDirection)) continue;
    declared[name] = signed(text, name === "net" ? netDirection : undefined).toFixed();
  }
  return declared;
}

/** The balances that a page starts and ends with, among those of one currency. */
export function endsOf(balances: Balance[], pageNumber: number): Omit<Funds, "currency" | "net"> {
  const ofType = (type: string): Balance[] => {
    const all = balances.filter((balance) => balance.type === type);
    // INTM marks a page's own balance. Other subtypes are parts of one, such as the blocked funds.
    const whole = all.filter(({ subtype }) => subtype === undefined || subtype === "INTM");
    return (whole.length > 0 ? whole : all).sort(by(({ day = "" }) => String(day)));
  };
  const interim = ofType("ITBD");
  const closed = ofType("CLBD").at(-1);
  const startsInterim = interim.length > 1 || (pageNumber > 1 && closed !== undefined);
  const opening =
    ofType("OPBD")[0] ?? ofType("PRCD")[0] ?? (startsInterim ? interim.shift() : undefined);
  const closing = closed ?? interim.at(-1);
  return { opening: opening?.amount.toFixed(), closing: closing?.amount.toFixed() };
}
