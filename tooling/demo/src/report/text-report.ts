import { formatMoney } from "../amounts.js";
import type { Verdict } from "../audit/audit-statements.js";
import { groupBy, sumOf } from "../collections.js";
import type { Imported } from "../import-entries.js";
import type { Line, Summary } from "./summary.js";

/** Groups the digits before the point, without going through a double. */
function grouped(number: string | number): string {
  return String(number).replace(/^\d+/, (whole) => BigInt(whole).toLocaleString("en"));
}

type Labelled = Line & { month?: string; band?: string; account?: string };

function table(heading: string, lines: Labelled[]): string {
  const header = ["Currency", heading, "Entries", "Credit", "Debit"];
  const rows = lines.map(({ currency, month, band, account, entries, credit, debit }) =>
    [currency, month ?? band ?? account!].concat([entries, credit, debit].map(grouped)),
  );
  const widths = header.map((title, column) =>
    rows.reduce((width, row) => Math.max(width, row[column]!.length), title.length),
  );
  const pad = (cell: string, column: number): string =>
    column < 2 ? cell.padEnd(widths[column]!) : cell.padStart(widths[column]!);
  const rule = widths.map((width) => "-".repeat(width));
  return [header, rule, ...rows].map((row) => row.map(pad).join("  ")).join("\n");
}

function monthLines({ months, totals }: Summary): Labelled[] {
  return [...groupBy(months, ({ currency }) => currency)].flatMap(([currency, own]) => {
    const entries = sumOf(own, (month) => month.entries);
    return [...own, { currency, month: "total", entries, ...totals[currency]! }];
  });
}

function headline(fileName: string, counts: Imported["counts"]): string {
  const others: [number, string][] = [
    [counts.alreadyStored, "already stored"],
    [counts.outsidePeriod, "outside the period"],
    [counts.notBooked, "not booked"],
  ];
  const parts = [
    `${grouped(counts.read)} ${counts.read === 1 ? "entry" : "entries"} read`,
    `${grouped(counts.added)} added`,
    ...others.filter(([count]) => count > 0).map(([count, what]) => `${grouped(count)} ${what}`),
  ];
  return `${fileName}: ${parts.join(", ")}`;
}

function balanceLines(statements: Verdict[]): string[] {
  const count = (verdict: Verdict["balances"]): number =>
    statements.filter(({ balances }) => balances === verdict).length;
  if (count("unchecked") === statements.length) return [];
  const all = `${grouped(statements.length)} ${statements.length === 1 ? "statement" : "statements"}`;
  const unchecked =
    count("unchecked") > 0 ? `; ${grouped(count("unchecked"))} cannot be checked` : "";
  return [`The balances agree in ${grouped(count("agree"))} of ${all}${unchecked}.`];
}

function removals({ entries, bookings }: Imported["removed"]): string[] {
  const lines = bookings.map(({ account, booked, amount, currency, reference, description }) => {
    const texts = JSON.stringify([reference, description].filter(Boolean).join(", "));
    return `Removed from ${JSON.stringify(account)}: ${formatMoney(amount, currency)} on ${booked}, ${texts}`;
  });
  const more = entries - lines.length;
  return more > 0 ? [...lines, `Removed ${grouped(more)} more.`] : lines;
}

/** What an import did, for a person to read. */
export function importReport(fileName: string, { counts, statements, removed }: Imported): string {
  const lines = [headline(fileName, counts), ...balanceLines(statements), ...removals(removed)];
  return lines.join("\n");
}

export function totalsReport(summary: Summary): string {
  if (summary.entries === 0) return "The store holds no entry in the period.";
  const tables = [table("Month", monthLines(summary)), table("Amount", summary.bands)];
  if (summary.accounts.length > 0) tables.push(table("Account", summary.accounts));
  return tables.join("\n\n");
}
