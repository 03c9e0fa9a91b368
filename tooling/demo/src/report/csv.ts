import type { PlainDateRange } from "@x/time-range";
import { formatAmount } from "../amounts.js";
import type { Booking, BookingsDA } from "../store/statement-da.js";

// prettier-ignore
const COLUMNS = [
  "account", "booked", "valueDate", "amount", "currency", "counterparty", "counterpartyIban",
  "reference", "endToEndId", "creditorReference", "description",
];

/** A spreadsheet would run it as a formula, or take it for a number or a date and so change it. */
const NOT_TAKEN_AS_TEXT = /^\s*[=+\-@＝＋－＠']|^[\t\r]|^(?![1-9]\d{0,10}$)\d[\d\s.,:/%E+-]*$/i;

function cellOf(booking: Booking, column: string): string {
  const text = booking[column] ?? "";
  if (column === "amount") return formatAmount(text, booking.currency);
  if (column === "booked" || column === "valueDate") return text;
  const guarded = NOT_TAKEN_AS_TEXT.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** The period's bookings as RFC 4180 text, one batch at a time. */
export async function* csvOf(store: BookingsDA, period: PlainDateRange): AsyncGenerator<string> {
  yield `${COLUMNS.join()}\r\n`;
  let batch = await store.bookings(period);
  while (batch.length > 0) {
    yield batch.map((own) => `${COLUMNS.map((column) => cellOf(own, column)).join()}\r\n`).join("");
    batch = await store.bookings(period, batch.at(-1)!.key);
  }
}
