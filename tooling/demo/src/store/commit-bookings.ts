import { ValidationDAException } from "@x/da-factory";
import { PlainDateRange } from "@x/time-range";
import { groupBy } from "../collections.js";
import { Book } from "../ledger/book.js";
import { checkBook, type Stored } from "../ledger/check-book.js";
import { doubtWarnings } from "../ledger/doubts.js";
import type { StoredPage } from "../ledger/source.js";
import { REFERENCE_PREFIX } from "../statement/identity.js";
import { atMost, MOST_IN_REPLY, type Warning } from "../warning.js";
import { DETAILS, GROUP, SIGNED, TEXT_DIGEST } from "./columns.js";
import type { Query } from "./database.js";
import { settleBook } from "./settle-book.js";
import type { Booking, CommitOptions, Committed } from "./statement-da.js";

const FIRST_STRAY = `
  select ordinal from staged_entries entry
  where import_id = $1 and (number is null or details is null or not exists (
    select from staged_pages where import_id = $1 and page_index = entry.page_index
  ))
  limit 1`;

// Of a page that the import has twice, this takes the first.
const ARRIVING = `
  create temporary table arriving on commit drop as
  select distinct on (digest) facts->>'digest' as digest, import_id, page_index, facts
  from staged_pages where import_id = $1 order by digest, page_index`;

const RECORD = [
  // Version 2 did not add the bank to a digest.
  `update statement_pages stored set digest = arriving.digest from arriving
   where stored.digest = split_part(arriving.digest, ' ', 1)
     and arriving.digest not in (select digest from statement_pages)`,
  `insert into statement_pages as stored (digest, statement_key, kind, account, statement, page, facts)
   select digest, facts->>'statementKey', facts->>'kind', facts->>'account', facts->>'statement',
     (facts->>'page')::integer, facts
   from arriving order by page_index
   on conflict (digest) do update set facts = excluded.facts
   where excluded.facts ? 'nets' or not stored.facts ? 'checksum'`,
  // The first bank to use an account number keeps it. A BIC and a clearing number may be one bank.
  `update statement_pages pages set account = bank || '/' || account from (
     select id, bank, first_value(bank) over (partition by account, bank < 'A' order by id) as first
     from (select id, account, facts->>'bank' as bank from statement_pages) known
   ) banks
   where pages.id = banks.id and bank <> first`,
  `insert into listed_entries as listed (page_id, number, ${GROUP}, identity, details, position,
     reference, text_digest, description, ${DETAILS})
   select id, number, pages.account, booked, currency, direction, amount,
     coalesce('${REFERENCE_PREFIX}' || bank_reference, 'details:' || details), details, position,
     reference, ${TEXT_DIGEST}, description, ${DETAILS}
   from staged_entries join arriving using (import_id, page_index)
   join statement_pages pages using (digest) where not is_replaced
   on conflict (page_id, number) do update set (description, ${DETAILS})
     = (excluded.description, ${DETAILS.replace(/\w+/g, "excluded.$&")})
   where num_nonnulls(${DETAILS.replace(/\w+/g, "listed.$&")}) = 0`,
  // What an earlier release stored of such a second bank moves to its account.
  `with moved as (
     select listed.*, statement, pages.account as name, facts->>'account' as former
     from listed_entries listed join statement_pages pages on id = page_id
     where pages.account <> facts->>'account' and facts ? 'bank'
   ), listings as (
     update listed_entries own set account = name from moved
     where (own.page_id, own.number) = (moved.page_id, moved.number) and own.account <> name
   )
   update statement_entries own set account = name from moved
   where (own.account, own.statement, own.booked, own.amount, coalesce(own.page_id, moved.page_id))
     = (former, moved.statement, moved.booked, moved.amount, moved.page_id)`,
  // The pages of version 2, and of its importers, do not have their sums by day.
  `update statement_pages pages set facts = facts || jsonb_build_object('nets', (
     select coalesce(jsonb_object_agg(key, net), '{}') from (
       select to_char(booked, 'YYYY-MM-DD ') || currency as key, sum(${SIGNED})::text as net
       from listed_entries where page_id = pages.id group by booked, currency
     ) days
   )) where not facts ? 'nets'`,
];

const PAGES = `
  select pages.facts || jsonb_build_object('id', id, 'account', account, 'isArriving', page_index is not null) as page
  from statement_pages pages left join arriving using (digest) where not is_replaced order by id`;

const STORED = `
  select currency || account as book, to_char(booked, 'YYYY-MM-DD') as day, statement,
    page_id::integer as "pageId", count(*)::integer as entries,
    sum(${SIGNED})::text as net, sum(amount)::text as gross
  from statement_entries group by account, currency, booked, page_id, statement`;

async function readBooks(query: Query): Promise<Book[]> {
  return Book.allOf((await query<{ page: StoredPage }>(PAGES)).map(({ page }) => page));
}

/** Records the staged import, stores its new bookings, and checks the store against the balances. */
export async function commitBookings(
  query: Query,
  importId: string,
  { strict, replace = false, period = PlainDateRange.BOTH_OPEN }: CommitOptions,
): Promise<Committed> {
  const [stray] = await query<{ ordinal: number }>(FIRST_STRAY, [importId]);
  if (stray) throw new ValidationDAException(`Staged entry ${stray.ordinal} is on no staged page`);
  await query("savepoint staged");
  await query(ARRIVING, [importId]);
  for (const sql of RECORD) await query(sql);

  const books = await readBooks(query);
  let [added, removed, warnings] = [0, [] as Booking[], [] as Warning[]];
  for (const book of books.filter(({ arriving }) => arriving)) {
    // What is replaced is stored first, so that the run also names it if it came with its correction.
    const [kept, repeats] = await settleBook(query, book, false);
    const [result, gone] = replace ? await settleBook(query, book, true) : [kept, []];
    const taken = replace ? kept.doubts.filter(([code]) => code === "TAKEN_AS_STORED") : [];
    added += kept.added.length;
    removed = removed.concat(repeats, gone);
    warnings = warnings.concat(doubtWarnings([...taken, ...result.doubts]));
  }

  const earlier: Warning[] = [];
  const stored = groupBy(await query<Stored & { book: string }>(STORED), ({ book }) => book);
  for (const book of replace ? await readBooks(query) : books) {
    const rows = stored.get(book.currency + book.account) ?? [];
    for (const [days, warning] of checkBook(book, rows, period)) {
      (book.isTouched(days) ? warnings : earlier).push(warning);
    }
  }
  if (strict && warnings.length > 0) {
    await query("rollback to savepoint staged");
    return { added: 0, warnings: atMost(warnings) };
  }
  const removal = { entries: removed.length, bookings: removed.slice(0, MOST_IN_REPLY) };
  return { added, warnings: atMost(warnings), earlier: atMost(earlier), removed: removal };
}
