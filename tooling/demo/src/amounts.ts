import { Decimal } from "@x/num-range";
import { data as currencies } from "currency-codes";

export const ZERO = Decimal.from("0");
export const total = Decimal.sum;

// Intl has the decimals of everyday use, which for HUF, IDR and others are fewer than ISO's.
const ISO_DECIMALS = new Map(currencies.map(({ code, digits }) => [code, digits]));

function decimalsOf(currency: string): number {
  const listed = ISO_DECIMALS.get(currency);
  if (listed !== undefined) return listed;
  // A currency that has been withdrawn, or is newer than the list.
  const format = new Intl.NumberFormat("en", { style: "currency", currency });
  return format.resolvedOptions().maximumFractionDigits ?? 2;
}

/** With ISO 4217's decimals for the currency, and with more where the amount has more. */
export function formatAmount(value: Decimal | string, currency: string): string {
  const [amount, usual] = [Decimal.from(value), decimalsOf(currency)];
  return amount.round(usual).eq(amount) ? amount.toFixed(usual) : amount.toFixed();
}

/** Such as `EUR 10.00`. */
export function formatMoney(amount: Decimal | string, currency: string): string {
  return `${currency} ${formatAmount(amount, currency)}`;
}
