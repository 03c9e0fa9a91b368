// A notification may split up what the statement books as one sum, and a report may give a booking
// another day or reference. Such entries match nothing, so they would be counted twice unnoticed.
import { Decimal } from "@x/num-range";
import { formatMoney } from "../amounts.js";
import type { Page } from "../statement/page.js";
import { countEntries, nameStatement, type Warning, warningAbout } from "../warning.js";
import { GROUP } from "./columns.js";
import type { Query } from "./database.js";

const SPAN = `
  select to_char(min(first), 'YYYY-MM-DD') as first, to_char(max(last), 'YYYY-MM-DD') as last
  from (
    select min(booked) as first, max(booked) as last from arriving
    union all
    select covered_from, covered_to from statement_pages join arriving_pages on page_id = id
  ) days`;

const ANY_OTHER_KIND = "select from statement_pages where kind <> 'statement' limit 1";

const UNLISTED = `
  with listed as (
    select listed_entries.*, kind from listed_entries join statement_pages on id = page_id
    where booked between $1 and $2
  ), unlisted as (
    select ${GROUP}, identity, max(page_id) as page_id,
      bool_or(page_id in (select page_id from arriving_pages)) as is_arriving
    from listed group by ${GROUP}, identity having bool_and(kind <> 'statement')
  ), days as (
    select page_id, account, booked, currency, bool_or(is_arriving) as is_arriving,
      count(*) as entries, sum(amount) as amount
    from unlisted join (
      select * from statement_entries where booked between $1 and $2
    ) stored using (${GROUP}, identity)
    group by page_id, account, booked, currency
  ), faults as (
    select distinct on (page_id, booked, currency) days.*, id as statement_id
    from days join statement_pages using (account)
    where covered_to >= $1 and booked between covered_from and covered_to
      and (facts->'currencies' = '[]' or facts->'currencies' @> to_jsonb(currency))
      and (is_arriving or id in (select page_id from arriving_pages))
    order by page_id, booked, currency, id desc
  )
  select source.facts as source, covering.facts as covering, currency, entries, amount, day
  from (
    select page_id, statement_id, currency, sum(entries)::integer as entries,
      sum(amount)::text as amount, to_char(min(booked), 'YYYY-MM-DD') as day
    from faults group by page_id, statement_id, currency
  ) pairs
  join statement_pages source on source.id = page_id
  join statement_pages covering on covering.id = statement_id
  order by page_id, day, currency`;

interface Fault {
  source: Page;
  covering: Page;
  currency: string;
  entries: number;
  amount: string;
  day: string;
}

function warningOf({ source, covering, currency, entries, day, ...fault }: Fault): Warning {
  const amount = Decimal.from(fault.amount);
  const problem = `${nameStatement(covering)} in ${covering.file} covers ${day}, but lacks ${countEntries(entries)} of ${formatMoney(amount, currency)} that this ${source.kind} lists; all are kept, so a sum and its parts may both count`;
  return warningAbout(source, "NOT_IN_STATEMENT", problem, { amount, currency });
}

/** Warns of bookings from camt.052 and .054 that the camt.053 of their day lacks, whichever came first. */
export async function findUnlisted(query: Query): Promise<Warning[]> {
  if ((await query(ANY_OTHER_KIND)).length === 0) return [];
  const [span] = await query<{ first: string | null; last: string | null }>(SPAN);
  return (await query<Fault>(UNLISTED, [span!.first, span!.last])).map(warningOf);
}
