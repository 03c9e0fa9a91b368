import type { Verdict } from "../audit/audit-statements.js";
import type { ImportCounts, Imported } from "../import-entries.js";
import type { Line, Summary } from "./summary.js";

/** Groups the digits before the point, without going through a double. */
function grouped(number: string | number): string {
  return String(number).replace(/^\d+/, (whole) => BigInt(whole).toLocaleString("en"));
}

function table(heading: string, lines: [label: string, line: Line][]): string {
  const header = ["Currency", heading, "Entries", "Credit", "Debit"];
  const rows = lines.map(([label, { currency, entries, credit, debit }]) => [
    currency,
    label,
    ...[entries, credit, debit].map(grouped),
  ]);
  const widths = header.map((title, column) =>
    rows.reduce((width, row) => Math.max(width, row[column]!.length), title.length),
  );
  const pad = (cell: string, column: number): string =>
    column < 2 ? cell.padEnd(widths[column]!) : cell.padStart(widths[column]!);
  const rule = widths.map((width) => "-".repeat(width));
  return [header, rule, ...rows].map((row) => row.map(pad).join("  ")).join("\n");
}

function monthLines({ months, totals }: Summary): [string, Line][] {
  return Object.entries(totals).flatMap(([currency, total]): [string, Line][] => {
    const own = months.filter((month) => month.currency === currency);
    const entries = own.reduce((count, month) => count + month.entries, 0);
    const lines = own.map((month): [string, Line] => [month.month, month]);
    return [...lines, ["total", { currency, entries, ...total }]];
  });
}

function headline(fileName: string, counts: ImportCounts): string {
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

/** The result of an import, for a person to read. */
export function textReport(fileName: string, imported: Imported, summary: Summary): string {
  const head = [headline(fileName, imported.counts), ...balanceLines(imported.statements)];
  const accounts = summary.accounts.map((line): [string, Line] => [line.account, line]);
  const bands = summary.bands.map((band): [string, Line] => [band.band, band]);
  const body =
    summary.entries === 0
      ? ["The store holds no entry in the period."]
      : [table("Month", monthLines(summary)), table("Amount", bands)];
  if (accounts.length > 0) body.push(table("Account", accounts));
  return [head.join("\n"), ...body].join("\n\n");
}
