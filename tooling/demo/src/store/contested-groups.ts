import { Decimal } from "@x/num-range";
import type { Group, KnownPage, Listing } from "../matching/group.js";
import { GROUP, TEXT_DIGEST } from "./columns.js";
import type { Query } from "./database.js";

const CONTESTED =
  "(select * from arriving_groups where not is_new and is_stored is not true) contested";

const PAGES = `
  with needed as (
    select distinct page_id from listed_entries join ${CONTESTED} using (${GROUP})
    where booked between $1 and $2
  ), versions as (
    select statement_key, page, json_agg(facts->'created') as versions,
      count(*) over (partition by statement_key) = 1 as "isAlone"
    from statement_pages
    where statement_key in (select statement_key from statement_pages join needed on page_id = id)
    group by statement_key, page
  )
  select id::text, facts, versions, "isAlone", page_index is not null as "isArriving"
  from statement_pages
  join needed on page_id = id
  join versions using (statement_key, page)
  left join arriving_pages using (page_id)`;

// Only the transaction that holds the store's lock writes rows, so a row keeps its ctid meanwhile.
const DECLARE = `
  declare groups no scroll cursor for
  with listings as (
    select group_id, json_agg(json_build_object(
      'page', page_id::text, 'identity', identity, 'details', details, 'position', position,
      'reference', reference, 'text', text_digest, 'ordinal', ordinal
    ) order by page_id, number) as listings
    from listed_entries join ${CONTESTED} using (${GROUP})
    left join (select page_id, number, ordinal from arriving) own using (page_id, number)
    where booked between $1 and $2
    group by group_id
  ), stored as (
    select group_id, json_agg(json_build_object(
      'id', entry.ctid::text, 'identity', identity, 'statement', statement, 'page', page,
      'position', position, 'reference', reference, 'text', ${TEXT_DIGEST}
    ) order by statement, page, position) as rows
    from statement_entries entry join ${CONTESTED} using (${GROUP})
    where booked between $1 and $2
    group by group_id
  )
  select account, to_char(booked, 'YYYY-MM-DD') as day, currency, direction, amount::text,
    listings, coalesce(rows, '[]') as rows
  from arriving_groups join listings using (group_id) left join stored using (group_id)
  order by group_id`;

type PageRow = Pick<KnownPage, "versions" | "isAlone" | "isArriving"> & {
  id: string;
  facts: KnownPage;
};
type GroupRow = Omit<Group, "amount" | "listings"> & {
  amount: string;
  listings: (Omit<Listing, "page"> & { page: string })[];
};

/** Streams the import's groups that several pages list, or whose rows are not those of their one page. */
export async function* contestedGroups(
  query: Query,
  span: [string, string],
): AsyncGenerator<Group> {
  if ((await query(`select from ${CONTESTED} limit 1`)).length === 0) return;
  const pages = new Map<string, KnownPage>();
  for (const { id, facts, ...more } of await query<PageRow>(PAGES, span)) {
    pages.set(id, { ...facts, ...more });
  }
  await query(DECLARE, span);
  for (;;) {
    const batch = await query<GroupRow>("fetch 2000 from groups");
    if (batch.length === 0) break;
    for (const group of batch) {
      const listings = group.listings.map((listing) => ({
        ...listing,
        page: pages.get(listing.page)!,
      }));
      yield { ...group, amount: Decimal.from(group.amount), listings };
    }
  }
  await query("close groups");
}
