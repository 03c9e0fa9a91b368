// Streams the days that an import may change through a `Settlement`, and writes what that decides.
import { sumOf } from "../collections.js";
import type { Book } from "../ledger/book.js";
import type { Listing } from "../ledger/listing.js";
import { NEAR_DAYS, type Row, Settlement } from "../ledger/settlement.js";
import type { Source } from "../ledger/source.js";
import { plusDays } from "../statement/statement-days.js";
import { BOOKING, DETAILS, PLACE, SIGNED, TEXT_DIGEST } from "./columns.js";
import type { Query } from "./database.js";
import type { Booking } from "./statement-da.js";

const FIELDS = `reference, page_id, number, identity, ${DETAILS}`;
const IN_BOOK = "account = $1 and currency = $2 and booked between $3 and $4";
const LISTINGS = `(select * from listed_entries where ${IN_BOOK}) listed
  join (select id as page_id, statement, page from statement_pages where account = $1) pages using (page_id)`;
const ITEM = `booked, page_id, number, statement, page, trim_scale(${SIGNED})::text as amount,
  identity, reference, md5(description || row(reference, ${DETAILS})::text) as fields`;
const AS_JSON = `json_build_object('link', nullif(array[page_id, number], '{null,null}'),
  'statement', statement, 'page', page, 'amount', amount, 'identity', identity, 'reference', reference,
  'fields', fields, 'text', text, 'details', details, 'counterparty', counterparty, 'id', id)`;

// Only the transaction that holds the store's lock writes rows, so a row keeps its ctid meanwhile.
// The JSON is built last, a day at a time: a sort or a join of it would spill to the disk.
const DAYS = `
  declare days no scroll cursor for
  select to_char(booked, 'YYYY-MM-DD') as day, json_agg(${AS_JSON} order by page_id, number, id) as items
  from (
    select ${ITEM}, text_digest as text, details, upper(counterparty) as counterparty, null::tid as id
    from ${LISTINGS}
    union all
    select ${ITEM}, ${TEXT_DIGEST}, null, null, ctid from statement_entries where ${IN_BOOK}
  ) items
  group by booked order by booked`;

// Positions go on after those that the place has, as a statement's id may come again.
const ADD = `
  insert into statement_entries (${PLACE}, direction, amount, description, ${FIELDS}, position)
  select ${PLACE}, direction, amount, coalesce(description, ''), ${FIELDS},
    coalesce(taken, 0) + row_number() over (partition by ${PLACE} order by page_id, number)
  from ${LISTINGS}
  join unnest($5::integer[], $6::integer[]) as written(page_id, number) using (page_id, number)
  left join (
    select ${PLACE}, max(position) as taken from statement_entries where ${IN_BOOK} group by ${PLACE}
  ) places using (${PLACE})`;

const UPDATE = `
  update statement_entries entry
  set (description, ${FIELDS}) = (listed.description, ${FIELDS.replace(/\w+/g, "listed.$&")})
  from listed_entries listed
  join unnest($1::tid[], $2::integer[], $3::integer[]) as own(id, page_id, number) using (page_id, number)
  where entry.ctid = own.id`;

const REMOVE = `delete from statement_entries where ctid = any($1::tid[]) returning ${BOOKING}`;
const COUNT = "select count(*)::integer from listed_entries where page_id = any($1::integer[])";
const WITHDRAW = `
  with pages as (update statement_pages set is_replaced = true where id = any($1::integer[]))
  delete from listed_entries where page_id = any($1::integer[])
    or (page_id, number) in (select * from unnest($2::integer[], $3::integer[]))`;

const idsOf = ({ statement }: Source): number[] => statement.pages.map(({ id }) => id);
const linksOf = (own: Listing[]): number[][] => [0, 1].map((i) => own.map(({ link }) => link![i]!));

/** Only a statement of which no day was left out by `--from` or `--to` may take another's place. */
async function replacingIn(query: Query, book: Book): Promise<Set<Source>> {
  const whole = new Set<Source>();
  for (const source of book.sources) {
    if (!source.isStatement || !book.isTouched(source.days())) continue;
    const [listed] = await query<{ count: number }>(COUNT, [idsOf(source)]);
    const tallies = source.statement.pages.flatMap(({ booked }) => [booked.credit, booked.debit]);
    if (listed!.count === sumOf(tallies, ({ entries }) => entries)) whole.add(source);
  }
  return whole;
}

/** Gives the settlement that it has carried out, and the bookings that were removed. */
export async function settleBook(
  query: Query,
  book: Book,
  replace: boolean,
): Promise<[Settlement, Booking[]]> {
  const { from, to } = book.arriving!;
  const asked = [book.account, book.currency, plusDays(from, -NEAR_DAYS), plusDays(to, NEAR_DAYS)];
  const result = new Settlement(replace ? await replacingIn(query, book) : new Set());
  await query(DAYS, asked);
  type Batch = { day: string; items: (Listing & Row)[] };
  for (let batch; (batch = await query<Batch>("fetch 20 from days")).length > 0;) {
    for (const { day, items } of batch) {
      const [listings, rows] = [items.filter(({ id }) => !id), items.filter(({ id }) => id)];
      for (const listing of listings) listing.source = book.byPage.get(listing.link![0])!;
      result.addDay(book.day(day), listings, rows);
    }
  }
  await query("close days");
  const { added, updated, replacing } = result;
  const gone = result.removed.map(({ id }) => id);
  const removed = gone.length > 0 ? await query<Booking>(REMOVE, [gone]) : [];
  const links = linksOf([...updated.values()]);
  if (updated.size > 0) await query(UPDATE, [[...updated.keys()], ...links]);
  if (added.length > 0) await query(ADD, [...asked, ...linksOf(added)]);
  const replaced = book.sources.filter((own) => own.isCorrected && replacing.has(own.latest));
  if (replace) await query(WITHDRAW, [replaced.flatMap(idsOf), ...linksOf(result.withdrawn)]);
  return [result, removed];
}
