import { Decimal, type DecimalRange } from "@x/num-range";
import { PlainDateRange } from "@x/time-range";
import { BOOKING, ORDER } from "./columns.js";
import type { Database } from "./database.js";
import type { Booking, Sums } from "./statement-da.js";

type Range = PlainDateRange | DecimalRange;

// Dates and sums leave as text: the drivers would make them local Dates and doubles.
const BOOKED_SPAN = `
  select to_char(min(booked), 'YYYY-MM-DD') as start, to_char(max(booked), 'YYYY-MM-DD') as end
  from statement_entries where booked <@ $1::text::daterange`;

// A batch has to fit in one reply of a server, also when descriptions are long.
const BOOKINGS = `
  select ${BOOKING} from (
    select *, sum(length(description)) over (order by ${ORDER}) - length(description) as before
    from statement_entries
    where (${ORDER}) > ($2::text::date, $3, $4, $5, $6, $7) and booked < coalesce($1::text::date + 1, 'infinity')
    order by ${ORDER} limit 2000
  ) entry
  where before < 1000000 order by entry.${ORDER}`;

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

/** The methods of a store that only read. */
export abstract class SqlReads {
  protected abstract get open(): Database;

  async bookedSpan(period: PlainDateRange): Promise<PlainDateRange | null> {
    type Row = { start: string | null; end: string | null };
    const [span] = await this.open.query<Row>(BOOKED_SPAN, [period.toPostgres()]);
    return span?.start ? PlainDateRange.from(span) : null;
  }

  async bookings({ start, end }: PlainDateRange, after?: string): Promise<Booking[]> {
    const key = after ? JSON.parse(after) : [String(start ?? "-infinity"), "", "", "", 0, 0];
    return this.open.query(BOOKINGS, [end?.toString(), ...key]);
  }

  async sumsByPeriod(
    periods: PlainDateRange[],
    options?: { byAccount: boolean },
  ): Promise<Sums<PlainDateRange>[]> {
    const columns = options?.byAccount ? ["currency", "account"] : ["currency"];
    return this.#sums(sumsWhere(IN_PERIOD, columns), periods);
  }

  async sumsByAmount(period: PlainDateRange, bands: DecimalRange[]): Promise<Sums<DecimalRange>[]> {
    return this.#sums(sumsWhere(IN_BAND, ["currency"]), bands, period.toPostgres());
  }

  async #sums<R extends Range>(sql: string, ranges: R[], ...more: string[]): Promise<Sums<R>[]> {
    const asked = ranges.map((range) => range.toPostgres());
    const rows = await this.open.query<Sums<R> & { ordinality: number }>(sql, [asked, ...more]);
    return rows.map(({ ordinality, ...row }) => {
      const [credit, debit] = [Decimal.from(row.credit), Decimal.from(row.debit)];
      return { ...row, range: ranges[ordinality - 1]!, credit, debit };
    });
  }
}
