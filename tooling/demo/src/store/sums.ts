import { Decimal, type DecimalRange } from "@x/num-range";
import { PlainDateRange } from "@x/time-range";
import type { Query } from "./database.js";
import type { Sums } from "./statement-da.js";

// Dates and sums leave as text: the drivers would make them local Dates and doubles.
const BOOKED_SPAN = `
  select to_char(min(booked), 'YYYY-MM-DD') as start, to_char(max(booked), 'YYYY-MM-DD') as end
  from statement_entries where booked <@ $1::text::daterange`;

const IN_PERIOD = "booked >= lower(range::daterange) and booked < upper(range::daterange)";
const IN_BAND = "amount <@ range::numrange and booked <@ $2::text::daterange";

function sumsWhere(condition: string, columns: string[]): string {
  return `
    select ordinality::integer, ${columns.join(", ")}, count(*)::integer as entries,
      coalesce(sum(amount) filter (where direction = 'credit'), 0)::text as credit,
      coalesce(sum(amount) filter (where direction = 'debit'), 0)::text as debit
    from unnest($1::text[]) with ordinality as asked(range) join statement_entries on ${condition}
    group by ${columns.join(", ")}, ordinality
    order by ${columns.map((column) => `${column} collate "C"`).join(", ")}, ordinality`;
}

async function sums<R extends { toPostgres(): string }>(
  query: Query,
  sql: string,
  ranges: R[],
  ...more: string[]
): Promise<Sums<R>[]> {
  type Row = Pick<Sums<R>, "account" | "currency" | "entries"> &
    Record<"credit" | "debit", string> & { ordinality: number };
  const rows = await query<Row>(sql, [ranges.map((range) => range.toPostgres()), ...more]);
  return rows.map(({ ordinality, credit, debit, ...row }) => ({
    range: ranges[ordinality - 1]!,
    ...row,
    credit: Decimal.from(credit),
    debit: Decimal.from(debit),
  }));
}

export async function bookedSpan(
  query: Query,
  period: PlainDateRange,
): Promise<PlainDateRange | null> {
  type Row = { start: string | null; end: string | null };
  const [span] = await query<Row>(BOOKED_SPAN, [period.toPostgres()]);
  return span?.start ? PlainDateRange.from(span) : null;
}

export function sumsByPeriod(
  query: Query,
  periods: PlainDateRange[],
  byAccount: boolean,
): Promise<Sums<PlainDateRange>[]> {
  return sums(
    query,
    sumsWhere(IN_PERIOD, byAccount ? ["currency", "account"] : ["currency"]),
    periods,
  );
}

export function sumsByAmount(
  query: Query,
  period: PlainDateRange,
  bands: DecimalRange[],
): Promise<Sums<DecimalRange>[]> {
  return sums(query, sumsWhere(IN_BAND, ["currency"]), bands, period.toPostgres());
}
