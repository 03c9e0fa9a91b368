import { DataStateDAException } from "@x/da-factory";
import { Decimal, type DecimalRange } from "@x/num-range";
import { PlainDateRange } from "@x/time-range";
import { describeInput, type ValueMap } from "@x/value";
import type { Entry } from "../statement/entry.js";
import { type Database, exclusively } from "./database.js";
import { migrate } from "./schema.js";
import type { StatementDA, Sums } from "./statement-da.js";

const COLUMNS =
  "account, statement, page, position, booked, direction, amount, currency, reference, description";

const KEY = "account, statement, page, booked, currency, position";
const NAMED = "account, statement, to_char(booked, 'YYYY-MM-DD') as day, position";

const STAGE = `
  insert into staged_entries (import_id, ordinal, ${COLUMNS})
  select $1::uuid, $2::integer + ordinality, ${COLUMNS}
  from json_populate_recordset(null::statement_entries, $3::text::json) with ordinality
  on conflict do nothing`;

const COUNT_STAGED = "select count(*)::integer from staged_entries where import_id = $1";

const STORE_NEW = `
  with added as (
    insert into statement_entries (${COLUMNS})
    select ${COLUMNS} from staged_entries where import_id = $1
    on conflict do nothing
    returning 1
  )
  select count(*)::integer from added`;

const FIRST_REPEAT = `
  select ${NAMED} from staged_entries where import_id = $1
  group by ${KEY} having count(*) > 1
  order by min(ordinal)
  limit 1`;

const FIRST_CONFLICT = `
  select ${NAMED}
  from staged_entries staged
  join statement_entries stored using (${KEY})
  where import_id = $1
    and (staged.direction, staged.amount, staged.reference, staged.description)
      is distinct from (stored.direction, stored.amount, stored.reference, stored.description)
  order by ordinal
  limit 1`;

// An importer that was killed cannot discard what it staged, so a later one does.
const DISCARD = `
  delete from staged_entries where import_id = $1 or staged_at < now() - interval '7 days'`;

// Dates and sums leave as text: the drivers would make them local Dates and doubles.
const BOOKED_SPAN = `
  select to_char(min(booked), 'YYYY-MM-DD') as start, to_char(max(booked), 'YYYY-MM-DD') as end
  from statement_entries where booked <@ $1::text::daterange`;

const SUMS = `
  select ordinality::integer, currency, count(*)::integer as entries,
    coalesce(sum(amount) filter (where direction = 'credit'), 0)::text as credit,
    coalesce(sum(amount) filter (where direction = 'debit'), 0)::text as debit
  from unnest($1::text[]) with ordinality as asked(range) join statement_entries`;
const GROUPED = `group by currency, ordinality order by currency collate "C", ordinality`;

const SUMS_BY_PERIOD = `${SUMS}
  on booked >= lower(range::daterange) and booked < upper(range::daterange) ${GROUPED}`;

const SUMS_BY_AMOUNT = `${SUMS}
  on amount <@ range::numrange and booked <@ $2::text::daterange ${GROUPED}`;

type Named = Pick<Entry, "account" | "statement" | "position"> & { day: string };

function refusal({ account, statement, day, position }: Named, problem: string): Error {
  return new DataStateDAException(
    `Entry ${position} of ${day} in statement ${describeInput(statement)} for account ${describeInput(account)} ${problem}`,
  );
}

/** The store on any PostgreSQL. A subclass says how to reach it. */
export abstract class SqlStatements implements StatementDA {
  #database: Database | undefined;

  protected abstract connect(config: ValueMap): Promise<Database>;

  get #open(): Database {
    if (this.#database === undefined) throw new DataStateDAException("The store is not open");
    return this.#database;
  }

  async init(config: ValueMap): Promise<void> {
    this.#database = await this.connect(config);
    try {
      await migrate(this.#database);
    } catch (error) {
      await this.shutdown();
      throw error;
    }
  }

  async shutdown(): Promise<void> {
    const database = this.#database;
    this.#database = undefined;
    await database?.close();
  }

  async stage(importId: string, offset: number, entries: Entry[]): Promise<void> {
    await this.#open.query(STAGE, [importId, offset, JSON.stringify(entries)]);
  }

  async commit(importId: string, count: number): Promise<number> {
    return exclusively(this.#open, async (query) => {
      const [staged] = await query<{ count: number }>(COUNT_STAGED, [importId]);
      if (staged?.count !== count) {
        throw new DataStateDAException(
          `Expected ${count} staged entries, but found ${staged?.count}; import again`,
        );
      }
      const [repeat] = await query<Named>(FIRST_REPEAT, [importId]);
      if (repeat) throw refusal(repeat, "comes twice, as two statements of the file have that id");
      const [added] = await query<{ count: number }>(STORE_NEW, [importId]);
      const [conflict] = await query<Named>(FIRST_CONFLICT, [importId]);
      if (conflict)
        throw refusal(
          conflict,
          "is already stored with another amount, direction, reference or text",
        );
      await query(DISCARD, [importId]);
      return added!.count;
    });
  }

  async discard(importId: string): Promise<void> {
    await this.#open.query(DISCARD, [importId]);
  }

  async bookedSpan(period: PlainDateRange): Promise<PlainDateRange | null> {
    type Row = { start: string | null; end: string | null };
    const [span] = await this.#open.query<Row>(BOOKED_SPAN, [period.toPostgres()]);
    return span?.start ? PlainDateRange.from(span) : null;
  }

  sumsByPeriod(periods: PlainDateRange[]): Promise<Sums<PlainDateRange>[]> {
    return this.#sums(SUMS_BY_PERIOD, periods);
  }

  sumsByAmount(period: PlainDateRange, bands: DecimalRange[]): Promise<Sums<DecimalRange>[]> {
    return this.#sums(SUMS_BY_AMOUNT, bands, period.toPostgres());
  }

  async #sums<R extends { toPostgres(): string }>(
    sql: string,
    ranges: R[],
    ...more: string[]
  ): Promise<Sums<R>[]> {
    type Row = Record<"ordinality" | "entries", number> &
      Record<"currency" | "credit" | "debit", string>;
    const texts = ranges.map((range) => range.toPostgres());
    const rows = await this.#open.query<Row>(sql, [texts, ...more]);
    return rows.map(({ ordinality, currency, entries, credit, debit }) => ({
      range: ranges[ordinality - 1]!,
      currency,
      entries,
      credit: Decimal.from(credit),
      debit: Decimal.from(debit),
    }));
  }
}
