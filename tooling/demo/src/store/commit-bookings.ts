// Moves an import from the staging tables into the store. SQL settles the groups of entries that only
// one page has ever listed, which are nearly all; the others go through `matchGroup`.
import { ValidationDAException } from "@x/da-factory";
import { DoubtList } from "../matching/doubt-list.js";
import { REFERENCE_PREFIX } from "../matching/group.js";
import { matchGroup } from "../matching/match-group.js";
import { COLUMNS, GROUP, PLACE, TEXT_DIGEST } from "./columns.js";
import { contestedGroups } from "./contested-groups.js";
import type { Query } from "./database.js";
import type { Committed } from "./statement-da.js";
import { findUnlisted } from "./unlisted.js";

// A page comes again with more covered days if its first import had a narrower period.
const STORE_PAGES = `
  insert into statement_pages as stored
    (digest, statement_key, kind, account, statement, page, covered_from, covered_to, facts)
  select facts->>'digest', facts->>'statementKey', facts->>'kind', facts->>'account',
    facts->>'statement', (facts->>'page')::integer,
    (facts#>>'{covered,first}')::date, (facts#>>'{covered,last}')::date, facts
  from staged_pages
  where import_id = $1 and page_index in (
    select min(page_index) from staged_pages where import_id = $1 group by facts->>'digest'
  )
  order by page_index
  on conflict (digest) do update set
    statement_key = excluded.statement_key,
    covered_from = least(stored.covered_from, excluded.covered_from),
    covered_to = greatest(stored.covered_to, excluded.covered_to),
    facts = excluded.facts`;

const ARRIVING_PAGES = `
  create temporary table arriving_pages on commit drop as
  select id as page_id, min(page_index) as page_index
  from staged_pages join statement_pages on digest = staged_pages.facts->>'digest'
  where import_id = $1
  group by id`;

// Of a page that the import has twice, this takes the first.
const ARRIVING = `
  create temporary table arriving on commit drop as
  select ordinal, page_id, number, details, ${COLUMNS},
    coalesce('${REFERENCE_PREFIX}' || bank_reference, 'details:' || details) as identity
  from staged_entries join arriving_pages using (page_index)
  where import_id = $1`;

const FIRST_STRAY = `
  select ordinal from staged_entries entry
  where import_id = $1 and (number is null or details is null or not exists (
    select from staged_pages where import_id = $1 and page_index = entry.page_index
  ))
  limit 1`;

const LIST = `
  insert into listed_entries
    (page_id, number, ${GROUP}, identity, details, position, reference, text_digest)
  select page_id, number, ${GROUP}, identity, details, position, reference, ${TEXT_DIGEST}
  from arriving
  on conflict do nothing`;

// Another version of a page can show that an entry on two stored pages had only moved between them.
const REVISITED = `
  create temporary table revisited on commit drop as
  with own as (
    select id, statement_key, page from statement_pages where statement_key = any(array(
      select statement_key from statement_pages join arriving_pages on page_id = id
    ))
  )
  select ${GROUP}, -row_number() over () as ordinal
  from listed_entries join own on id = page_id
  where page_id = any(array(
    select id from own where statement_key in (
      select statement_key from own group by statement_key
      having count(*) > count(distinct page) and count(distinct page) > 1
    )
  ))
  group by ${GROUP}, identity, statement_key
  having min(page) < max(page)`;

const SPAN = `
  select to_char(min(booked), 'YYYY-MM-DD') as first, to_char(max(booked), 'YYYY-MM-DD') as last
  from (select booked from arriving union all select booked from revisited) days`;

const GROUPS = `
  create temporary table arriving_groups on commit drop as
  select ${GROUP}, min(ordinal) as group_id,
    min(page_id) = max(page_id) and count(is_identified) = 0 as is_new,
    min(page_id) = max(page_id) and count(is_listing) = count(is_identified)
      and bool_and(is_identified) as is_stored
  from (
    select ${GROUP}, ordinal, page_id, null::boolean as is_listing, null::boolean as is_identified
    from arriving
    union all
    select ${GROUP}, ordinal, null, null, null from revisited
    union all
    select ${GROUP}, null, page_id, true, null from listed_entries where booked between $1 and $2
    union all
    select ${GROUP}, null, null, null, identity is not null
    from statement_entries where booked between $1 and $2
  ) known
  group by ${GROUP}
  having count(ordinal) > 0`;

const CHOOSE_NEW = `
  create temporary table chosen on commit drop as
  select ordinal from arriving join arriving_groups using (${GROUP}) where is_new`;

const CLAIM = `
  update statement_entries set identity = claim.identity
  from unnest($3::text[], $4::text[]) as claim(id, identity)
  where ctid::text = id and booked between $1 and $2`;

// Positions go on after those that the place has, as a statement's id may come again.
const STORE_CHOSEN = `
  with added as (
    insert into statement_entries (${COLUMNS}, identity)
    select account, statement, page,
      coalesce(taken, 0) + row_number() over (partition by ${PLACE} order by ordinal),
      booked, direction, amount, currency, reference, description, identity
    from arriving join chosen using (ordinal) left join (
      select ${PLACE}, max(position) as taken from statement_entries
      where booked between $1 and $2 group by ${PLACE}
    ) places using (${PLACE})
    returning 1
  )
  select count(*)::integer from added`;

async function matchContested(query: Query, span: [string, string]): Promise<DoubtList> {
  const doubts = new DoubtList();
  const chosen: (number | null)[] = [];
  const claims = new Map<string, string | null>();
  for await (const group of contestedGroups(query, span)) {
    const match = matchGroup(group);
    for (const { ordinal } of match.added) chosen.push(ordinal);
    for (const { id, identity } of match.claimed) claims.set(id, identity);
    for (const doubt of match.doubts) doubts.add(doubt, group);
  }
  await query("insert into chosen select unnest($1::integer[])", [chosen]);
  if (claims.size > 0) await query(CLAIM, [...span, [...claims.keys()], [...claims.values()]]);
  return doubts;
}

/** Records the import's pages and what they list, and stores the bookings that are new. */
export async function commitBookings(query: Query, importId: string): Promise<Committed> {
  const [stray] = await query<{ ordinal: number }>(FIRST_STRAY, [importId]);
  if (stray) throw new ValidationDAException(`Staged entry ${stray.ordinal} is on no staged page`);
  for (const sql of [STORE_PAGES, ARRIVING_PAGES, ARRIVING]) await query(sql, [importId]);
  await query("analyze arriving");
  await query(REVISITED);
  const [days] = await query<{ first: string | null; last: string }>(SPAN);
  if (days!.first === null) return { added: 0, warnings: await findUnlisted(query) };

  const span: [string, string] = [days!.first, days!.last];
  await query(LIST);
  await query(GROUPS, span);
  await query("analyze arriving_groups");
  await query(CHOOSE_NEW);
  const doubts = await matchContested(query, span);
  const [added] = await query<{ count: number }>(STORE_CHOSEN, span);
  return { added: added!.count, warnings: [...doubts.warnings(), ...(await findUnlisted(query))] };
}
